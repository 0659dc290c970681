package org.monkeyc.tools.web.page.mojo;

/** The browser's frames. Scripted. */
final class Frames {
    private Frames() {}

    /** From now on, the script calls {@link PageLoop#frame} for each. */
    public static native void start();

    /** Shows what has been drawn. */
    public static native void present();
}
