package org.monkeyc.lib.platform.sound;

import java.util.Arrays;

/** Sums the voices into stereo. Mixing here, not in the driver, makes channels behave the same with no sound card. */
final class Mixer {
    static final int RATE = 48_000;

    private final Voice[] voices;
    private volatile boolean suspended;

    Mixer(int voiceCount) {
        voices = new Voice[voiceCount];
        for (int i = 0; i < voiceCount; i++) {
            voices[i] = new Voice();
        }
    }

    Voice voice(int index) {
        return voices[index];
    }

    void setSuspended(boolean suspend) {
        suspended = suspend;
    }

    /** Fills the array with the next frames. Full scale is 1, and the sum may exceed it. */
    void mix(float[] out) {
        Arrays.fill(out, 0);
        if (!suspended) {
            for (Voice voice : voices) {
                voice.mixInto(out, out.length / 2, RATE);
            }
        }
    }
}
