package org.monkeyc.ship;

import java.io.IOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** Operations on whole folders. */
public final class Folders {
    private Folders() {}

    static List<Path> children(Path folder) throws IOException {
        try (Stream<Path> children = Files.list(folder)) {
            return children.sorted().toList();
        }
    }

    /** The folder and all in it, with each folder before what it holds. */
    static List<Path> walk(Path folder, FileVisitOption... options) throws IOException {
        try (Stream<Path> paths = Files.walk(folder, options)) {
            return paths.sorted().toList();
        }
    }

    /** With slashes, on every system. */
    static String relativeName(Path folder, Path inside) {
        return folder.relativize(inside)
                .toString()
                .replace(folder.getFileSystem().getSeparator(), "/");
    }

    /** Copies what links lead to, as Linux distributions keep parts of their Java elsewhere. */
    static void copy(Path from, Path to) throws IOException {
        for (Path path : walk(from, FileVisitOption.FOLLOW_LINKS)) {
            Path copy = to.resolve(relativeName(from, path));
            if (Files.isDirectory(path)) {
                Files.createDirectories(copy);
            } else if (Files.isRegularFile(path)) {
                Files.copy(path, copy);
                if (Executables.needsPermission(copy)) {
                    copy.toFile().setExecutable(true, false);
                }
            }
        }
    }

    /** Follows no link. */
    public static void delete(Path folder) throws IOException {
        for (Path path : walk(folder).stream().sorted(Comparator.reverseOrder()).toList()) {
            // Windows deletes no file that is read-only, as a class-data archive is.
            if (!path.toFile().delete() && !Files.isSymbolicLink(path)) {
                path.toFile().setWritable(true);
                Files.deleteIfExists(path);
            }
        }
    }
}
