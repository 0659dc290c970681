package org.monkeyc.monkey.check.symbols;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** What one room knows about each symbol. It is an array, because hash maps made checking a third slower. */
public final class Table<K extends Numbered, V> {
    private @Nullable Object[] values = new Object[256];

    @SuppressWarnings("unchecked") // Only put stores into the array.
    public @Nullable V get(K key) {
        int number = key.number();
        return number < values.length ? (V) values[number] : null;
    }

    public V getOrDefault(K key, V absent) {
        V value = get(key);
        return value != null ? value : absent;
    }

    public boolean containsKey(K key) {
        return get(key) != null;
    }

    public void put(K key, V value) {
        int number = key.number();
        if (number >= values.length) {
            values = Arrays.copyOf(values, number * 2);
        }
        values[number] = value;
    }
}
