package org.monkeyc.lib.sound;

/** The spectrum of 576 samples of one channel, and how an MP3 frame stores it. */
final class Granule {
    static final int LINES = 576;
    static final int SHORT_BLOCKS = 2;

    private static final int[] EMPHASIS = {0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 1, 1, 1, 2, 2, 3, 3, 3, 2, 0};
    private static final int UNIT_GAIN = 210;
    private static final float[] QUARTER_POWERS = {1, 1.1892071f, 1.4142135f, 1.6817929f};

    /** Each value that can be stored, to the power of 4/3. */
    private static final float[] EXPANDED = new float[15 + (1 << 13)];

    static {
        for (int i = 0; i < EXPANDED.length; i++) {
            EXPANDED[i] = (float) Math.pow(i, 4.0 / 3);
        }
    }

    final float[] lines = new float[LINES];
    final int blockType;
    final boolean isMixed;
    final Bands bands;
    final int scaleFactorCode;
    final ScaleFactors scaleFactors;

    private final int mainBits;
    private final int pairedLines;
    private final int gain;
    private final int sharedGroups;
    private final int[] tables = new int[3];
    private final int[] regionEnds = {LINES, LINES, LINES};
    private final int[] windowGains = new int[Bands.WINDOWS];
    private final boolean hasEmphasis;
    private final int scaleStep;
    private final boolean hasPlainQuadruples;

    private Granule(Bits side, Mp3Header header, int channel, int shared) {
        mainBits = side.read(12);
        pairedLines = Math.min(2 * side.read(9), LINES);
        gain = side.read(8);
        scaleFactorCode = side.read(header.isLowRate() ? 9 : 4);
        if (side.flag()) {
            blockType = side.read(2);
            isMixed = side.flag();
            Bands.Shape ifShort = isMixed ? Bands.Shape.MIXED : Bands.Shape.SHORT;
            bands = new Bands(header, blockType == SHORT_BLOCKS ? ifShort : Bands.Shape.LONG);
            readEach(side, tables, 2, 5);
            readEach(side, windowGains, Bands.WINDOWS, 3);
            regionEnds[0] = switch (bands.shape) {
                case LONG -> bands.start(8);
                case SHORT -> bands.start(9);
                case MIXED -> bands.start(bands.longCount);
            };
        } else {
            blockType = 0;
            isMixed = false;
            bands = new Bands(header, Bands.Shape.LONG);
            readEach(side, tables, 3, 5);
            int firstBands = side.read(4) + 1;
            regionEnds[0] = bands.start(firstBands);
            regionEnds[1] = bands.start(firstBands + side.read(3) + 1);
        }
        sharedGroups = blockType == SHORT_BLOCKS ? 0 : shared;
        scaleFactors = new ScaleFactors(header, channel, bands, scaleFactorCode);
        hasEmphasis = header.isLowRate() ? scaleFactors.impliesEmphasis : side.flag();
        scaleStep = side.flag() ? 4 : 2;
        hasPlainQuadruples = side.flag();
    }

    /** A frame's granules by time and channel, from the side information after the start of the main data. */
    static Granule[][] readSideInformation(Bits side, Mp3Header header) {
        int channels = header.channels();
        int privateBits = header.isLowRate() ? channels : 7 - 2 * channels;
        side.seek(side.position() + privateBits);
        int[] shared = new int[channels];
        readEach(side, shared, channels, header.isLowRate() ? 0 : 4);
        Granule[][] granules = new Granule[header.granules()][channels];
        for (int time = 0; time < granules.length; time++) {
            for (int channel = 0; channel < channels; channel++) {
                granules[time][channel] = new Granule(side, header, channel, time == 0 ? 0 : shared[channel]);
            }
        }
        return granules;
    }

    /** Two to the power of a number of quarters. */
    static float amplitude(int quarters) {
        return Math.scalb(QUARTER_POWERS[quarters & 3], quarters >> 2);
    }

    /** Fills the lines. {@code first} is this channel's first granule in the frame. */
    void readMainData(Bits main, Granule first) {
        int end = main.position() + mainBits;
        scaleFactors.read(main, sharedGroups, first.scaleFactors);
        readPairs(main);
        readQuadruples(main, end);
        main.seek(end);
        scale();
    }

    private void readPairs(Bits main) {
        int line = 0;
        for (int region = 0; region < tables.length; region++) {
            int table = tables[region];
            for (int end = Math.min(regionEnds[region], pairedLines); line < end; line += 2) {
                int pair = Huffman.readPair(main, table);
                lines[line] = readValue(main, pair >> 4, Huffman.extraBits(table));
                lines[line + 1] = readValue(main, pair & 15, Huffman.extraBits(table));
            }
        }
    }

    /** High lines are 0 or 1, and last as long as the bits do. Four that overrun them are padding. */
    private void readQuadruples(Bits main, int end) {
        for (int line = pairedLines; line < LINES && main.position() < end; line += 4) {
            int four = hasPlainQuadruples ? ~main.read(4) & 15 : Huffman.readQuadruple(main);
            if (main.position() + Integer.bitCount(four) > end) {
                return;
            }
            for (int i = 0; i < 4 && line + i < LINES; i++) {
                lines[line + i] = readValue(main, (four >> (3 - i)) & 1, 0);
            }
        }
    }

    private static float readValue(Bits main, int code, int extraBits) {
        float magnitude = EXPANDED[code == 15 ? code + main.read(extraBits) : code];
        return code != 0 && main.flag() ? -magnitude : magnitude;
    }

    private void scale() {
        for (int band = 0; band < bands.count; band++) {
            int quarters = gain - UNIT_GAIN - scaleStep * scaleFactors.values[band];
            if (band >= bands.longCount) {
                quarters -= 8 * windowGains[bands.window(band)];
            } else if (hasEmphasis) {
                quarters -= scaleStep * EMPHASIS[band];
            }
            float factor = amplitude(quarters);
            for (int line = bands.start(band), end = bands.start(band + 1); line < end; line++) {
                lines[line] *= factor;
            }
        }
    }

    private static void readEach(Bits side, int[] values, int count, int bits) {
        for (int i = 0; i < count; i++) {
            values[i] = side.read(bits);
        }
    }
}
