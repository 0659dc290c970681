package org.monkeyc.lib.platform.desktop;

import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.monkeyc.lib.os.Host;
import org.monkeyc.runtime.Launcher;

/** The kind of desktop that the game runs on. Telling which it is loads nothing native. */
public enum Desktop {
    WINDOWS,
    MACOS,
    UNIX;

    public static Desktop current() {
        return switch (Host.name()) {
            case "winnt" -> WINDOWS;
            case "macos" -> MACOS;
            default -> UNIX;
        };
    }

    /** An environment variable, or null if it is unset or empty. */
    public static @Nullable String variable(String name) {
        String value = System.getenv(name);
        return value == null || value.isEmpty() ? null : value;
    }

    public boolean hasDisplay() {
        return this != UNIX || variable("DISPLAY") != null || variable("WAYLAND_DISPLAY") != null;
    }

    /** Whether both output streams lead where a desktop sends those of a double click. On Windows they fail instead. */
    public boolean hidesStandardStreams() {
        return this != WINDOWS && isHidden(Path.of("/dev/stdout")) && isHidden(Path.of("/dev/stderr"));
    }

    private static boolean isHidden(Path stream) {
        try {
            Map<String, Object> file = Files.readAttributes(stream, "unix:rdev,dev,ino");
            return Files.getAttribute(Path.of("/dev/null"), "unix:rdev").equals(file.get("rdev"))
                    || (file.get("dev") + ":" + file.get("ino")).equals(variable("JOURNAL_STREAM"))
                    || stream.toRealPath().endsWith(".xsession-errors");
        } catch (IOException pipe) {
            return false;
        }
    }

    /** Hands a link to the desktop, without a shell and without waiting. */
    public void open(String url) {
        if (url.isEmpty() || url.startsWith("-")) {
            return;
        }
        List<String> command =
                switch (this) {
                    case WINDOWS -> List.of("rundll32", "url.dll,FileProtocolHandler", url);
                    case MACOS -> List.of("open", url);
                    case UNIX -> List.of("xdg-open", url);
                };
        try {
            new ProcessBuilder(command)
                    .redirectOutput(Redirect.DISCARD)
                    .redirectError(Redirect.DISCARD)
                    .start();
        } catch (IOException e) {
            Launcher.warn("warning: cannot open " + url + ": " + e.getMessage());
        }
    }
}
