package org.monkeyc.driver;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.monkeyc.monkey.load.ProgramModules;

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
        String listing,
        @Nullable ProgramModules modules) {
    static final InMemoryOutput NONE = listing("");

    InMemoryOutput(
            Map<String, byte[]> classes, Map<String, byte[]> resources, @Nullable String mainClass, String listing) {
        this(classes, resources, mainClass, listing, null);
    }

    static InMemoryOutput of(ProgramModules modules) {
        return new InMemoryOutput(Map.of(), Map.of(), null, "", modules);
    }

    static InMemoryOutput listing(String text) {
        return new InMemoryOutput(Map.of(), Map.of(), null, text);
    }
}
