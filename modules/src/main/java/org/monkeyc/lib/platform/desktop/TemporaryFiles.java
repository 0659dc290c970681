package org.monkeyc.lib.platform.desktop;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;

/** Files and folders that go when the process ends. */
public final class TemporaryFiles {
    private TemporaryFiles() {}

    public static Path newFolder() throws IOException {
        Path folder = Files.createTempDirectory("monkeyc-data");
        folder.toFile().deleteOnExit();
        return folder;
    }

    /** Makes the folders above a path. Each is marked before what it holds, as the JVM deletes in the reverse order. */
    public static void prepare(Path path) throws IOException {
        Path parent = Objects.requireNonNull(path.getParent());
        if (!Files.isDirectory(parent)) {
            prepare(parent);
            Files.createDirectory(parent);
        }
        path.toFile().deleteOnExit();
    }
}
