package org.monkeyc.lib.platform.desktop;

import java.nio.file.Path;
import org.monkeyc.lib.game.Settings;

/** Finds the folder that holds everything this game writes. Saves depend on it, so it must never move. */
public final class GameFolder {
    private GameFolder() {}

    public static Path find() {
        String chosen = System.getProperty("monkeyc.storage", "");
        if (!chosen.isEmpty()) {
            return Path.of(chosen).toAbsolutePath();
        }
        return userSettings().resolve(Settings.gameFolder());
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
