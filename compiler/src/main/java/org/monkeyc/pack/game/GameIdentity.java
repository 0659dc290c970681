package org.monkeyc.pack.game;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.UUID;

/**
 * Names the folder, under the player's settings, that holds a game's saves. The name has to outlive edits, new builds
 * on other machines and renamed jars, and a change to these rules would lose every player's saves.
 */
final class GameIdentity {
    /** Names for a part of a project, so that the folder above must say which project. */
    private static final List<String> COMMON_FOLDERS = List.of(("src source sources code script scripts main monkey"
                    + " monkeyx cerberus cerberusx cxs game app client server core desktop jvm editor trunk master"
                    + " example examples sample samples demo demos bananas test tests")
            .split(" "));

    /** Well within the 255 bytes of a file name, and the 260 characters of a whole path on Windows. */
    private static final int LONGEST_NAME = 120;

    private GameIdentity() {}

    /**
     * A relative path with forward slashes.
     *
     * @param main the main file's absolute path
     * @param coordinates those of its Maven project; empty if it has none
     */
    static String folder(Path main, List<String> coordinates, Map<String, ?> config) {
        String label = text(config, "GLFW_APP_LABEL");
        if (!label.isEmpty()) {
            String publisher = text(config, "GLFW_APP_PUBLISHER");
            return (publisher.isEmpty() ? "" : usable(portable(publisher)) + "/") + usable(portable(label));
        }
        StringBuilder name = new StringBuilder(portable(PathNames.withoutExtension(main)));
        for (Path above = main.getParent(); above != null && above.getNameCount() > 0; above = above.getParent()) {
            String folder = portable(PathNames.name(above));
            name.insert(0, folder + "+");
            String lowered = folder.toLowerCase(Locale.ROOT);
            if (!COMMON_FOLDERS.contains(lowered) && !isVersion(lowered)) {
                break;
            }
        }
        for (String coordinate : coordinates) {
            name.append('@').append(portable(coordinate));
        }
        return "monkeyc/" + usable(name.toString());
    }

    /** Numbers with a dot or an underscore between each two, perhaps after a v. */
    private static boolean isVersion(String name) {
        boolean afterDigit = false;
        for (int i = name.startsWith("v") ? 1 : 0; i < name.length(); i++) {
            char c = name.charAt(i);
            if (!Character.isDigit(c) && !(afterDigit && (c == '.' || c == '_'))) {
                return false;
            }
            afterDigit = Character.isDigit(c);
        }
        return afterDigit;
    }

    /** Windows can make no folder with such a name, whatever its extension. */
    private static boolean isDevice(String name) {
        String stem = name.substring(0, (name + ".").indexOf('.'));
        boolean isPort = stem.startsWith("com") || stem.startsWith("lpt");
        return isPort
                ? stem.length() == 4 && Character.isDigit(stem.charAt(3))
                : List.of("con", "prn", "aux", "nul").contains(stem);
    }

    /** Replaces a name that some system would refuse by its start and a digest of the whole. */
    private static String usable(String name) {
        if (name.length() <= LONGEST_NAME && !isDevice(name.toLowerCase(Locale.ROOT))) {
            return name;
        }
        String digest =
                UUID.nameUUIDFromBytes(name.getBytes(StandardCharsets.UTF_8)).toString();
        return name.substring(0, Math.min(name.length(), LONGEST_NAME / 2)).replace('.', '_') + "=" + digest;
    }

    /** Characters that any system and locale accepts in a file name. Different texts give different names. */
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
