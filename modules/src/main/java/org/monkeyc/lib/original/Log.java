package org.monkeyc.lib.original;

/** Android's log. Warnings and errors go to standard error; the rest, which a player never sees there, is dropped. */
public final class Log {
    private Log() {}

    public static int v(String tag, String message) {
        return 0;
    }

    public static int d(String tag, String message) {
        return 0;
    }

    public static int i(String tag, String message) {
        return 0;
    }

    public static int w(String tag, String message) {
        return e(tag, message);
    }

    public static int w(String tag, String message, Throwable cause) {
        return e(tag, message, cause);
    }

    public static int e(String tag, String message, Throwable cause) {
        return e(tag, message + ": " + cause);
    }

    public static int e(String tag, String message) {
        System.err.println(tag + ": " + message);
        return 0;
    }
}
