package org.monkeyc.lib.mojo;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** What the {@code monkey://} paths mean. Any thread may read through them. */
public final class Storage {
    private static final String SCHEME = Settings.CERBERUS ? "cerberus://" : "monkey://";
    private static final String DATA = SCHEME + "data/";
    private static final String[] WRITABLE = {"internal", "external"};
    private static final PackagedFiles PACKAGED = PackagedFiles.ofThisJar();

    private Storage() {}

    /** Puts the data prefix before a path that has no root of its own. */
    public static String fixDataPath(String path) {
        int slash = path.indexOf('/');
        boolean rooted = slash == 0 || path.startsWith("./") || (slash > 0 && path.charAt(slash - 1) == ':');
        return rooted ? path : DATA + path;
    }

    /** The bytes of a packaged or ordinary file, or null if it cannot be read. */
    public static byte @Nullable [] read(String path) {
        if (path.startsWith(DATA)) {
            return packaged(path);
        }
        try {
            return Files.readAllBytes(Path.of(file(path)));
        } catch (IOException | InvalidPathException unreadable) {
            return null;
        }
    }

    /** The text of a file, or "" if it cannot be read. */
    public static String readText(String path) {
        byte[] bytes = read(path);
        return bytes == null ? "" : TextFiles.decode(bytes);
    }

    static byte @Nullable [] packaged(String path) {
        return path.startsWith(DATA) ? PACKAGED.read(path.substring(DATA.length())) : null;
    }

    /** The real path for a writable prefix, whose folder is made now if need be. Other paths stay as they are. */
    static String file(String path) {
        for (String area : WRITABLE) {
            String prefix = SCHEME + area + "/";
            if (path.startsWith(prefix)) {
                Path folder = GameFolder.find().resolve(area);
                try {
                    Files.createDirectories(folder);
                } catch (IOException readOnly) {
                    // Opening the file will fail too, and the program handles that.
                }
                return folder + "/" + path.substring(prefix.length());
            }
        }
        return path;
    }
}
