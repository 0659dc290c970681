package org.monkeyc.lib.mojo;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.monkeyc.lib.os.Locations;

/** Temporary copies of the game's data folders, made when it first names one, so that every folder function works. */
final class UnpackedFolders {
    private final PackagedFiles files;
    private @Nullable Path root;

    UnpackedFolders(PackagedFiles files) {
        this.files = files;
    }

    /** The plain path of the copy; null if the data has no such folder, or no copy can be made. */
    synchronized @Nullable String find(String path) {
        String folder = files.findFolder(path);
        if (folder == null) {
            return null;
        }
        try {
            if (root == null) {
                root = temporaryFolder();
            }
            for (String name : files.within(folder)) {
                Path copy = Locations.resolve(root + "/" + name);
                if (!Files.exists(copy)) {
                    prepare(copy);
                    Files.write(copy, Objects.requireNonNull(files.read(name)));
                }
            }
            return root + "/" + folder;
        } catch (IOException e) {
            return null;
        }
    }

    static Path temporaryFolder() throws IOException {
        Path folder = Files.createTempDirectory("monkeyc-data");
        folder.toFile().deleteOnExit();
        return folder;
    }

    /** Makes the folders above a path. Each is marked before what it holds, as the JVM deletes in the reverse order. */
    static void prepare(Path path) throws IOException {
        Path parent = Objects.requireNonNull(path.getParent());
        if (!Files.isDirectory(parent)) {
            prepare(parent);
            Files.createDirectory(parent);
        }
        path.toFile().deleteOnExit();
    }
}
