package org.monkeyc.driver;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What a compilation made and did not write to disk.
 *
 * @param classes by internal name
 * @param resources by their path in a jar
 */
public record InMemoryOutput(
        Map<String, byte[]> classes,
        Map<String, byte[]> resources,
        @Nullable String mainClass,
        String listing) {
    static final InMemoryOutput NONE = listing("");

    static InMemoryOutput listing(String text) {
        return new InMemoryOutput(Map.of(), Map.of(), null, text);
    }
}
