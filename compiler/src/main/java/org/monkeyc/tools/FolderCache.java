package org.monkeyc.tools;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Comparator;
import java.util.stream.Stream;

/** Makes folders that are either whole or absent, whatever fails, is interrupted or runs at the same time. */
public final class FolderCache {
    private FolderCache() {}

    /** What fills a folder. */
    public interface Maker {
        /** Works in an empty folder, and gives the folder inside it that is to be kept. */
        Path make(Path scratch) throws IOException;
    }

    /** Makes the folder unless it exists. This is synchronized because a file lock holds off only other processes. */
    public static synchronized void ensure(Path folder, Maker maker) throws IOException {
        Path scratch = folder.resolveSibling(folder.getFileName() + ".part");
        Path lock = folder.resolveSibling(folder.getFileName() + ".lock");
        Files.createDirectories(folder.resolveSibling(""));
        try (FileChannel channel = FileChannel.open(lock, StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
            channel.lock();
            if (Files.isDirectory(folder)) {
                return;
            }
            delete(scratch);
            try {
                // A child of a killed process may still be writing, so each try has a folder of its own.
                Path own = Files.createTempDirectory(Files.createDirectories(scratch), "");
                Files.move(maker.make(own), folder, StandardCopyOption.ATOMIC_MOVE);
            } finally {
                delete(scratch);
            }
        }
    }

    /** What cannot be deleted now does no harm, and goes the next time. */
    private static void delete(Path folder) throws IOException {
        if (Files.exists(folder, LinkOption.NOFOLLOW_LINKS)) {
            try (Stream<Path> paths = Files.walk(folder)) {
                paths.sorted(Comparator.reverseOrder())
                        .forEach(path -> path.toFile().delete());
            }
        }
    }
}
