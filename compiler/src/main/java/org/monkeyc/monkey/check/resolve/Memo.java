package org.monkeyc.monkey.check.resolve;

import java.util.BitSet;
import org.jspecify.annotations.Nullable;
import org.monkeyc.monkey.check.symbols.Numbered;
import org.monkeyc.monkey.check.symbols.Table;

/** Results that are worked out on first demand, and that a faulty program may make depend on themselves. */
public final class Memo<K extends Numbered, V> {
    private final Table<K, V> results = new Table<>();
    private final BitSet begun = new BitSet();

    public @Nullable V get(K key) {
        return results.get(key);
    }

    /** False if the work on this key has begun already, so that its result is needed to find itself. */
    public boolean begin(K key) {
        boolean isNew = !isInProgress(key);
        begun.set(key.number());
        return isNew;
    }

    public boolean isInProgress(K key) {
        return begun.get(key.number()) && !results.containsKey(key);
    }

    public V finish(K key, V result) {
        results.put(key, result);
        return result;
    }
}
