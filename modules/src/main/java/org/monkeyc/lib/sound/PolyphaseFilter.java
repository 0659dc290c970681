package org.monkeyc.lib.sound;

/** Joins one channel's 32 subbands into samples. */
final class PolyphaseFilter {
    static final int SUBBANDS = 32;

    /** How many time slots each sample depends on. */
    private static final int TAPS = 16;

    /** The synthesis window up to its middle, in 65536ths. The rest mirrors it. */
    private static final int[] HALF_WINDOW = {
        0, -1, -1, -1, -1, -1, -1, -2, -2, -2, -2, -3, -3, -4, -4, -5, -5, -6, -7, -7, -8, -9, -10, -11, -13, -14, -16,
        -17, -19, -21, -24, -26, -29, -31, -35, -38, -41, -45, -49, -53, -58, -63, -68, -73, -79, -85, -91, -97, -104,
        -111, -117, -125, -132, -139, -147, -154, -161, -169, -176, -183, -190, -196, -202, -208, 213, 218, 222, 225,
        227, 228, 228, 227, 224, 221, 215, 208, 200, 189, 177, 163, 146, 127, 106, 83, 57, 29, -2, -36, -72, -111, -153,
        -197, -244, -294, -347, -401, -459, -519, -581, -645, -711, -779, -848, -919, -991, -1064, -1137, -1210, -1283,
        -1356, -1428, -1498, -1567, -1634, -1698, -1759, -1817, -1870, -1919, -1962, -2001, -2032, -2057, -2075, -2085,
        -2087, -2080, -2063, 2037, 2000, 1952, 1893, 1822, 1739, 1644, 1535, 1414, 1280, 1131, 970, 794, 605, 402, 185,
        -45, -288, -545, -814, -1095, -1388, -1692, -2006, -2330, -2663, -3004, -3351, -3705, -4063, -4425, -4788,
        -5153, -5517, -5879, -6237, -6589, -6935, -7271, -7597, -7910, -8209, -8491, -8755, -8998, -9219, -9416, -9585,
        -9727, -9838, -9916, -9959, -9966, -9935, -9863, -9750, -9592, -9389, -9139, -8840, -8492, -8092, -7640, -7134,
        6574, 5959, 5288, 4561, 3776, 2935, 2037, 1082, 70, -998, -2122, -3300, -4533, -5818, -7154, -8540, -9975,
        -11455, -12980, -14548, -16155, -17799, -19478, -21189, -22929, -24694, -26482, -28289, -30112, -31947, -33791,
        -35640, -37489, -39336, -41176, -43006, -44821, -46617, -48390, -50137, -51853, -53534, -55178, -56778, -58333,
        -59838, -61289, -62684, -64019, -65290, -66494, -67629, -68692, -69679, -70590, -71420, -72169, -72835, -73415,
        -73908, -74313, -74630, -74856, -74992, 75038
    };

    /** Scaled to give 16-bit samples. */
    private static final float[] WINDOW = new float[TAPS * SUBBANDS];

    /** For a transform of each size, from the place that is half that size. */
    private static final float[] HALF_SECANTS = new float[SUBBANDS];

    static {
        for (int i = 0; i < WINDOW.length; i++) {
            int sign = i < HALF_WINDOW.length || i % 64 == 0 ? 1 : -1;
            WINDOW[i] = sign * HALF_WINDOW[Math.min(i, WINDOW.length - i)] / 2f;
        }
        for (int half = 1; half < SUBBANDS; half *= 2) {
            for (int i = 0; i < half; i++) {
                HALF_SECANTS[half + i] = (float) (0.5 / Math.cos((i + 0.5) * Math.PI / (2 * half)));
            }
        }
    }

    private final float[][] history = new float[TAPS][2 * SUBBANDS];
    private final float[] scratch = new float[SUBBANDS];
    private int newest;

    /** Writes 32 samples for each slot, {@code stride} apart. The slots are overwritten. */
    void toSamples(float[][] slots, short[] samples, int start, int stride) {
        int at = start;
        for (float[] slot : slots) {
            cosineTransform(slot, scratch, 0, SUBBANDS);
            remember(slot);
            float[] sums = new float[SUBBANDS];
            for (int age = 0; age < TAPS; age++) {
                float[] past = history[(newest + age) % TAPS];
                int half = age % 2 * SUBBANDS;
                for (int i = 0; i < SUBBANDS; i++) {
                    sums[i] += WINDOW[age * SUBBANDS + i] * past[half + i];
                }
            }
            for (float sum : sums) {
                samples[at] = HeldSamples.clamp(Math.round(sum));
                at += stride;
            }
        }
    }

    /** Unfolds a transform into the standard's vector of 64 values, by the symmetries of the cosine. */
    private void remember(float[] transform) {
        newest = (newest + TAPS - 1) % TAPS;
        float[] vector = history[newest];
        for (int i = 0; i < 16; i++) {
            vector[i] = transform[16 + i];
        }
        for (int i = 17; i < vector.length; i++) {
            vector[i] = -transform[Math.abs(48 - i)];
        }
    }

    /** The DCT-II of a range, in place, by Lee's halving. */
    private static void cosineTransform(float[] values, float[] spare, int start, int size) {
        int half = size / 2;
        int last = start + size - 1;
        for (int i = 0; i < half; i++) {
            spare[start + i] = values[start + i] + values[last - i];
            spare[start + half + i] = (values[start + i] - values[last - i]) * HALF_SECANTS[half + i];
        }
        if (half > 1) {
            cosineTransform(spare, values, start, half);
            cosineTransform(spare, values, start + half, half);
        }
        for (int i = 0; i < half; i++) {
            int odd = start + half + i;
            values[start + 2 * i] = spare[start + i];
            values[start + 2 * i + 1] = odd == last ? spare[odd] : spare[odd] + spare[odd + 1];
        }
    }
}
