package org.monkeyc.lib.os;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** The program's environment variables. A JVM cannot change its own, so the changes are kept here. */
public final class Environment {
    /** An empty value marks a variable that has been removed. */
    private static final Map<String, String> CHANGES = new ConcurrentHashMap<>();

    private Environment() {}

    public static String get(String name) {
        String value = CHANGES.get(name);
        if (value == null) {
            value = System.getenv(name);
        }
        return value == null ? "" : value;
    }

    public static boolean set(String name, String value) {
        if (name.isEmpty() || name.indexOf('=') >= 0 || name.indexOf(0) >= 0 || value.indexOf(0) >= 0) {
            return false;
        }
        CHANGES.put(name, value);
        return true;
    }

    static void applyTo(Map<String, String> inherited) {
        for (Map.Entry<String, String> change : CHANGES.entrySet()) {
            if (change.getValue().isEmpty()) {
                inherited.remove(change.getKey());
            } else {
                inherited.put(change.getKey(), change.getValue());
            }
        }
    }
}
