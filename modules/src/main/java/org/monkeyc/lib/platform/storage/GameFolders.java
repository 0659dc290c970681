package org.monkeyc.lib.platform.storage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.monkeyc.lib.game.PackagedFiles;
import org.monkeyc.lib.platform.desktop.GameFolder;

/** The real folders that a game's {@code monkey://} paths stand for. Any thread may ask. */
public final class GameFolders {
    private static @Nullable UnpackedFolders unpacked;

    private GameFolders() {}

    /** The plain path of a folder within the data; null if it has none such. */
    public static synchronized @Nullable String ofData(String folder) {
        if (unpacked == null || unpacked.files != PackagedFiles.current()) {
            unpacked = new UnpackedFolders(PackagedFiles.current());
        }
        return unpacked.find(folder);
    }

    /** It is made on first use, so that a game that writes nothing leaves nothing behind. */
    public static String writable(String area) {
        Path folder = GameFolder.find().resolve(area);
        try {
            Files.createDirectories(folder);
        } catch (IOException readOnly) {
            // Opening the file will fail too, and the program handles that.
        }
        return folder.toString();
    }
}
