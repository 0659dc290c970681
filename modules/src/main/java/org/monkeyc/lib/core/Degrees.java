package org.monkeyc.lib.core;

/**
 * Trigonometry in degrees.
 *
 * <p>An angle is split, exactly, into a whole number of steps and a small rest. A table has the sine and cosine of
 * the steps, and a short series corrects for the rest. Quarter turns are whole steps, so their results are exact.
 */
public final class Degrees {
    private static final int STEPS = 256;
    static final int QUARTER = STEPS / 4;
    private static final double STEP = 360.0 / STEPS;
    private static final double RADIANS = Math.PI / 180;

    /** Adding this rounds a double to a whole number, which it leaves in the low bits. */
    private static final double ROUNDER = 0x1.8p52;

    /** Up to here, a count of steps times the step is exact. */
    private static final double LARGEST_ANGLE = 1e12;

    private static final double[] SINES = sines();

    private Degrees() {}

    private static double[] sines() {
        double[] sines = new double[STEPS];
        for (int i = 1; i <= QUARTER; i++) {
            double sine = i <= QUARTER / 2
                    ? StrictMath.sin(i * STEP * RADIANS)
                    : StrictMath.cos((QUARTER - i) * STEP * RADIANS);
            sines[i] = sine;
            sines[2 * QUARTER - i] = sine;
            sines[2 * QUARTER + i] = -sine;
            sines[STEPS - i] = -sine;
        }
        return sines;
    }

    public static float sin(float angle) {
        return (float) wave(angle, 0, false);
    }

    public static double sin(double angle) {
        return wave(angle, 0, true);
    }

    public static float cos(float angle) {
        return (float) wave(angle, QUARTER, false);
    }

    public static double cos(double angle) {
        return wave(angle, QUARTER, true);
    }

    public static double tan(double angle) {
        return sin(angle) / cos(angle);
    }

    public static double asin(double x) {
        return Math.toDegrees(Math.asin(x));
    }

    public static double acos(double x) {
        return Math.toDegrees(Math.acos(x));
    }

    public static double atan(double x) {
        return Math.toDegrees(Math.atan(x));
    }

    public static float atan2(float y, float x) {
        return (float) Math.toDegrees(ArcTangent.of(y, x));
    }

    public static double atan2(double y, double x) {
        return Math.toDegrees(Math.atan2(y, x));
    }

    /** The sine of the angle plus {@code phase} steps; good to ten digits, or if {@code precise} to sixteen. */
    static double wave(double degrees, int phase, boolean precise) {
        double angle = Math.abs(degrees) < LARGEST_ANGLE ? degrees : degrees % 360;
        double rounded = angle * (1 / STEP) + ROUNDER;
        int steps = (int) Double.doubleToRawLongBits(rounded) + phase;
        double sine = SINES[steps & (STEPS - 1)];
        double cosine = SINES[(steps + QUARTER) & (STEPS - 1)];
        double rest = (angle - (rounded - ROUNDER) * STEP) * RADIANS;
        double square = rest * rest;
        double restSine = precise ? 1.0 / 6 - square * (1.0 / 120 - square * (1.0 / 5040)) : 1.0 / 6;
        double restCosine = precise ? 0.5 - square * (1.0 / 24 - square * (1.0 / 720)) : 0.5;
        return sine + (cosine * (rest - rest * square * restSine) - sine * square * restCosine);
    }
}
