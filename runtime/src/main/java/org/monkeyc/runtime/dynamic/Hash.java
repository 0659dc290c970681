package org.monkeyc.runtime.dynamic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * An immutable hash table. A small one is a flat list of pairs, which suits the many that stand for records. A larger
 * one is a trie of those, so that {@link #with} copies only one path.
 */
public final class Hash {
    /** Up to here a linear search beats hashing. */
    private static final int FLAT_PAIRS = 8;

    private static final int BITS_PER_LEVEL = 4;
    private static final int WIDTH = 1 << BITS_PER_LEVEL;
    private static final Hash EMPTY = new Hash(new Object[0], null);

    /** A key and its value. */
    record Entry(Object key, @Nullable Object value) {}

    /** Keys and values in turn; empty when there are children. */
    private final @Nullable Object[] pairs;

    private final Hash @Nullable [] children;

    private Hash(@Nullable Object[] pairs, Hash @Nullable [] children) {
        this.pairs = pairs;
        this.children = children;
    }

    /** Takes over checked keys and their values, given in turn. Of repeated keys the last wins. */
    public static Object of(@Nullable Object[] pairs) {
        return pairs.length <= 2 * FLAT_PAIRS && hasDistinctKeys(pairs)
                ? new Hash(pairs, null)
                : EMPTY.withAll(pairs, 0);
    }

    /** Gives the key that a value stands for, or stops the program if it can be none. */
    public static Object key(@Nullable Object value) {
        if (value instanceof String || value instanceof Long || value instanceof Boolean) {
            return value;
        }
        if (value instanceof Text text) {
            return text.toString();
        }
        throw Values.misuse("a key must be an integer, a boolean or a string, not {}", value);
    }

    @Nullable
    Object get(Object key) {
        Hash node = this;
        for (int shift = 0; node.children != null; shift += BITS_PER_LEVEL) {
            node = node.children[branch(key, shift)];
        }
        int at = find(node.pairs, node.pairs.length, key);
        return at < 0 ? null : node.pairs[at + 1];
    }

    Hash with(Object key, @Nullable Object value) {
        return with(key, value, 0);
    }

    private Hash with(Object key, @Nullable Object value, int shift) {
        if (children != null) {
            Hash[] changed = children.clone();
            int branch = branch(key, shift);
            changed[branch] = children[branch].with(key, value, shift + BITS_PER_LEVEL);
            return new Hash(pairs, changed);
        }
        int found = find(pairs, pairs.length, key);
        int at = found < 0 ? pairs.length : found;
        @Nullable Object[] changed = Arrays.copyOf(pairs, Math.max(pairs.length, at + 2));
        changed[at] = key;
        changed[at + 1] = value;
        if (changed.length <= 2 * FLAT_PAIRS || shift >= Integer.SIZE) {
            return new Hash(changed, null);
        }
        Hash[] empties = new Hash[WIDTH];
        Arrays.fill(empties, EMPTY);
        return new Hash(EMPTY.pairs, empties).withAll(changed, shift);
    }

    /** The entries, in no particular order. */
    List<Entry> entries() {
        List<Entry> entries = new ArrayList<>();
        addEntriesTo(entries);
        return entries;
    }

    private void addEntriesTo(List<Entry> entries) {
        for (int at = 0; at < pairs.length; at += 2) {
            entries.add(new Entry(keyAt(pairs, at), pairs[at + 1]));
        }
        if (children != null) {
            for (Hash child : children) {
                child.addEntriesTo(entries);
            }
        }
    }

    private Hash withAll(@Nullable Object[] more, int shift) {
        Hash hash = this;
        for (int at = 0; at < more.length; at += 2) {
            hash = hash.with(keyAt(more, at), more[at + 1], shift);
        }
        return hash;
    }

    private static int branch(Object key, int shift) {
        return (key.hashCode() >>> shift) & (WIDTH - 1);
    }

    private static boolean hasDistinctKeys(@Nullable Object[] pairs) {
        for (int at = 2; at < pairs.length; at += 2) {
            if (find(pairs, at, keyAt(pairs, at)) >= 0) {
                return false;
            }
        }
        return true;
    }

    private static int find(@Nullable Object[] pairs, int end, Object key) {
        // Keys are mostly literals, which are interned, so identity usually finds them without comparing any text.
        for (int at = 0; at < end; at += 2) {
            if (pairs[at] == key) {
                return at;
            }
        }
        for (int at = 0; at < end; at += 2) {
            if (key.equals(pairs[at])) {
                return at;
            }
        }
        return -1;
    }

    private static Object keyAt(@Nullable Object[] pairs, int at) {
        return Objects.requireNonNull(pairs[at]);
    }
}
