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
        Host host = Host.current();
        String named = Host.variable(host == Host.WINDOWS ? "APPDATA" : "XDG_CONFIG_HOME");
        if (named != null) {
            return Path.of(named).toAbsolutePath();
        }
        String home = host == Host.WINDOWS ? null : Host.variable("HOME");
        return Path.of(
                home != null ? home : System.getProperty("user.home"),
                switch (host) {
                    case WINDOWS -> "AppData/Roaming";
                    case MACOS -> "Library/Application Support";
                    case UNIX -> ".config";
                });
    }
}
