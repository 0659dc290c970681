package org.monkeyc.monkey.check.resolve;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Results that are worked out on first demand, and that a faulty program may make depend on themselves. */
public final class Memo<K, V> {
    private final Map<K, V> results = new HashMap<>();
    private final Set<K> inProgress = new HashSet<>();

    public @Nullable V get(K key) {
        return results.get(key);
    }

    /** False if the work on this key has begun already, so that its result is needed to find itself. */
    public boolean begin(K key) {
        return inProgress.add(key);
    }

    public boolean isInProgress(K key) {
        return inProgress.contains(key);
    }

    public V finish(K key, V result) {
        inProgress.remove(key);
        results.put(key, result);
        return result;
    }
}
