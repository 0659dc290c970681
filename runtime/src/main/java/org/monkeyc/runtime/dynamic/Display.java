package org.monkeyc.runtime.dynamic;

import java.util.Arrays;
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
        Labelled[] labelled = new Labelled[entries.size()];
        for (int i = 0; i < labelled.length; i++) {
            // The colon takes part, which is why 10 comes before 1.
            labelled[i] = new Labelled(of(entries.get(i).key()).concat(":"), entries.get(i));
        }
        Arrays.sort(labelled);
        for (int i = 0; i < labelled.length; i++) {
            entries.set(i, labelled[i].entry());
        }
        return entries;
    }

    private static void append(StringBuilder text, @Nullable Object value) {
        if (Text.isString(value)) {
            text.append('"').append(value).append('"');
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

    private record Labelled(String label, Hash.Entry entry) implements Comparable<Labelled> {
        @Override
        public int compareTo(Labelled other) {
            String a = label;
            String b = other.label;
            for (int i = 0; i < Math.min(a.length(), b.length()); i++) {
                if (a.charAt(i) != b.charAt(i)) {
                    return Integer.compare(a.codePointAt(i), b.codePointAt(i));
                }
            }
            return Integer.compare(a.length(), b.length());
        }
    }
}
