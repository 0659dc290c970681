package org.monkeyc.lib.interop;

import org.jspecify.annotations.Nullable;
import org.monkeyc.runtime.Stop;

/** Takes values out of Java's boxes. Null is zero, as a missing key of a Monkey map is. */
public final class Boxes {
    private Boxes() {}

    public static boolean toBool(@Nullable Object box) {
        if (box instanceof Boolean truth) {
            return truth;
        }
        requireNull(box, "a Bool");
        return false;
    }

    public static long toInteger(@Nullable Object box) {
        if (box instanceof Number number) {
            return number.longValue();
        }
        if (box instanceof Character character) {
            return character;
        }
        requireNull(box, "an Int");
        return 0;
    }

    public static double toFloat(@Nullable Object box) {
        if (box instanceof Number number) {
            return number.doubleValue();
        }
        requireNull(box, "a Float");
        return 0;
    }

    private static void requireNull(@Nullable Object box, String declared) {
        if (box != null) {
            throw new Stop("Java gave a " + box.getClass().getName() + " where the extern declares " + declared);
        }
    }
}
