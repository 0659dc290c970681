package org.monkeyc.tools.web.page.jdk;

import java.util.Arrays;
import org.monkeyc.tools.web.page.Replaces;
import org.monkeyc.tools.web.page.Script;
import org.monkeyc.tools.web.page.Strings;
import org.teavm.interop.Import;
import org.teavm.jso.JSObject;

/** Floats as text, with the very digits of Java 17. */
@Script("decimals.js")
final class Decimals {
    private static final int FRACTION_BITS = 23;
    private static final int EXPONENT_MASK = 0x7f800000;

    private Decimals() {}

    @Replaces(Float.class)
    static String toString(float value) {
        float size = Math.abs(value);
        // Outside this range the text has an exponent, and a double would not hold the products exactly.
        return size >= 1e-3f && size < 1e7f ? plain(value) : Strings.from(text(value, true));
    }

    @Replaces(Double.class)
    static String toString(double value) {
        return Strings.from(text(value, false));
    }

    @Replaces(String.class)
    static String valueOf(float value) {
        return toString(value);
    }

    @Replaces(String.class)
    static String valueOf(double value) {
        return toString(value);
    }

    @Replaces(StringBuilder.class)
    static StringBuilder append(StringBuilder text, float value) {
        return text.append(toString(value));
    }

    @Replaces(StringBuilder.class)
    static StringBuilder append(StringBuilder text, double value) {
        return text.append(toString(value));
    }

    @Replaces(Float.class)
    static float parseFloat(String text) {
        return (float) parse(text, true);
    }

    @Replaces(Double.class)
    static double parseDouble(String text) {
        return parse(text, false);
    }

    /** The fewest decimals that tell a float from its neighbours. */
    private static String plain(float value) {
        int bits = Float.floatToRawIntBits(value);
        boolean isPowerOfTwo = bits << (Integer.SIZE - FRACTION_BITS) == 0;
        double margin = Float.intBitsToFloat(bits & EXPONENT_MASK) * (isPowerOfTwo ? 0x1p-25 : 0x1p-24);
        double scaled = Math.abs(value);
        int decimals = 0;
        do {
            scaled *= 10;
            margin *= 10;
            decimals++;
        } while (Math.abs(Math.rint(scaled) - scaled) >= margin);
        char[] text = new char[16];
        int start = text.length;
        for (int rest = (int) Math.rint(scaled); rest > 0 || decimals >= 0; rest /= 10) {
            text[--start] = (char) ('0' + rest % 10);
            if (--decimals == 0) {
                text[--start] = '.';
            }
        }
        if (value < 0) {
            text[--start] = '-';
        }
        return Strings.fromArray(Arrays.copyOfRange(text, start, text.length));
    }

    private static double parse(String text, boolean isSingle) {
        double value = number(Strings.of(text), isSingle);
        if (Double.isNaN(value) && !text.trim().endsWith("NaN")) {
            throw new NumberFormatException("For input string: \"" + text + "\"");
        }
        return value;
    }

    @Import(module = "decimals", name = "text")
    private static native JSObject text(double value, boolean isSingle);

    @Import(module = "decimals", name = "number")
    private static native double number(JSObject text, boolean isSingle);
}
