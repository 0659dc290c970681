package org.monkeyc.tools.web.page.jdk;

import org.monkeyc.tools.web.page.Replaces;
import org.teavm.interop.Import;

/** Results that TeaVM rounds differently from Java. */
final class Maths {
    private Maths() {}

    @Replaces(Math.class)
    static double toDegrees(double radians) {
        return radians * (180 / Math.PI);
    }

    @Replaces(Math.class)
    static double toRadians(double degrees) {
        return degrees * (Math.PI / 180);
    }

    @Replaces(Math.class)
    static long round(double x) {
        double below = Math.floor(x);
        return (long) (x - below >= 0.5 ? below + 1 : below);
    }

    @Replaces(Math.class)
    static int round(float x) {
        return (int) Math.floor(x + 0.5);
    }

    @Replaces(Math.class)
    static float copySign(float size, float sign) {
        return Float.floatToRawIntBits(sign) < 0 ? -Math.abs(size) : Math.abs(size);
    }

    @Replaces(Math.class)
    static double copySign(double size, double sign) {
        return Double.doubleToRawLongBits(sign) < 0 ? -Math.abs(size) : Math.abs(size);
    }

    @Replaces(Math.class)
    @Import(module = "teavmMath", name = "pow")
    static native double pow(double x, double y);

    @Replaces(Math.class)
    @Import(module = "teavmMath", name = "log10")
    static native double log10(double x);

    @Replaces(Math.class)
    @Import(module = "teavmMath", name = "cbrt")
    static native double cbrt(double x);
}
