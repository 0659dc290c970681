package org.monkeyc.driver;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.monkeyc.monkey.load.ProgramModules;
import org.monkeyc.source.SourceFile;

/**
 * What a compilation made and did not write to disk.
 *
 * @param classes by internal name
 * @param resources by their path in a jar
 * @param sources the file of each generated class, even if the class was written to disk
 */
public record InMemoryOutput(
        Map<String, byte[]> classes,
        Map<String, byte[]> resources,
        Map<String, SourceFile> sources,
        @Nullable String mainClass,
        String listing,
        @Nullable ProgramModules modules) {
    static final InMemoryOutput NONE = listing("");

    static InMemoryOutput of(ProgramModules modules) {
        return new InMemoryOutput(Map.of(), Map.of(), Map.of(), null, "", modules);
    }

    static InMemoryOutput listing(String text) {
        return new InMemoryOutput(Map.of(), Map.of(), Map.of(), null, text, null);
    }
}
