package org.monkeyc.lib.platform.dialog;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.monkeyc.lib.platform.desktop.Desktop;

/**
 * Fits a program's text to tinyfd, which refuses quotes, and outside Windows pastes the text into a shell command of a
 * fixed size. Whatever could be syntax there is replaced by a character that looks like it.
 */
final class DialogText {
    /** As a title, this makes tinyfd show nothing, and answer whether it could. */
    static final String QUERY = "tinyfd_query";

    /** A title, a path and the filters, all in bytes, must fit one command of 1,024 with room to spare. */
    private static final int TITLE_BYTES = 120;

    private static final int PATH_BYTES = 260;
    private static final int PATTERN_BYTES = 120;

    /** A longer message would push the buttons off the screen. */
    private static final int MESSAGE_BYTES = 1500;

    private static final int MESSAGE_LINES = 30;

    private static final List<String> READ_MARKUP = List.of("zenity", "matedialog", "qarma", "yad");

    private final boolean forShell;

    DialogText(Desktop desktop) {
        forShell = desktop != Desktop.WINDOWS;
    }

    String title(String text) {
        String title = cut(harmless(text).replace('\n', ' '), TITLE_BYTES);
        return title.equals(QUERY) ? title + " " : title;
    }

    String message(String text) {
        List<String> lines = text.lines().toList();
        String shown = String.join("\n", lines.subList(0, Math.min(lines.size(), MESSAGE_LINES)));
        return cut(harmless(shown) + (lines.size() > MESSAGE_LINES ? "\n..." : ""), MESSAGE_BYTES);
    }

    /** {@code program} is the one that tinyfd says it will use. Some of them read a message as markup. */
    static String escaped(String message, @Nullable String program) {
        return program != null && READ_MARKUP.contains(program)
                ? message.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;")
                : message;
    }

    /** A path cannot be respelt, so one that will not pass gives way to the nearest folder above it that does. */
    String path(String slashed) {
        String path = slashed;
        while (!cut(harmless(path), PATH_BYTES).equals(path)) {
            path = path.substring(0, path.lastIndexOf('/', path.length() - 2) + 1);
        }
        return forShell ? path : path.replace('/', '\\');
    }

    /** From "png,jpg" or "Images:png,jpg;All:*". tinyfd has one list, and offers all files beside it. */
    static List<String> patterns(String filters) {
        List<String> patterns = new ArrayList<>();
        for (String group : filters.split(";", -1)) {
            for (String extension : group.substring(group.indexOf(':') + 1).split("[, ]", -1)) {
                if (extension.equals("*") && patterns.isEmpty()) {
                    return List.of();
                }
                if (extension.matches("[\\w.+-]+")) {
                    patterns.add("*." + extension);
                }
            }
        }
        return String.join(" ", patterns).length() > PATTERN_BYTES ? List.of() : patterns;
    }

    private String harmless(String text) {
        String unquoted =
                text.replace('\'', '’').replace('"', '”').replace('`', '‘').replace('\0', ' ');
        return forShell ? unquoted.replace('$', '＄').replace('\\', '＼') : unquoted.replaceAll("\\$(?=[(_A-Za-z])", "＄");
    }

    private static String cut(String text, int mostBytes) {
        byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
        if (bytes.length <= mostBytes) {
            return text;
        }
        int end = mostBytes - "...".length();
        while ((bytes[end] & 0xc0) == 0x80) {
            end--;
        }
        return new String(bytes, 0, end, StandardCharsets.UTF_8) + "...";
    }
}
