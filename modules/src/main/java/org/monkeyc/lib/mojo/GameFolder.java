package org.monkeyc.lib.mojo;

import java.nio.file.Path;

/** Finds the folder that holds everything this game writes. Saves depend on it, so it must never move. */
final class GameFolder {
    private GameFolder() {}

    static Path find() {
        String chosen = System.getProperty("monkeyc.storage", "");
        if (!chosen.isEmpty()) {
            return Path.of(chosen).toAbsolutePath();
        }
        return userSettings().resolve(Settings.text("MONKEYC_GAME_FOLDER", "monkeyc/unnamed"));
    }

    private static Path userSettings() {
        Desktop desktop = Desktop.current();
        String named = Desktop.variable(desktop == Desktop.WINDOWS ? "APPDATA" : "XDG_CONFIG_HOME");
        if (named != null) {
            return Path.of(named).toAbsolutePath();
        }
        String home = desktop == Desktop.WINDOWS ? null : Desktop.variable("HOME");
        return Path.of(
                home != null ? home : System.getProperty("user.home"),
                switch (desktop) {
                    case WINDOWS -> "AppData/Roaming";
                    case MACOS -> "Library/Application Support";
                    case UNIX -> ".config";
                });
    }
}
