package org.monkeyc.lib.os;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** Questions about single files, and changes to them. Failure is a result, as Monkey programs expect. */
public final class FileOperations {
    private static final int NONE = 0;
    private static final int FILE = 1;
    private static final int FOLDER = 2;

    private FileOperations() {}

    public static int type(String path) {
        if (Locations.packaged(path) != null) {
            return FILE;
        }
        BasicFileAttributes attributes = attributes(path);
        if (attributes == null || attributes.isOther()) {
            return NONE;
        }
        return attributes.isDirectory() ? FOLDER : FILE;
    }

    /** In bytes, up to the largest Int; -1 if there is no such file. */
    public static int size(String path) {
        byte[] packaged = Locations.packaged(path);
        if (packaged != null) {
            return packaged.length;
        }
        BasicFileAttributes attributes = attributes(path);
        return attributes == null ? -1 : (int) Math.min(attributes.size(), Integer.MAX_VALUE);
    }

    /** In seconds since 1970; -1 if there is no such file. */
    public static int time(String path) {
        BasicFileAttributes attributes = attributes(path);
        return attributes == null ? -1 : (int) attributes.lastModifiedTime().to(TimeUnit.SECONDS);
    }

    public static boolean copy(String source, String target) {
        try {
            byte[] packaged = Locations.packaged(source);
            if (packaged != null) {
                Files.write(Locations.resolve(target), packaged);
            } else {
                copy(Locations.resolve(source), Locations.resolve(target));
            }
            return true;
        } catch (IOException e) {
            return false;
        }
    }

    static void copy(Path source, Path target) throws IOException {
        if (Files.isDirectory(source) || Files.isDirectory(target)) {
            throw new IOException("a folder is not a file");
        }
        Files.copy(source, Files.exists(target) ? target.toRealPath() : target, StandardCopyOption.REPLACE_EXISTING);
    }

    /** Whether nothing is at the path afterwards. */
    public static boolean delete(String path) {
        try {
            Path file = Locations.resolve(path);
            if (Files.isDirectory(file, LinkOption.NOFOLLOW_LINKS)) {
                return false;
            }
            Files.delete(file);
            return true;
        } catch (NoSuchFileException e) {
            return Locations.packaged(path) == null;
        } catch (IOException e) {
            return type(path) == NONE;
        }
    }

    private static @Nullable BasicFileAttributes attributes(String path) {
        try {
            return Files.readAttributes(Locations.resolve(path), BasicFileAttributes.class);
        } catch (IOException e) {
            return null;
        }
    }
}
