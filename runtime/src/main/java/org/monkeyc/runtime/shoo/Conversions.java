package org.monkeyc.runtime.shoo;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** The built-ins that turn one value into another. */
public final class Conversions {
    private static final int SIGNIFICANT_DIGITS = 6;
    private static final int LOWEST_PLAIN_EXPONENT = -4;

    private Conversions() {}

    public static String strOfBool(boolean value) {
        return String.valueOf(value);
    }

    public static String strOfInt(int value) {
        return Integer.toString(value);
    }

    /** What C's {@code %g} gives, which is not what Java's does. */
    public static String strOfFloat(double value) {
        if (Double.isNaN(value)) {
            return "nan";
        }
        String magnitude = Double.isInfinite(value) ? "inf" : digits(Math.abs(value));
        return Math.copySign(1, value) < 0 ? "-".concat(magnitude) : magnitude;
    }

    /** Rounds halves away from zero. */
    public static int intOfFloat(double value) {
        return (int) (value < 0 ? -Math.round(-value) : Math.round(value));
    }

    /** Gives -1 for anything but digits after an optional minus sign. */
    public static int intOfStr(String text) {
        int start = text.startsWith("-") ? 1 : 0;
        if (start == text.length()) {
            return -1;
        }
        int value = 0;
        for (int i = start; i < text.length(); i++) {
            char digit = text.charAt(i);
            if (digit < '0' || digit > '9') {
                return -1;
            }
            value = value * 10 + (digit - '0');
        }
        return start == 0 ? value : -value;
    }

    public static double floatOfInt(int value) {
        return value;
    }

    public static String stringConcat(String left, String right) {
        return left.concat(right);
    }

    public static int stringEquals(String left, String right) {
        return left.equals(right) ? 1 : 0;
    }

    private static String digits(double magnitude) {
        BigDecimal rounded = new BigDecimal(magnitude)
                .round(new MathContext(SIGNIFICANT_DIGITS, RoundingMode.HALF_EVEN))
                .stripTrailingZeros();
        int exponent = rounded.precision() - rounded.scale() - 1;
        if (exponent >= LOWEST_PLAIN_EXPONENT && exponent < SIGNIFICANT_DIGITS) {
            return rounded.toPlainString();
        }
        String mantissa = rounded.scaleByPowerOfTen(-exponent).toPlainString();
        return mantissa + (exponent < 0 ? "e-" : "e+") + (Math.abs(exponent) < 10 ? "0" : "") + Math.abs(exponent);
    }
}
