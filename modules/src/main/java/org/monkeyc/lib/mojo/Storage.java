package org.monkeyc.lib.mojo;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.monkeyc.lib.os.Locations;
import org.monkeyc.lib.os.Mount;
import org.monkeyc.lib.os.TextFiles;

/** What the {@code monkey://} paths mean. Any thread may read through them. */
public final class Storage implements Mount {
    private static final String SCHEME = Settings.CERBERUS ? "cerberus://" : "monkey://";
    static final String DATA = SCHEME + "data/";
    private static final String[] WRITABLE = {"internal", "external"};
    static final Storage INSTANCE = new Storage();

    volatile PackagedFiles files = PackagedFiles.ofThisJar();
    private volatile UnpackedFolders folders = new UnpackedFolders(files);

    private Storage() {}

    /** Puts the data prefix before a path that has no root of its own. */
    public static String fixDataPath(String path) {
        mount();
        int slash = path.indexOf('/');
        boolean rooted = slash == 0 || path.startsWith("./") || (slash > 0 && path.charAt(slash - 1) == ':');
        return rooted ? path : DATA + path;
    }

    /** The bytes of a packaged or ordinary file, or null if it cannot be read. */
    public static byte @Nullable [] read(String path) {
        mount();
        return Locations.read(path);
    }

    /** The text of a file, or "" if it cannot be read. */
    public static String readText(String path) {
        mount();
        return TextFiles.load(path);
    }

    /** For when files have come or gone. */
    void readIndex() {
        files = PackagedFiles.ofThisJar();
        folders = new UnpackedFolders(files);
    }

    /** Makes the prefixes work in every module that opens files. */
    static void mount() {
        Locations.install(INSTANCE);
    }

    @Override
    public byte @Nullable [] packaged(String path) {
        return path.startsWith(DATA) ? files.read(path.substring(DATA.length())) : null;
    }

    /** A writable folder is made on first use, so that a game that writes nothing leaves nothing behind. */
    @Override
    public String file(String path) {
        String asFolder = path + "/";
        if (asFolder.startsWith(DATA)) {
            return Objects.requireNonNullElse(folders.find(asFolder.substring(DATA.length())), path);
        }
        for (String area : WRITABLE) {
            String prefix = SCHEME + area + "/";
            if (asFolder.startsWith(prefix)) {
                Path folder = GameFolder.find().resolve(area);
                try {
                    Files.createDirectories(folder);
                } catch (IOException readOnly) {
                    // Opening the file will fail too, and the program handles that.
                }
                return folder + path.substring(prefix.length() - 1);
            }
        }
        return path;
    }
}
