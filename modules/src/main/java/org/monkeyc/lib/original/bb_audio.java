package org.monkeyc.lib.original;

/** The Globals of mojo.audio. */
public final class bb_audio {
    public static final gxtkAudio g_device = new gxtkAudio();

    private bb_audio() {}
}
