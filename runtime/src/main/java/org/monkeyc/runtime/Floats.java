package org.monkeyc.runtime;

/** Arithmetic for which the JVM's own instruction is slow. */
public final class Floats {
    /** Below this, a whole quotient times a float is exact in a double. */
    private static final double EXACT_QUOTIENTS = 0x1p24;

    /** Half of the range in which a float holds every whole number, which leaves room for a loop's last step. */
    private static final float EXACT_COUNTS = 0x1p23f;

    private Floats() {}

    /** Whether a loop from one to the other meets only numbers that an int stands for exactly. Minus zero is none. */
    public static boolean countsExactly(float start, float limit) {
        return Float.floatToRawIntBits((float) (int) start) == Float.floatToRawIntBits(start)
                && Math.abs(start) < EXACT_COUNTS
                && Math.abs(limit) < EXACT_COUNTS;
    }

    public static int floor(float value) {
        return (int) Math.floor(value);
    }

    public static int ceiling(float value) {
        return (int) Math.ceil(value);
    }

    /** Exactly {@code a % b}, which HotSpot leaves to a call of the C library. */
    public static float remainder(float a, float b) {
        if (Math.abs(a) < Math.abs(b)) {
            return a;
        }
        double quotient = (double) a / b;
        if (!(Math.abs(quotient) < EXACT_QUOTIENTS)) {
            return a % b;
        }
        return Math.copySign((float) (a - ((int) quotient) * (double) b), a);
    }
}
