package org.monkeyc.lib.mojo;

/** Sound that is read from start to end, as 16-bit samples with their channels interleaved. */
interface SampleSource extends AutoCloseable {
    /** 1 or 2. */
    int channels();

    /** Frames per second. */
    int rate();

    /** Reads whole frames, and gives the number of samples: 0 only at the end. */
    int read(short[] samples);

    void rewind();

    @Override
    void close();
}
