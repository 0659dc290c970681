package org.monkeyc.pack.game;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.monkeyc.diag.Diagnostic;
import org.monkeyc.diag.Diagnostics;
import org.monkeyc.diag.catalogue.GameMessage;

/**
 * Writes the config variables that matter at run time as a properties file. Programs give numbers and flags in many
 * forms, often as strings; they are checked here, so that a game cannot fail on one when it starts.
 */
final class GameSettings {
    private static final List<String> TEXTS = List.of("CONFIG", "MONKEYC_DIALECT", "GLFW_WINDOW_TITLE");
    private static final List<String> NUMBERS =
            List.of("GLFW_WINDOW_WIDTH", "GLFW_WINDOW_HEIGHT", "GLFW_WINDOW_SAMPLES");
    private static final List<String> FLAGS = List.of(
            "GLFW_WINDOW_RESIZABLE",
            "GLFW_WINDOW_FULLSCREEN",
            "GLFW_WINDOW_FLOATING",
            "GLFW_WINDOW_DECORATED",
            "MOJO_AUTO_SUSPEND_ENABLED",
            "MOJO_IMAGE_FILTERING_ENABLED",
            "OPENGL_DEPTH_BUFFER_ENABLED");

    private final StringBuilder text = new StringBuilder();
    private final Diagnostics diagnostics;

    private GameSettings(Diagnostics diagnostics) {
        this.diagnostics = diagnostics;
    }

    static byte[] write(Map<String, ?> config, String gameFolder, Diagnostics diagnostics) {
        GameSettings settings = new GameSettings(diagnostics);
        settings.put("MONKEYC_GAME_FOLDER", gameFolder);
        for (Map.Entry<String, ?> variable : new TreeMap<>(config).entrySet()) {
            String name = variable.getKey();
            String value = String.valueOf(variable.getValue());
            if (TEXTS.contains(name)) {
                settings.put(name, value);
            } else if (NUMBERS.contains(name)) {
                settings.putNumber(name, value.trim());
            } else if (FLAGS.contains(name)) {
                settings.putFlag(name, value.trim());
            }
        }
        return settings.text.toString().getBytes(StandardCharsets.UTF_8);
    }

    private void putNumber(String name, String value) {
        try {
            // A division in the source may have left a Float.
            put(name, Integer.toString(Math.max(0, (int) Double.parseDouble(value))));
        } catch (NumberFormatException e) {
            diagnostics.report(Diagnostic.error(null, GameMessage.SETTING_IS_NO_NUMBER, name, value));
        }
    }

    private void putFlag(String name, String value) {
        switch (value.toLowerCase(Locale.ROOT)) {
            case "true", "1" -> put(name, "true");
            case "false", "0", "" -> put(name, "false");
            default -> diagnostics.report(Diagnostic.error(null, GameMessage.SETTING_IS_NO_FLAG, name, value));
        }
    }

    private void put(String name, String value) {
        String escaped = value.replace("\\", "\\\\")
                .replace("\n", "\\n")
                .replace("\r", "\\r")
                .replace(" ", "\\ ");
        text.append(name).append('=').append(escaped).append('\n');
    }
}
