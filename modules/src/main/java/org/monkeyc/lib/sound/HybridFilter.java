package org.monkeyc.lib.sound;

import java.util.Arrays;

/** Turns one channel's spectra into 18 time slots of 32 subbands, by inverse cosine transforms that overlap. */
final class HybridFilter {
    private static final int SUBBANDS = PolyphaseFilter.SUBBANDS;
    private static final int SLOTS = 18;
    private static final int SHORT = SLOTS / Bands.WINDOWS;
    private static final double[] ALIASING = {-0.6, -0.535, -0.33, -0.185, -0.095, -0.041, -0.0142, -0.0037};
    private static final float[] ALIAS_COSINES = new float[ALIASING.length];
    private static final float[] ALIAS_SINES = new float[ALIASING.length];

    /** What each line adds to the 36 outputs of its subband, window included, by block type. */
    private static final float[][][] BASES = new float[4][SLOTS][2 * SLOTS];

    static {
        for (int i = 0; i < ALIASING.length; i++) {
            ALIAS_COSINES[i] = (float) Math.cos(Math.atan(ALIASING[i]));
            ALIAS_SINES[i] = (float) Math.sin(Math.atan(ALIASING[i]));
        }
        for (int line = 0; line < SLOTS; line++) {
            for (int i = 0; i < 2 * SLOTS; i++) {
                double cosine = cosine(SLOTS, line, i);
                BASES[0][line][i] = (float) (cosine * sineWindow(SLOTS, i));
                BASES[1][line][i] = (float) (cosine * startWindow(i));
                BASES[3][line][i] = (float) (cosine * startWindow(2 * SLOTS - 1 - i));
            }
            for (int i = 0; i < 2 * SHORT; i++) {
                BASES[Granule.SHORT_BLOCKS][line][SHORT * (1 + line % Bands.WINDOWS) + i] =
                        (float) (cosine(SHORT, line / Bands.WINDOWS, i) * sineWindow(SHORT, i));
            }
        }
    }

    private final float[] lines = new float[Granule.LINES];
    private final float[][] overlapping = new float[SUBBANDS][2 * SLOTS];
    private final float[][] slots = new float[SLOTS][SUBBANDS];

    /** The result is good until the next call. */
    float[][] toSubbands(Granule granule) {
        int longSubbands = granule.bands.start(granule.bands.longCount) / SLOTS;
        interleaveWindows(granule);
        reduceAliasing(longSubbands);
        for (int subband = 0; subband < SUBBANDS; subband++) {
            // Mixing gives the lowest subbands the normal window, whatever the block type.
            boolean isLongPart =
                    granule.isMixed && subband < (granule.blockType == Granule.SHORT_BLOCKS ? longSubbands : 2);
            transform(subband, BASES[isLongPart ? 0 : granule.blockType]);
        }
        return slots;
    }

    private void interleaveWindows(Granule granule) {
        Bands bands = granule.bands;
        System.arraycopy(granule.lines, 0, lines, 0, lines.length);
        for (int band = bands.longCount; band < bands.count; band++) {
            int window = bands.window(band);
            int to = bands.start(band - window) + window;
            for (int line = bands.start(band); line < bands.start(band + 1); line++) {
                lines[to] = granule.lines[line];
                to += Bands.WINDOWS;
            }
        }
    }

    private void reduceAliasing(int subbands) {
        for (int edge = SLOTS; edge < subbands * SLOTS; edge += SLOTS) {
            for (int i = 0; i < ALIASING.length; i++) {
                float below = lines[edge - 1 - i];
                float above = lines[edge + i];
                lines[edge - 1 - i] = below * ALIAS_COSINES[i] - above * ALIAS_SINES[i];
                lines[edge + i] = above * ALIAS_COSINES[i] + below * ALIAS_SINES[i];
            }
        }
    }

    private void transform(int subband, float[][] bases) {
        float[] sum = overlapping[subband];
        System.arraycopy(sum, SLOTS, sum, 0, SLOTS);
        Arrays.fill(sum, SLOTS, sum.length, 0);
        for (int line = 0; line < SLOTS; line++) {
            float value = lines[subband * SLOTS + line];
            if (value != 0) {
                float[] basis = bases[line];
                for (int i = 0; i < 2 * SLOTS; i++) {
                    sum[i] += value * basis[i];
                }
            }
        }
        // The odd subbands are stored with their frequencies reversed.
        for (int slot = 0; slot < SLOTS; slot++) {
            slots[slot][subband] = (slot & subband & 1) == 0 ? sum[slot] : -sum[slot];
        }
    }

    private static double cosine(int size, int line, int i) {
        return Math.cos(Math.PI / (4 * size) * (2 * i + 1 + size) * (2 * line + 1));
    }

    private static double sineWindow(int size, int i) {
        return Math.sin(Math.PI / (2 * size) * (i + 0.5));
    }

    /** Rises as a long window does, and falls as a short one. */
    private static double startWindow(int i) {
        if (i < SLOTS) {
            return sineWindow(SLOTS, i);
        }
        if (i < SLOTS + SHORT) {
            return 1;
        }
        return i < SLOTS + 2 * SHORT ? sineWindow(SHORT, i - SLOTS) : 0;
    }
}
