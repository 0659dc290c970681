package org.monkeyc.lib.mojo;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The Java half of {@code Sound}: all of its samples, decoded. */
public final class Clip {
    private final int channels;
    private final int rate;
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
        byte[] file = Storage.read(path);
        return file == null ? null : decode(file);
    }

    static @Nullable Clip decode(byte[] file) {
        if (!VorbisStream.recognises(file)) {
            return Wav.decode(file);
        }
        try (SampleSource source = VorbisStream.open(file)) {
            return source == null ? null : drain(source);
        }
    }

    /** Channels that are playing the clip play on to its end. */
    public void discard() {
        samples = new short[0];
    }

    boolean isEmpty() {
        return samples.length == 0;
    }

    SampleSource open() {
        return new Reader(channels, rate, samples);
    }

    private static @Nullable Clip drain(SampleSource source) {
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
        return length == 0 ? null : new Clip(source.channels(), source.rate(), Arrays.copyOf(all, length));
    }

    private static final class Reader implements SampleSource {
        private final int channels;
        private final int rate;
        private final short[] all;
        private int position;

        Reader(int channels, int rate, short[] all) {
            this.channels = channels;
            this.rate = rate;
            this.all = all;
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

        @Override
        public void close() {
            // The samples are on the heap.
        }
    }
}
