package org.monkeyc.lib.interop;

import java.lang.reflect.Array;
import org.jspecify.annotations.Nullable;

/** Copies arrays of numbers between Monkey's element types and Java's others. */
public final class Copies {
    private Copies() {}

    /** A copy whose elements have the type of this descriptor. Null gives an empty one. */
    public static Object convert(@Nullable Object array, char element) {
        int length = array == null ? 0 : Array.getLength(array);
        Object copy =
                switch (element) {
                    case 'B' -> new byte[length];
                    case 'S' -> new short[length];
                    case 'C' -> new char[length];
                    case 'I' -> new int[length];
                    case 'J' -> new long[length];
                    case 'F' -> new float[length];
                    default -> new double[length];
                };
        for (int i = 0; array != null && i < length; i++) {
            move(array, copy, i);
        }
        return copy;
    }

    /** Brings back only what Java changed in its copy, so that an element which did not fit there is not spoilt. */
    public static void reclaim(Object own, Object lent, char element) {
        Object before = convert(own, element);
        int length = Array.getLength(own);
        for (int i = 0; i < length; i++) {
            if (bits(lent, i) != bits(before, i)) {
                move(lent, own, i);
            }
        }
    }

    private static void move(Object from, Object to, int i) {
        long bits = bits(from, i);
        if (to instanceof int[] ints) {
            ints[i] = (int) bits;
        } else if (to instanceof byte[] bytes) {
            bytes[i] = (byte) bits;
        } else if (to instanceof char[] chars) {
            chars[i] = (char) bits;
        } else if (to instanceof short[] shorts) {
            shorts[i] = (short) bits;
        } else if (to instanceof long[] longs) {
            longs[i] = bits;
        } else if (to instanceof float[] floats) {
            floats[i] = (float) Double.longBitsToDouble(bits);
        } else {
            ((double[]) to)[i] = Double.longBitsToDouble(bits);
        }
    }

    /** An integer's value, or the bits of a float as a double. */
    private static long bits(Object array, int i) {
        if (array instanceof int[] ints) {
            return ints[i];
        }
        if (array instanceof byte[] bytes) {
            return bytes[i];
        }
        if (array instanceof char[] chars) {
            return chars[i];
        }
        if (array instanceof short[] shorts) {
            return shorts[i];
        }
        if (array instanceof long[] longs) {
            return longs[i];
        }
        return Double.doubleToRawLongBits(array instanceof float[] floats ? floats[i] : ((double[]) array)[i]);
    }
}
