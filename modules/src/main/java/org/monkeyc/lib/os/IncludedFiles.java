package org.monkeyc.lib.os;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The files that Cerberus X's {@code Include} would have copied beside the program. They seem to lie in the folder
 * where the program started, unless a real file is in their place.
 */
final class IncludedFiles {
    private static final String ROOT = "org/monkeyc/included/";

    /** A game's data is not packed twice, and its {@code data/} folder lies here. */
    private static final String GAME = "org/monkeyc/game/";

    private static final List<String> NAMES = names();

    private IncludedFiles() {}

    static byte @Nullable [] read(String path) {
        if (NAMES.isEmpty()) {
            return null;
        }
        try {
            Path file = Locations.resolve(path).normalize();
            Path start = Path.of("").toAbsolutePath();
            if (!file.startsWith(start) || Files.exists(file)) {
                return null;
            }
            String below = FileNames.text(file).substring(FileNames.text(start).length());
            String name = below.startsWith("/") ? below.substring(1) : below;
            if (!NAMES.contains(name)) {
                return null;
            }
            byte[] contents = resource(ROOT + "files/" + name);
            return contents != null ? contents : resource(GAME + name);
        } catch (IOException e) {
            return null;
        }
    }

    private static List<String> names() {
        try {
            byte[] index = resource(ROOT + "index");
            return index == null ? List.of() : List.of(new String(index, StandardCharsets.UTF_8).split("\n", -1));
        } catch (IOException e) {
            return List.of();
        }
    }

    /** Asking the module, not the class, looks in the open jar alone, so that finding nothing is quick. */
    private static byte @Nullable [] resource(String name) throws IOException {
        try (InputStream in = IncludedFiles.class.getModule().getResourceAsStream(name)) {
            return in == null ? null : in.readAllBytes();
        }
    }
}
