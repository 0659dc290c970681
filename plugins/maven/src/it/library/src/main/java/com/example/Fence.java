package com.example;

public final class Fence {
    public static int length() {
        return com.example.shapes.MainModule.Perimeter(5);
    }
}
