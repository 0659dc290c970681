package org.monkeyc.lib.game;

import org.monkeyc.runtime.Text;

/** The config variables that the compiler packed into the jar, already checked and in a normal form. */
public final class Settings {
    /** Each is {@code NAME=value} on a line of its own, with backslashes as in a properties file. */
    private static final String LINES = "\n" + PackagedFiles.text("settings");

    public static final boolean DEBUG = text("CONFIG", "release").equals("debug");
    public static final boolean CERBERUS = text("MONKEYC_DIALECT", "monkey").equals("cerberus");

    private Settings() {}

    public static String title() {
        return text("GLFW_WINDOW_TITLE", CERBERUS ? "Cerberus Game" : "Monkey Game");
    }

    /** The game's own name among all games. Saves depend on it. */
    public static String gameFolder() {
        return text("MONKEYC_GAME_FOLDER", "monkeyc/unnamed");
    }

    public static int number(String name, int otherwise) {
        String digits = text(name, "");
        return digits.isEmpty() ? otherwise : Text.toInt(digits);
    }

    public static boolean flag(String name, boolean otherwise) {
        String value = text(name, "");
        return value.isEmpty() ? otherwise : value.equals("true");
    }

    private static String text(String name, String otherwise) {
        int line = LINES.indexOf("\n" + name + "=");
        if (line < 0) {
            return otherwise;
        }
        StringBuilder value = new StringBuilder();
        for (int at = line + name.length() + 2; LINES.charAt(at) != '\n'; at++) {
            char next = LINES.charAt(at);
            if (next == '\\') {
                next = LINES.charAt(++at);
                next = next == 'n' ? '\n' : next == 'r' ? '\r' : next;
            }
            value.append(next);
        }
        return value.toString();
    }
}
