package org.monkeyc.lib.os;

import java.util.Comparator;
import java.util.Map;
import java.util.TreeMap;

/** The program's environment variables. A JVM cannot change its own, so the changes are kept here. */
public final class Environment {
    private static final Comparator<String> NAMES =
            Host.isWindows() ? String.CASE_INSENSITIVE_ORDER : Comparator.naturalOrder();

    /** An empty value marks a variable that has been removed. */
    private static final Map<String, String> CHANGES = new TreeMap<>(NAMES);

    private Environment() {}

    public static synchronized String get(String name) {
        String value = CHANGES.get(name);
        if (value == null) {
            value = System.getenv(name);
        }
        return value == null ? "" : value;
    }

    public static synchronized boolean set(String name, String value) {
        if (name.isEmpty() || name.indexOf('=') >= 0 || name.indexOf(0) >= 0 || value.indexOf(0) >= 0) {
            return false;
        }
        CHANGES.put(name, value);
        return true;
    }

    static synchronized void applyTo(Map<String, String> inherited) {
        // Java's copy minds letter case even on Windows, where Path and PATH would both reach the child.
        inherited.keySet().removeIf(CHANGES::containsKey);
        for (Map.Entry<String, String> change : CHANGES.entrySet()) {
            if (!change.getValue().isEmpty()) {
                inherited.put(change.getKey(), change.getValue());
            }
        }
    }
}
