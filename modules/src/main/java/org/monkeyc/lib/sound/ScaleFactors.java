package org.monkeyc.lib.sound;

/** How much each band of a granule is turned down. They are stored in four groups, each with its own number of bits. */
final class ScaleFactors {
    private static final int GROUPS = 4;
    private static final int[] LOW_BITS = {0, 0, 0, 0, 3, 1, 1, 1, 2, 2, 2, 3, 3, 3, 4, 4};
    private static final int[] HIGH_BITS = {0, 1, 2, 3, 0, 1, 2, 3, 1, 2, 3, 1, 2, 3, 2, 3};

    /** The number of bands in each group, by {@link Bands.Shape}. */
    private static final int[][] GROUP_SIZES = {{6, 5, 5, 5}, {9, 9, 9, 9}, {8, 9, 9, 9}};

    /** The same for the six schemes of the low rates. The last three are for the positions of intensity stereo. */
    private static final int[][][] LOW_RATE_GROUP_SIZES = {
        {{6, 5, 5, 5}, {9, 9, 9, 9}, {6, 9, 9, 9}},
        {{6, 5, 7, 3}, {9, 9, 12, 6}, {6, 9, 12, 6}},
        {{11, 10, 0, 0}, {18, 18, 0, 0}, {15, 18, 0, 0}},
        {{7, 7, 7, 0}, {12, 12, 12, 0}, {6, 15, 12, 0}},
        {{6, 6, 6, 3}, {12, 9, 9, 6}, {6, 12, 9, 6}},
        {{8, 8, 5, 0}, {15, 12, 9, 0}, {6, 18, 9, 0}}
    };

    /** A scheme takes the next range of codes, whose digits in these bases are the bits of the groups. */
    private static final int[][] LOW_RATE_BASES = {
        {5, 5, 4, 4}, {5, 5, 4, 1}, {4, 3, 1, 1}, {5, 6, 6, 1}, {4, 4, 4, 1}, {4, 3, 1, 1}
    };

    private static final int EMPHASISING_SCHEME = 2;
    private static final int FIRST_INTENSITY_SCHEME = 3;

    final int[] values;

    /** In intensity stereo, the bands whose value says that they do not take part. */
    final boolean[] isNoPosition;

    /** At the low rates, the scheme says whether the high bands are turned down further. */
    final boolean impliesEmphasis;

    private final boolean isLowRate;
    private final int[] groupSizes;
    private final int[] groupBits = new int[GROUPS];

    ScaleFactors(Mp3Header header, int channel, Bands bands, int code) {
        values = new int[bands.count];
        isNoPosition = new boolean[bands.count];
        isLowRate = header.isLowRate();
        if (isLowRate) {
            boolean arePositions = channel == 1 && header.hasIntensity();
            int scheme = arePositions ? findScheme(FIRST_INTENSITY_SCHEME, code / 2) : findScheme(0, code);
            groupSizes = LOW_RATE_GROUP_SIZES[scheme][bands.shape.ordinal()];
            impliesEmphasis = scheme == EMPHASISING_SCHEME;
        } else {
            for (int group = 0; group < GROUPS; group++) {
                groupBits[group] = (group < 2 ? LOW_BITS : HIGH_BITS)[code];
            }
            groupSizes = GROUP_SIZES[bands.shape.ordinal()];
            impliesEmphasis = false;
        }
    }

    /** {@code shared} has a bit for each group that is not stored again, but is as in the frame's first granule. */
    void read(Bits main, int shared, ScaleFactors first) {
        int band = 0;
        for (int group = 0; group < GROUPS; group++) {
            int bits = groupBits[group];
            boolean isShared = (shared & (8 >> group)) != 0;
            for (int end = band + groupSizes[group]; band < end; band++) {
                values[band] = isShared ? first.values[band] : main.read(bits);
                isNoPosition[band] = isLowRate ? bits > 0 && values[band] == (1 << bits) - 1 : values[band] >= 7;
            }
        }
    }

    /** Also sets the bits of the groups. */
    private int findScheme(int scheme, int code) {
        int[] bases = LOW_RATE_BASES[scheme];
        int range = bases[0] * bases[1] * bases[2] * bases[3];
        if (code >= range) {
            return findScheme(scheme + 1, code - range);
        }
        int rest = code;
        for (int group = GROUPS - 1; group >= 0; group--) {
            groupBits[group] = rest % bases[group];
            rest /= bases[group];
        }
        return scheme;
    }
}
