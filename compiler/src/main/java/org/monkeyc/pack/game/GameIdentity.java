package org.monkeyc.pack.game;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.regex.Pattern;

/**
 * Names the folder, under the player's settings, that holds a game's saves. The name has to outlive edits, new builds
 * on other machines and renamed jars, and a change to these rules would lose every player's saves.
 */
final class GameIdentity {
    /** Names for a part of a project, or for one of its versions, so that the folder above must say which project. */
    private static final Pattern COMMON_FOLDER = Pattern.compile(
            "src|sources?|code|scripts?|main|monkeyx?|cerberusx?|cxs|game|app|client|server|core|desktop|jvm|editor"
                    + "|trunk|master|examples?|samples?|demos?|bananas|tests?|v?[0-9]+([._][0-9]+)*",
            Pattern.CASE_INSENSITIVE);

    /** Windows can make no folder with such a name. */
    private static final Pattern DEVICE =
            Pattern.compile("(con|prn|aux|nul|com[0-9]|lpt[0-9])(\\..*)?", Pattern.CASE_INSENSITIVE);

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
            String folder = PathNames.name(above);
            name.insert(0, portable(folder) + "+");
            if (!COMMON_FOLDER.matcher(folder).matches()) {
                break;
            }
        }
        for (String coordinate : coordinates) {
            name.append('@').append(portable(coordinate));
        }
        return "monkeyc/" + usable(name.toString());
    }

    /** Replaces a name that some system would refuse by its start and a digest of the whole. */
    private static String usable(String name) {
        if (name.length() <= LONGEST_NAME && !DEVICE.matcher(name).matches()) {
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
