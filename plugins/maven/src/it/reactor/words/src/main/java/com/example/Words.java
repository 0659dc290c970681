package com.example;

public class Words {
    public static String first() {
        return "fence";
    }
}
