package org.monkeyc.lib.original;

import java.util.Arrays;
import org.monkeyc.runtime.Out;
import org.monkeyc.runtime.Stop;
import org.monkeyc.runtime.Text;

/** Output, errors and strings. */
public final class bb_std_lang {
    public static final boolean[] emptyBoolArray = {};
    public static final int[] emptyIntArray = {};
    public static final float[] emptyFloatArray = {};
    public static final String[] emptyStringArray = {};

    private bb_std_lang() {}

    public static int print(String line) {
        return Out.print(line);
    }

    public static int debugLog(String line) {
        return Out.print(line);
    }

    public static int error(String message) {
        return Stop.error(message);
    }

    public static String[] stringArray(int length) {
        String[] strings = new String[length];
        Arrays.fill(strings, "");
        return strings;
    }

    public static String[] split(String text, String separator) {
        return Text.split(text, separator);
    }

    public static String join(String separator, String[] parts) {
        return Text.join(separator, parts);
    }

    public static String replace(String text, String old, String with) {
        return Text.replace(text, old, with);
    }

    public static String fromChars(int[] codes) {
        return Text.fromChars(codes);
    }

    public static int[] toChars(String text) {
        return Text.toChars(text);
    }
}
