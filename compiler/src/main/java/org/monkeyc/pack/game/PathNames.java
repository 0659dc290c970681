package org.monkeyc.pack.game;

import java.nio.file.Path;
import java.util.List;

/** Parts of file names, the same in any locale. */
final class PathNames {
    private static final int MOST_NAMES_SHOWN = 5;

    private PathNames() {}

    /** The first few names, for a message. */
    static String some(List<String> names) {
        int shown = Math.min(names.size(), MOST_NAMES_SHOWN);
        return String.join(", ", names.subList(0, shown))
                + (shown < names.size() ? " and " + (names.size() - shown) + " more" : "");
    }

    /** Under the C locale a path's text loses every letter beyond ASCII, but its URI keeps the bytes. */
    static String name(Path path) {
        String whole = path.toUri().getPath();
        int end = whole.length() - (whole.endsWith("/") ? 1 : 0);
        return whole.substring(whole.lastIndexOf('/', end - 1) + 1, end);
    }

    static String withoutExtension(Path path) {
        String name = name(path);
        int dot = name.lastIndexOf('.');
        return dot > 0 ? name.substring(0, dot) : name;
    }

    /** What follows the last dot of the last part, or "". */
    static String extension(String name) {
        int dot = name.lastIndexOf('.');
        return dot > name.lastIndexOf('/') ? name.substring(dot + 1) : "";
    }
}
