package org.monkeyc.lib.core;

/** The direction of a point, to single precision. Games ask for it often, and the JDK's own is a native call. */
final class ArcTangent {
    private static final int STEPS = 32;

    /** The angles whose tangents divide 0 to 1 into equal steps. */
    private static final double[] ANGLES = angles();

    private ArcTangent() {}

    private static double[] angles() {
        double[] angles = new double[STEPS + 1];
        for (int i = 0; i <= STEPS; i++) {
            angles[i] = StrictMath.atan((double) i / STEPS);
        }
        return angles;
    }

    /** In radians, as {@link Math#atan2} has it. */
    static double of(float y, float x) {
        double across = Math.abs(x);
        double up = Math.abs(y);
        double tangent = Math.min(across, up) / Math.max(across, up);
        if (Double.isNaN(tangent)) {
            return Math.atan2(y, x);
        }
        int step = (int) (tangent * STEPS + 0.5);
        double nearest = (double) step / STEPS;
        double rest = (tangent - nearest) / (1 + tangent * nearest);
        double square = rest * rest;
        double angle = ANGLES[step] + (rest - rest * square * (1.0 / 3 - square * (1.0 / 5)));
        double inQuadrant = up > across ? Math.PI / 2 - angle : angle;
        return Math.copySign(x < 0 ? Math.PI - inQuadrant : inQuadrant, y);
    }
}
