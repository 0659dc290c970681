package org.monkeyc.pack.game;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/**
 * Names the folder, under the player's settings, that holds a game's saves. The name has to outlive edits, new builds
 * on other machines and renamed jars, and a change to these rules would lose every player's saves.
 */
final class GameIdentity {
    /** Folders that many projects have, so that the one above must tell them apart. */
    private static final Set<String> COMMON_FOLDERS =
            Set.of("src", "source", "sources", "code", "main", "monkey", "cerberus", "game", "app");

    private GameIdentity() {}

    /** A relative path with forward slashes, for a main file given by its absolute path. */
    static String folder(Path main, Map<String, ?> config) {
        String label = text(config, "GLFW_APP_LABEL");
        if (!label.isEmpty()) {
            String publisher = text(config, "GLFW_APP_PUBLISHER");
            return (publisher.isEmpty() ? "" : portable(publisher) + "/") + portable(label);
        }
        StringBuilder name = new StringBuilder(portable(PathNames.withoutExtension(main)));
        for (Path above = main.getParent(); above != null && above.getNameCount() > 0; above = above.getParent()) {
            String folder = PathNames.name(above);
            name.insert(0, portable(folder) + "+");
            if (!COMMON_FOLDERS.contains(folder.toLowerCase(Locale.ROOT))) {
                break;
            }
        }
        return "monkeyc/" + name;
    }

    /** One file name that any system and locale accepts. Different texts give different names. */
    private static String portable(String text) {
        StringBuilder name = new StringBuilder();
        byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
        for (int i = 0; i < bytes.length; i++) {
            char c = (char) bytes[i];
            boolean inside = i > 0 && i < bytes.length - 1;
            if (bytes[i] > 0
                    && (Character.isLetterOrDigit(c) || c == '-' || c == '_' || (inside && (c == '.' || c == ' ')))) {
                name.append(c);
            } else {
                name.append('%').append(HexFormat.of().toHexDigits(bytes[i]));
            }
        }
        return name.toString();
    }

    private static String text(Map<String, ?> config, String variable) {
        Object value = config.get(variable);
        return value == null ? "" : value.toString();
    }
}
