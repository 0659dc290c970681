package org.monkeyc.pack;

import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What a jar is to carry.
 *
 * @param platforms whose native libraries to include, if the program needs any; empty means all that are installed
 * @param thinRuntimeJar if not null, the runtime is left out, and the manifest looks for it at this path from the jar
 * @param resourceFolders those folders of the class path whose files the program's loaders are to see
 */
public record PackOptions(Set<Platform> platforms, @Nullable String thinRuntimeJar, List<Path> resourceFolders) {
    public static final PackOptions DEFAULT = new PackOptions(Set.of(), null);

    public PackOptions(Set<Platform> platforms, @Nullable String thinRuntimeJar) {
        this(platforms, thinRuntimeJar, List.of());
    }

    /** For a jar that only this machine will run: it stands alone, and has no other system's libraries. */
    public PackOptions forThisSystem() {
        String name = System.getProperty("os.name", "");
        String system = name.startsWith("Windows") ? "windows" : name.startsWith("Mac") ? "macos" : "linux";
        Set<Platform> own = EnumSet.allOf(Platform.class);
        own.removeIf(platform -> !platform.label().startsWith(system));
        return new PackOptions(own, null, resourceFolders);
    }
}
