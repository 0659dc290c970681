package org.monkeyc.pack;

import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What a jar is to carry.
 *
 * @param platforms whose native libraries to include, if the program needs any; empty means all that are installed
 * @param thinRuntimeJar if not null, the runtime is left out, and the manifest looks for it at this path from the jar
 */
public record PackOptions(Set<Platform> platforms, @Nullable String thinRuntimeJar) {
    public static final PackOptions DEFAULT = new PackOptions(Set.of(), null);
}
