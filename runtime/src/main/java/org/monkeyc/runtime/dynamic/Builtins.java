package org.monkeyc.runtime.dynamic;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.monkeyc.runtime.Out;

/** Book Monkey's built-in functions, as direct calls reach them. */
public final class Builtins {
    private Builtins() {}

    public static @Nullable Object puts(@Nullable Object[] values) {
        for (Object value : values) {
            Out.print(Display.of(value));
        }
        return null;
    }

    public static long len(@Nullable Object value) {
        if (value instanceof Vector vector) {
            return vector.size();
        }
        if (value != null && Text.isString(value)) {
            return Text.utf8Length(value);
        }
        throw Values.misuse("len needs an array or a string, not {}", value);
    }

    public static @Nullable Object first(@Nullable Object array) {
        return vector(array, "first").get(0);
    }

    public static @Nullable Object last(@Nullable Object array) {
        Vector vector = vector(array, "last");
        return vector.get(vector.size() - 1L);
    }

    public static @Nullable Object rest(@Nullable Object array) {
        return vector(array, "rest").rest();
    }

    public static Object push(@Nullable Object array, @Nullable Object value) {
        return vector(array, "push").push(value);
    }

    public static Object keys(@Nullable Object hash) {
        return column(hash(hash, "keys"), true);
    }

    public static Object values(@Nullable Object hash) {
        return column(hash(hash, "values"), false);
    }

    public static Object add(@Nullable Object hash, @Nullable Object key, @Nullable Object value) {
        return hash(hash, "add").with(Hash.key(key), value);
    }

    private static Object column(Hash hash, boolean ofKeys) {
        List<Hash.Entry> entries = Display.sortedEntries(hash);
        @Nullable Object[] column = new Object[entries.size()];
        for (int i = 0; i < column.length; i++) {
            column[i] = ofKeys ? entries.get(i).key() : entries.get(i).value();
        }
        return Vector.of(column);
    }

    private static Vector vector(@Nullable Object value, String function) {
        if (value instanceof Vector vector) {
            return vector;
        }
        throw Values.misuse(function + " needs an array, not {}", value);
    }

    private static Hash hash(@Nullable Object value, String function) {
        if (value instanceof Hash hash) {
            return hash;
        }
        throw Values.misuse(function + " needs a hash, not {}", value);
    }
}
