package org.monkeyc.tools.web.page.mojo;

/** The browser's storage and message boxes. Scripted. */
final class Browser {
    private Browser() {}

    public static native String loadState(String game);

    public static native void saveState(String game, String state);

    public static native void alert(String text);

    public static native boolean confirm(String text);
}
