package org.monkeyc.runtime.shoo;

import org.monkeyc.runtime.Launcher;
import org.monkeyc.runtime.Out;

/** The built-ins that print, and those that end the program. */
public final class Output {
    private Output() {}

    public static void print(String text) {
        Out.write(text);
    }

    public static void println(String text) {
        Out.print(text);
    }

    public static void die(String text, int status) {
        println(text);
        Launcher.exit(status);
    }

    public static void exitSuccess() {
        Launcher.exit(0);
    }
}
