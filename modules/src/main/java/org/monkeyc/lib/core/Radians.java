package org.monkeyc.lib.core;

/** Trigonometry in radians, with short cuts that are only good enough for single precision. */
public final class Radians {
    /** Beyond this, converting to degrees would lose digits that show in results near zero. */
    private static final float LARGEST_CONVERTED = 100;

    private Radians() {}

    public static float sin(float angle) {
        return (float) (isSmall(angle) ? Degrees.wave(Math.toDegrees(angle), 0, false) : Math.sin(angle));
    }

    public static double sin(double angle) {
        return Math.sin(angle);
    }

    public static float cos(float angle) {
        return (float) (isSmall(angle) ? Degrees.wave(Math.toDegrees(angle), Degrees.QUARTER, false) : Math.cos(angle));
    }

    public static double cos(double angle) {
        return Math.cos(angle);
    }

    public static float atan2(float y, float x) {
        return (float) ArcTangent.of(y, x);
    }

    public static double atan2(double y, double x) {
        return Math.atan2(y, x);
    }

    private static boolean isSmall(float angle) {
        return Math.abs(angle) < LARGEST_CONVERTED;
    }
}
