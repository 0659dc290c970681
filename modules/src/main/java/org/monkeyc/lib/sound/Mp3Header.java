package org.monkeyc.lib.sound;

import org.jspecify.annotations.Nullable;

/**
 * The first four bytes of a frame of MPEG-1, 2 or 2.5, Layer III.
 *
 * @param start where the frame lies in its file
 */
record Mp3Header(int start, int word) {
    private static final int[] KILOBITS = {0, 32, 40, 48, 56, 64, 80, 96, 112, 128, 160, 192, 224, 256, 320};
    private static final int[] LOW_RATE_KILOBITS = {0, 8, 16, 24, 32, 40, 48, 56, 64, 80, 96, 112, 128, 144, 160};
    private static final int[] RATES = {44100, 48000, 32000};
    private static final int JOINT_STEREO = 1;
    private static final int MONO = 3;

    /** Other data can look like one header, but hardly like this many in a row. */
    private static final int CONVINCING_RUN = 3;

    /** The first frame at or after a place, past any tags and rubbish. */
    static @Nullable Mp3Header find(byte[] file, int from) {
        int expected = from;
        int at = from;
        while (at < file.length) {
            int tag = tagSize(file, at);
            if (tag > 0) {
                at += tag;
                expected = at;
                continue;
            }
            Mp3Header header = at(file, at);
            if (header != null && header.startsRun(file, at == expected)) {
                return header;
            }
            at++;
        }
        return null;
    }

    /** Null at the end. A frame that is cut short is left out. */
    @Nullable
    Mp3Header next(byte[] file) {
        Mp3Header next = adjoining(file);
        return next != null ? next : find(file, end());
    }

    /** The rates below 32 kHz have frames of one granule, and other side information. */
    boolean isLowRate() {
        return bits(19, 2) != 3;
    }

    int rate() {
        return RATES[bits(10, 2)] >> Math.min(3 - bits(19, 2), 2);
    }

    int channels() {
        return bits(6, 2) == MONO ? 1 : 2;
    }

    int granules() {
        return isLowRate() ? 1 : 2;
    }

    boolean hasMidSide() {
        return bits(6, 2) == JOINT_STEREO && bits(5, 1) == 1;
    }

    boolean hasIntensity() {
        return bits(6, 2) == JOINT_STEREO && bits(4, 1) == 1;
    }

    /** It follows the checksum, if there is one. */
    int sideInformationStart() {
        return start + (bits(16, 1) == 0 ? 6 : 4);
    }

    int sideInformationSize() {
        if (isLowRate()) {
            return channels() == 1 ? 9 : 17;
        }
        return channels() == 1 ? 17 : 32;
    }

    int end() {
        int kilobits = (isLowRate() ? LOW_RATE_KILOBITS : KILOBITS)[bits(12, 4)];
        return start + granules() * Granule.LINES / 8 * kilobits * 1000 / rate() + bits(9, 1);
    }

    private static @Nullable Mp3Header at(byte[] file, int at) {
        if (at + 4 > file.length || file[at] != -1) {
            return null;
        }
        Mp3Header header = new Mp3Header(at, new Bits(file, at).read(32));
        return header.isLayer3() && header.end() <= file.length ? header : null;
    }

    private boolean isLayer3() {
        boolean hasRates = bits(12, 4) != 0 && bits(12, 4) != 15 && bits(10, 2) != 3;
        return bits(21, 3) == 7 && bits(19, 2) != 1 && bits(17, 2) == 1 && hasRates;
    }

    /** A very short sound has too few frames, but they fill the file. */
    private boolean startsRun(byte[] file, boolean isExpected) {
        Mp3Header last = this;
        for (int count = 1; count < CONVINCING_RUN; count++) {
            Mp3Header next = last.adjoining(file);
            if (next == null) {
                return isExpected && (last.end() == file.length || Bytes.spell(file, last.end(), "TAG"));
            }
            last = next;
        }
        return true;
    }

    private @Nullable Mp3Header adjoining(byte[] file) {
        Mp3Header next = at(file, end());
        return next != null && next.rate() == rate() ? next : null;
    }

    /** The size of an ID3v2 tag, which has seven bits to a byte; 0 if there is none, or it overruns the file. */
    private static int tagSize(byte[] file, int at) {
        if (!Bytes.spell(file, at, "ID3") || at + 10 > file.length || file[at + 3] < 2 || file[at + 3] > 4) {
            return 0;
        }
        int size = 0;
        for (int i = 6; i < 10; i++) {
            size = (size << 7) | (file[at + i] & 0x7f);
        }
        return size + 10 <= file.length - at ? size + 10 : 0;
    }

    private int bits(int lowest, int count) {
        return (word >> lowest) & ((1 << count) - 1);
    }
}
