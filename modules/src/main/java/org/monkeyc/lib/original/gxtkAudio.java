package org.monkeyc.lib.original;

/** The audio device. */
public final class gxtkAudio {
    public final MediaPlayer music = new MediaPlayer();

    gxtkAudio() {}
}
