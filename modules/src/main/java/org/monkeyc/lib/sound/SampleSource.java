package org.monkeyc.lib.sound;

/** Sound that is read from start to end, as 16-bit samples with their channels interleaved. */
public interface SampleSource extends AutoCloseable {
    /** 1 or 2. */
    int channels();

    /** Frames per second. */
    int rate();

    /** Reads whole frames, and gives the number of samples: 0 only at the end. */
    int read(short[] samples);

    void rewind();

    /** Only a source that holds memory outside the heap needs this. */
    @Override
    default void close() {}
}
