package org.monkeyc.lib.os;

/** The operating system that the program runs on. */
public final class Host {
    private Host() {}

    public static String name() {
        if (isWindows()) {
            return "winnt";
        }
        return System.getProperty("os.name").startsWith("Mac") ? "macos" : "linux";
    }

    static boolean isWindows() {
        return System.getProperty("os.name", "").startsWith("Windows");
    }
}
