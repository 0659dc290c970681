package org.monkeyc.runtime;

/** Arithmetic for which the JVM's own instruction is slow. */
public final class Floats {
    /** Below this, a whole quotient times a float is exact in a double. */
    private static final double EXACT_QUOTIENTS = 0x1p24;

    private Floats() {}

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
