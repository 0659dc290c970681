package org.monkeyc.lib.mojo;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.monkeyc.lib.game.PackagedFiles;
import org.monkeyc.lib.os.Locations;
import org.monkeyc.lib.os.Mount;
import org.monkeyc.lib.os.TextFiles;
import org.monkeyc.lib.platform.storage.GameFolders;

/** What the {@code monkey://} paths mean. Any thread may read through them. */
public final class Storage implements Mount {
    private static final String DATA = PackagedFiles.prefix();
    private static final String SCHEME = DATA.substring(0, DATA.indexOf("data/"));
    private static final String[] WRITABLE = {"internal", "external"};
    private static final Storage INSTANCE = new Storage();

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

    /** Makes the prefixes work in every module that opens files. */
    static void mount() {
        Locations.install(INSTANCE);
    }

    @Override
    public byte @Nullable [] packaged(String path) {
        String name = PackagedFiles.nameOf(path);
        return name == null ? null : PackagedFiles.read(name);
    }

    @Override
    public String file(String path) {
        String asFolder = path + "/";
        if (asFolder.startsWith(DATA)) {
            return Objects.requireNonNullElse(GameFolders.ofData(asFolder.substring(DATA.length())), path);
        }
        for (String area : WRITABLE) {
            String prefix = SCHEME + area + "/";
            if (asFolder.startsWith(prefix)) {
                return GameFolders.writable(area) + path.substring(prefix.length() - 1);
            }
        }
        return path;
    }
}
