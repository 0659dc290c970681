package org.monkeyc.lib.core;

/** Raises numbers to powers. */
public final class Powers {
    private Powers() {}

    /** Most powers are squares, for which going through double gives the same and takes longer than the product. */
    public static float pow(float x, float y) {
        return y == 2 ? x * x : (float) Math.pow(x, y);
    }

    public static double pow(double x, double y) {
        return Math.pow(x, y);
    }
}
