package org.monkeyc.lib.core;

import java.util.Arrays;

/**
 * Sorts strings by their codes. It merges indexes by a number made of each string's start, so it seldom looks at a
 * string, and is far less for HotSpot to compile than the JDK's sort.
 */
public final class TextSort {
    private static final int CODES_IN_RANK = 7;
    private static final int HIGHEST_RANKED_CODE = 0xff;

    private final String[] texts;
    private final long[] ranks;

    private TextSort(String[] texts) {
        this.texts = texts;
        this.ranks = new long[texts.length];
        for (int i = 0; i < texts.length; i++) {
            ranks[i] = rank(texts[i]);
        }
    }

    /** Sorts the first {@code count}. */
    public static void sort(String[] values, int count, boolean ascending) {
        String[] texts = Arrays.copyOf(values, count);
        int[] order = new int[count];
        for (int i = 0; i < count; i++) {
            order[i] = i;
        }
        new TextSort(texts).sort(order.clone(), order, 0, count);
        for (int i = 0; i < count; i++) {
            values[ascending ? i : count - 1 - i] = texts[order[i]];
        }
    }

    /** The two arrays start alike between the bounds. */
    private void sort(int[] spare, int[] order, int low, int high) {
        if (high - low > 1) {
            int middle = (low + high) >>> 1;
            sort(order, spare, low, middle);
            sort(order, spare, middle, high);
            merge(spare, order, low, middle, high);
        }
    }

    private void merge(int[] runs, int[] merged, int low, int middle, int high) {
        int left = low;
        int right = middle;
        for (int i = low; i < high; i++) {
            boolean takesRight = right < high && (left == middle || precedes(runs[right], runs[left]));
            merged[i] = takesRight ? runs[right++] : runs[left++];
        }
    }

    private boolean precedes(int a, int b) {
        return ranks[a] == ranks[b] ? texts[a].compareTo(texts[b]) < 0 : ranks[a] < ranks[b];
    }

    /** A lesser string never has a greater rank. Nothing counts after a code that does not fit. */
    private static long rank(String text) {
        long rank = 0;
        int code = 0;
        for (int i = 0; i < CODES_IN_RANK; i++) {
            if (code != HIGHEST_RANKED_CODE) {
                code = i < text.length() ? Math.min(text.charAt(i), HIGHEST_RANKED_CODE) : 0;
            }
            rank = rank << Byte.SIZE | code;
        }
        return rank;
    }
}
