package org.monkeyc.ship;

import java.nio.file.Path;

/** A system, and where its packages keep their parts. These are jpackage's places, whoever writes the launcher. */
enum OperatingSystem {
    LINUX,
    WINDOWS,
    MACOS;

    /** The folder that holds {@code app} and {@code runtime}. */
    Path contents(Path root, String name) {
        return switch (this) {
            case LINUX -> root.resolve("lib");
            case WINDOWS -> root;
            case MACOS -> root.resolve(name + ".app/Contents");
        };
    }

    /** {@code extension} matters only to Windows. */
    Path launcher(Path root, String name, String extension) {
        return switch (this) {
            case LINUX -> root.resolve("bin/" + name);
            case WINDOWS -> root.resolve(name + extension);
            case MACOS -> contents(root, name).resolve("MacOS/" + name);
        };
    }
}
