package org.monkeyc.lib.core;

import java.util.Arrays;

/** Sorts the first {@code count} numbers of an array: by radix where that beats comparing. */
public final class NumberSort {
    /** Below this length, clearing the tallies costs more than comparing would. */
    private static final int SHORTEST_FOR_RADIX = 96;

    /** The tallies of a digit this wide stay in the first-level cache. */
    private static final int WIDEST_DIGIT = 11;

    private NumberSort() {}

    public static void sort(int[] values, int count, boolean ascending) {
        // Complementing every value reverses their order.
        if (!ascending) {
            complement(values, count);
        }
        if (count < SHORTEST_FOR_RADIX) {
            Arrays.sort(values, 0, count);
        } else if (!isSorted(values, count)) {
            radixSort(values, count);
        }
        if (!ascending) {
            complement(values, count);
        }
    }

    public static void sort(float[] values, int count, boolean ascending) {
        int[] ranks = new int[count];
        for (int i = 0; i < count; i++) {
            ranks[i] = flipNegative(Float.floatToRawIntBits(values[i]));
        }
        sort(ranks, count, ascending);
        for (int i = 0; i < count; i++) {
            values[i] = Float.intBitsToFloat(flipNegative(ranks[i]));
        }
    }

    public static void sort(double[] values, int count, boolean ascending) {
        Arrays.sort(values, 0, count);
        for (int low = 0, high = count - 1; !ascending && low < high; low++, high--) {
            double value = values[low];
            values[low] = values[high];
            values[high] = value;
        }
    }

    /** Turns a float's bits into an int of the same rank, and back. */
    private static int flipNegative(int bits) {
        return bits ^ (bits >> 31 >>> 1);
    }

    private static void complement(int[] values, int count) {
        for (int i = 0; i < count; i++) {
            values[i] = ~values[i];
        }
    }

    private static boolean isSorted(int[] values, int count) {
        for (int i = 1; i < count; i++) {
            if (values[i - 1] > values[i]) {
                return false;
            }
        }
        return true;
    }

    /** Sorts by distance from the least value, so that a narrow range needs few passes. */
    private static void radixSort(int[] values, int count) {
        int least = values[0];
        int greatest = least;
        for (int i = 1; i < count; i++) {
            least = Math.min(least, values[i]);
            greatest = Math.max(greatest, values[i]);
        }
        int bits = bitLength(greatest - least);
        int widest = Math.min(WIDEST_DIGIT, bitLength(count));
        int passes = (bits + widest - 1) / widest;
        int width = (bits + passes - 1) / passes;
        int[] source = values;
        int[] target = new int[count];
        for (int shift = 0; shift < bits; shift += width) {
            distribute(source, target, count, least, shift, width);
            int[] filled = target;
            target = source;
            source = filled;
        }
        if (passes % 2 == 1) {
            System.arraycopy(source, 0, values, 0, count);
        }
    }

    private static void distribute(int[] source, int[] target, int count, int least, int shift, int width) {
        int[] places = new int[1 << width];
        int mask = places.length - 1;
        for (int i = 0; i < count; i++) {
            places[((source[i] - least) >>> shift) & mask]++;
        }
        int place = 0;
        for (int digit = 0; digit <= mask; digit++) {
            int tally = places[digit];
            places[digit] = place;
            place += tally;
        }
        for (int i = 0; i < count; i++) {
            int value = source[i];
            target[places[((value - least) >>> shift) & mask]++] = value;
        }
    }

    private static int bitLength(int unsigned) {
        return Integer.SIZE - Integer.numberOfLeadingZeros(unsigned);
    }
}
