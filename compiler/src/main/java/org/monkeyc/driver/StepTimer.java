package org.monkeyc.driver;

import java.util.LinkedHashMap;
import java.util.Map;

/** Knows which step a compilation is in, and how long each took. */
final class StepTimer {
    private final Map<String, Long> nanos = new LinkedHashMap<>();
    private String current = "start";
    private long since = System.nanoTime();

    void begin(String step) {
        end();
        current = step;
    }

    String current() {
        return current;
    }

    /** Ends the current step, and gives the time of each. */
    Map<String, Long> end() {
        long now = System.nanoTime();
        nanos.put(current, nanos.getOrDefault(current, 0L) + now - since);
        since = now;
        return nanos;
    }
}
