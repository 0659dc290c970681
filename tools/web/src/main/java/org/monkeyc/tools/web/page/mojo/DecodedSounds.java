package org.monkeyc.tools.web.page.mojo;

/** The sounds among the data. Scripted. */
final class DecodedSounds {
    private DecodedSounds() {}

    /** Has the sound decoded and kept, and tells whether the file is one. */
    public static native boolean load(String name);

    /** Tells whether the file is a sound. */
    public static native boolean play(String name, int channel, boolean loop);
}
