package com.example.words;

import java.util.function.Supplier;

public final class Greeting {
    public static String to(String name) {
        Supplier<String> text = () -> "gr\u00fc\u00df dich, " + name;
        return text.get();
    }
}
