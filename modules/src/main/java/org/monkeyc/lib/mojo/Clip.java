package org.monkeyc.lib.mojo;

import org.jspecify.annotations.Nullable;
import org.monkeyc.lib.sound.HeldSamples;
import org.monkeyc.lib.sound.SampleSource;

/** The Java half of {@code Sound}: all of its samples, decoded. */
public final class Clip {
    /** The file that it was loaded from, or "". */
    String path = "";

    private int channels;
    private int rate;
    private short[] samples;

    /** Has no samples, like one that has been discarded. */
    public Clip() {
        this(1, 1, new short[0]);
    }

    Clip(int channels, int rate, short[] samples) {
        this.channels = channels;
        this.rate = rate;
        this.samples = samples;
    }

    static @Nullable Clip read(String path) {
        try (SampleSource source = Sounds.open(path)) {
            if (source == null) {
                return null;
            }
            Clip clip = new Clip(source.channels(), source.rate(), HeldSamples.drain(source));
            clip.path = path;
            return clip;
        }
    }

    /** Channels that are playing the clip keep its old samples. */
    void become(Clip other) {
        channels = other.channels;
        rate = other.rate;
        samples = other.samples;
    }

    /** Channels that are playing the clip play on to its end. */
    public void discard() {
        samples = new short[0];
    }

    boolean isEmpty() {
        return samples.length == 0;
    }

    SampleSource open() {
        return new HeldSamples(channels, rate, samples);
    }
}
