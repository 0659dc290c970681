package org.monkeyc.lib.os;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.monkeyc.runtime.Resources;

/**
 * The files that Cerberus X's {@code Include} would have copied beside the program, and the resources of a Java build.
 * They seem to lie in the folder where the program started, unless a real file is in their place.
 */
final class IncludedFiles {
    private static final String ROOT = "org/monkeyc/included/";

    /** A game's data is not packed twice, and its {@code data/} folder lies here. */
    private static final String GAME = "org/monkeyc/game/";

    /** Each stands between two line feeds. */
    private static final String NAMES = names();

    private IncludedFiles() {}

    static byte @Nullable [] read(String path) {
        try {
            String name = NAMES.isEmpty() ? null : nameOf(path);
            if (name == null || !NAMES.contains("\n" + name + "\n")) {
                return null;
            }
            byte[] contents = Resources.read(IncludedFiles.class, ROOT + "files/" + name);
            contents = contents != null ? contents : Resources.read(IncludedFiles.class, GAME + name);
            return contents != null ? contents : Resources.read(IncludedFiles.class, name);
        } catch (IOException e) {
            return null;
        }
    }

    /** The path from the folder where the program started; null if it leads elsewhere, or to a real file. */
    private static @Nullable String nameOf(String path) throws IOException {
        Path file = Locations.resolve(path).normalize();
        Path start = Path.of("").toAbsolutePath();
        if (!file.startsWith(start) || Files.exists(file)) {
            return null;
        }
        String below = FileNames.text(file).substring(FileNames.text(start).length());
        return below.startsWith("/") ? below.substring(1) : below;
    }

    private static String names() {
        try {
            byte[] index = Resources.read(IncludedFiles.class, ROOT + "index");
            return index == null ? "" : "\n" + new String(index, StandardCharsets.UTF_8) + "\n";
        } catch (IOException e) {
            return "";
        }
    }
}
