package org.monkeyc.lib.platform.storage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.monkeyc.lib.game.PackagedFiles;
import org.monkeyc.lib.os.Locations;
import org.monkeyc.lib.platform.desktop.TemporaryFiles;

/** Temporary copies of the game's data folders, made when it first names one, so that every folder function works. */
final class UnpackedFolders {
    final PackagedFiles files;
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
                root = TemporaryFiles.newFolder();
            }
            for (String name : files.within(folder)) {
                Path copy = Locations.resolve(root + "/" + name);
                if (!Files.exists(copy)) {
                    TemporaryFiles.prepare(copy);
                    Files.write(copy, Objects.requireNonNull(PackagedFiles.read(name)));
                }
            }
            return root + "/" + folder;
        } catch (IOException e) {
            return null;
        }
    }
}
