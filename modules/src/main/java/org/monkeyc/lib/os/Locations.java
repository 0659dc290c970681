package org.monkeyc.lib.os;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Finds what a program's path names. A JVM cannot change its working directory, so the current folder is kept here. */
public final class Locations {
    private static volatile Path current = Path.of("").toAbsolutePath();
    private static volatile @Nullable Mount mount;

    private Locations() {}

    /** From now on, every module's paths go through the mount. */
    public static void install(Mount newMount) {
        mount = newMount;
    }

    /** The absolute path. Throws for the empty path and for impossible names, where there can be no file. */
    public static Path resolve(String path) throws NoSuchFileException {
        PendingWrites.flush();
        Mount installed = mount;
        String plain = installed == null ? path : installed.file(path);
        if (plain.isEmpty()) {
            throw new NoSuchFileException(path);
        }
        try {
            return FileNames.resolve(current, plain);
        } catch (IllegalArgumentException e) {
            throw new NoSuchFileException(path, null, e.getMessage());
        }
    }

    /** The contents of a file inside the program; null for any other path. */
    public static byte @Nullable [] packaged(String path) {
        Mount installed = mount;
        byte[] mounted = installed == null ? null : installed.packaged(path);
        return mounted != null ? mounted : IncludedFiles.read(path);
    }

    /** The contents of a packaged or ordinary file; null if it cannot be read. */
    public static byte @Nullable [] read(String path) {
        try {
            byte[] packaged = packaged(path);
            return packaged != null ? packaged : Files.readAllBytes(resolve(path));
        } catch (IOException e) {
            return null;
        }
    }

    static Path current() {
        return current;
    }

    public static String currentFolder() {
        return FileNames.text(current);
    }

    public static boolean changeFolder(String path) {
        try {
            Path folder = resolve(path).toRealPath();
            if (!Files.isDirectory(folder)) {
                return false;
            }
            current = folder;
            return true;
        } catch (IOException e) {
            return false;
        }
    }

    /** Resolves links as far as the path exists, and the rest as text. */
    public static String realPath(String path) {
        try {
            return FileNames.text(real(path.isEmpty() ? current : resolve(path)));
        } catch (NoSuchFileException e) {
            return path;
        }
    }

    private static Path real(Path absolute) {
        try {
            return absolute.toRealPath();
        } catch (IOException e) {
            Path parent = absolute.getParent();
            return parent == null
                    ? absolute
                    : real(parent).resolve(absolute.getFileName()).normalize();
        }
    }
}
