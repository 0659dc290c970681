package org.monkeyc.tools.web.page.jdk;

import java.util.Collections;
import java.util.Formatter;
import java.util.List;
import java.util.Random;
import org.monkeyc.tools.web.page.Replaces;

/** What {@code java.util} promises and TeaVM does not keep: that a seed gives the same numbers everywhere, and %n. */
final class Utilities {
    private Utilities() {}

    @Replaces(Random.class)
    static int nextInt(Random random, int bound) {
        if (bound <= 0) {
            throw new IllegalArgumentException("bound must be positive");
        }
        while (true) {
            long drawn = Integer.toUnsignedLong(random.nextInt()) >> 1;
            if (Integer.bitCount(bound) == 1) {
                return (int) ((drawn * bound) >> (Integer.SIZE - 1));
            }
            // The last, partial run of numbers would favour the low results.
            if (drawn - drawn % bound + bound - 1 <= Integer.MAX_VALUE) {
                return (int) (drawn % bound);
            }
        }
    }

    @Replaces(Random.class)
    static boolean nextBoolean(Random random) {
        return random.nextInt() < 0;
    }

    @Replaces(Collections.class)
    static void shuffle(List<?> list, Random random) {
        for (int last = list.size() - 1; last > 0; last--) {
            Collections.swap(list, last, random.nextInt(last + 1));
        }
    }

    @Replaces(Formatter.class)
    static Formatter format(Formatter out, String format, Object[] values) {
        StringBuilder plain = new StringBuilder(format);
        for (int at = plain.indexOf("%"); at >= 0 && at + 1 < plain.length(); at = plain.indexOf("%", at + 1)) {
            if (plain.charAt(at + 1) == 'n') {
                plain.replace(at, at + 2, "\n");
            } else {
                at++;
            }
        }
        return out.format(out.locale(), plain.toString(), values);
    }
}
