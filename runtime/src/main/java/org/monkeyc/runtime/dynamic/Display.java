package org.monkeyc.runtime.dynamic;

import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.monkeyc.runtime.Out;

/** How values are printed. */
public final class Display {
    private Display() {}

    /** Prints a value on a line, or nothing at all for null. */
    public static @Nullable Object echo(@Nullable Object value) {
        if (value != null) {
            Out.print(of(value));
        }
        return null;
    }

    static String of(@Nullable Object value) {
        StringBuilder text = new StringBuilder();
        append(text, value);
        return text.toString();
    }

    /** The entries in the order in which they print: that of their keys' text, by code point. */
    static List<Hash.Entry> sortedEntries(Hash hash) {
        List<Hash.Entry> entries = hash.entries();
        entries.sort(new PrintedOrder());
        return entries;
    }

    private static void append(StringBuilder text, @Nullable Object value) {
        if (value instanceof String string) {
            text.append('"').append(string).append('"');
        } else if (value instanceof Vector vector) {
            text.append('[');
            for (int i = 0; i < vector.size(); i++) {
                append(text.append(i == 0 ? "" : ", "), vector.get(i));
            }
            text.append(']');
        } else if (value instanceof Hash hash) {
            text.append('{');
            String separator = "";
            for (Hash.Entry entry : sortedEntries(hash)) {
                append(text.append(separator), entry.key());
                append(text.append(": "), entry.value());
                separator = ", ";
            }
            text.append('}');
        } else {
            text.append(value);
        }
    }

    private static final class PrintedOrder implements Comparator<Hash.Entry> {
        @Override
        public int compare(Hash.Entry first, Hash.Entry second) {
            // The colon takes part, which is why 10 comes before 1.
            String a = of(first.key()).concat(":");
            String b = of(second.key()).concat(":");
            for (int i = 0; i < Math.min(a.length(), b.length()); i++) {
                if (a.charAt(i) != b.charAt(i)) {
                    return Integer.compare(a.codePointAt(i), b.codePointAt(i));
                }
            }
            return Integer.compare(a.length(), b.length());
        }
    }
}
