package org.monkeyc.runtime;

import java.util.Arrays;

/** The operations on arrays and strings that take more than a few instructions. Only generated code calls them. */
public final class Sequences {
    /** The strings of one Latin-1 code, each made at its first use. A race only makes one twice. */
    private static final String[] SINGLE_CODES = new String[256];

    private Sequences() {}

    public static int codeAt(String text, int index) {
        try {
            return text.charAt(index);
        } catch (IndexOutOfBoundsException e) {
            // Java's own message lacks the length, and a handler costs nothing until it runs.
            throw badIndex(text, index);
        }
    }

    public static String ofCode(int code) {
        char unit = (char) code;
        String known = unit < SINGLE_CODES.length ? SINGLE_CODES[unit] : null;
        return known != null ? known : newSingleCode(unit);
    }

    /** Has the sign that comparing with the string of that one code would give. */
    public static int compareWithCode(String text, int code) {
        int length = text.length();
        if (length == 0) {
            return -1;
        }
        int order = text.charAt(0) - code;
        return order != 0 ? order : length - 1;
    }

    public static String[] newStrings(int length) {
        String[] strings = new String[length];
        Arrays.fill(strings, "");
        return strings;
    }

    /** Copies an array of strings or of arrays, whose new elements are {@code zero}. */
    public static Object[] resize(Object[] array, int length, Object zero) {
        Object[] copy = Arrays.copyOf(array, length);
        for (int i = array.length; i < length; i++) {
            copy[i] = zero;
        }
        return copy;
    }

    public static String slice(String text, int start, int end) {
        int from = clamp(start, text.length());
        int to = end(from, end, text.length());
        // Programs often walk a text by one-character slices, which need not be allocated.
        return to - from == 1 ? ofCode(text.charAt(from)) : text.substring(from, to);
    }

    public static boolean[] slice(boolean[] array, int start, int end) {
        int from = clamp(start, array.length);
        return Arrays.copyOfRange(array, from, end(from, end, array.length));
    }

    public static int[] slice(int[] array, int start, int end) {
        int from = clamp(start, array.length);
        return Arrays.copyOfRange(array, from, end(from, end, array.length));
    }

    public static long[] slice(long[] array, int start, int end) {
        int from = clamp(start, array.length);
        return Arrays.copyOfRange(array, from, end(from, end, array.length));
    }

    public static float[] slice(float[] array, int start, int end) {
        int from = clamp(start, array.length);
        return Arrays.copyOfRange(array, from, end(from, end, array.length));
    }

    public static double[] slice(double[] array, int start, int end) {
        int from = clamp(start, array.length);
        return Arrays.copyOfRange(array, from, end(from, end, array.length));
    }

    public static Object[] slice(Object[] array, int start, int end) {
        int from = clamp(start, array.length);
        return Arrays.copyOfRange(array, from, end(from, end, array.length));
    }

    /** Unpacks a long literal, in which each element is two codes: the high half, then the low. */
    public static int[] unpackInts(String packed) {
        int[] values = new int[packed.length() / 2];
        for (int i = 0; i < values.length; i++) {
            values[i] = unpack(packed, i);
        }
        return values;
    }

    /** As {@link #unpackInts}, for the bits of floats. */
    public static float[] unpackFloats(String packed) {
        float[] values = new float[packed.length() / 2];
        for (int i = 0; i < values.length; i++) {
            values[i] = Float.intBitsToFloat(unpack(packed, i));
        }
        return values;
    }

    private static int unpack(String packed, int index) {
        return packed.charAt(2 * index) << Character.SIZE | packed.charAt(2 * index + 1);
    }

    static int clamp(int bound, int length) {
        return bound < 0 ? Math.max(bound + length, 0) : Math.min(bound, length);
    }

    static int end(int from, int end, int length) {
        return Math.max(from, clamp(end, length));
    }

    private static String newSingleCode(char unit) {
        String text = String.valueOf(unit);
        if (unit < SINGLE_CODES.length) {
            SINGLE_CODES[unit] = text;
        }
        return text;
    }

    private static RuntimeException badIndex(String text, int index) {
        return new StringIndexOutOfBoundsException("Index " + index + " out of bounds for length " + text.length());
    }
}
