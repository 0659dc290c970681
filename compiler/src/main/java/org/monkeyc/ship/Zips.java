package org.monkeyc.ship;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.ProviderNotFoundException;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Map;

/** Writes zip files through the JDK's zip file system, which alone can record permissions. */
final class Zips {
    private Zips() {}

    /** All goes into one folder of that name. A link becomes a copy, which every tool can unpack. */
    static void archive(Path folder, String name, Path zip) throws IOException {
        try (FileSystem entries = open(zip)) {
            for (Path path : Folders.walk(folder)) {
                Path entry = entries.getPath(name, Folders.relativeName(folder, path));
                boolean isFolder = Files.isDirectory(path);
                if (isFolder) {
                    Files.createDirectory(entry);
                } else {
                    Files.copy(path.toRealPath(), entry);
                }
                String mode = isFolder || Executables.needsPermission(path) ? "rwxr-xr-x" : "rw-r--r--";
                Files.setPosixFilePermissions(entry, PosixFilePermissions.fromString(mode));
            }
        }
    }

    static void add(Path zip, String name, byte[] content) throws IOException {
        try (FileSystem entries = open(zip)) {
            Files.write(entries.getPath(name), content);
        }
    }

    private static FileSystem open(Path zip) throws IOException {
        try {
            return FileSystems.newFileSystem(zip, Map.of("create", true, "enablePosixFileAttributes", true));
        } catch (ProviderNotFoundException e) {
            throw new IOException("the Java in use cannot write zip files, as it lacks the module jdk.zipfs", e);
        }
    }
}
