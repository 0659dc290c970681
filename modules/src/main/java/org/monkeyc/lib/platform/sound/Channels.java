package org.monkeyc.lib.platform.sound;

import org.monkeyc.lib.platform.Rehearsal;

/** The channels on which {@link Samples} play. With no sound card they are silent, but take the same time. */
public final class Channels {
    /** mojo's 32, and one for music. */
    public static final int COUNT = 33;

    /** The state of a channel that is neither stopped nor paused. */
    public static final int PLAYING = Voice.PLAYING;

    private static final Mixer MIXER = new Mixer(COUNT);
    private static boolean started;

    private Channels() {}

    /** Opens the sound card, the first time. */
    public static void start() {
        if (!started && !Rehearsal.isActive()) {
            Speaker.start(MIXER);
        }
        started = true;
    }

    public static void seek(int channel, double seconds) {
        voice(channel).seek(seconds);
    }

    public static void stop(int channel) {
        voice(channel).stop();
    }

    public static void setPaused(int channel, boolean paused) {
        voice(channel).setPaused(paused);
    }

    /** 0 is stopped, 1 playing and 2 paused. */
    public static int state(int channel) {
        return voice(channel).state();
    }

    public static void setVolume(int channel, double volume) {
        voice(channel).setVolume(volume);
    }

    public static void setPan(int channel, double pan) {
        voice(channel).setPan(pan);
    }

    public static void setRate(int channel, double rate) {
        voice(channel).setSpeed(rate);
    }

    public static void setSuspended(boolean suspended) {
        MIXER.setSuspended(suspended);
    }

    /** A rehearsal plays silently and by its own clock, so that sounds end in the same frame on every run. */
    public static void rehearse(double seconds) {
        if (started) {
            MIXER.mix(new float[2 * (int) Math.round(seconds * Mixer.RATE)]);
        }
    }

    static Voice voice(int channel) {
        return MIXER.voice(channel);
    }
}
