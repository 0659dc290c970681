package org.monkeyc.lib.sound;

import java.util.Arrays;

/** Sound that is already decoded. */
public final class HeldSamples implements SampleSource {
    private final int channels;
    private final int rate;
    private final short[] all;
    private int position;

    public HeldSamples(int channels, int rate, short[] all) {
        this.channels = channels;
        this.rate = rate;
        this.all = all;
    }

    /** All the samples of a source that has not been read yet. */
    public static short[] drain(SampleSource source) {
        if (source instanceof HeldSamples held) {
            return held.all;
        }
        short[] piece = new short[8192];
        short[] all = new short[piece.length];
        int length = 0;
        for (int count = source.read(piece); count > 0; count = source.read(piece)) {
            if (length + count > all.length) {
                all = Arrays.copyOf(all, all.length * 2);
            }
            System.arraycopy(piece, 0, all, length, count);
            length += count;
        }
        return Arrays.copyOf(all, length);
    }

    static short clamp(int sample) {
        return (short) Math.max(Short.MIN_VALUE, Math.min(Short.MAX_VALUE, sample));
    }

    @Override
    public int channels() {
        return channels;
    }

    @Override
    public int rate() {
        return rate;
    }

    @Override
    public int read(short[] samples) {
        int count = Math.min(samples.length, all.length - position);
        System.arraycopy(all, position, samples, 0, count);
        position += count;
        return count;
    }

    @Override
    public void rewind() {
        position = 0;
    }
}
