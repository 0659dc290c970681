package org.monkeyc.lib.mojo;

import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.monkeyc.lib.os.Host;

/** The kind of desktop that the game runs on. Telling which it is loads nothing native. */
enum Desktop {
    WINDOWS,
    MACOS,
    UNIX;

    static Desktop current() {
        return switch (Host.name()) {
            case "winnt" -> WINDOWS;
            case "macos" -> MACOS;
            default -> UNIX;
        };
    }

    /** An environment variable, or null if it is unset or empty. */
    static @Nullable String variable(String name) {
        String value = System.getenv(name);
        return value == null || value.isEmpty() ? null : value;
    }

    /** Hands a link to the desktop, without a shell and without waiting. */
    void open(String url) {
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
            System.err.println("warning: cannot open " + url + ": " + e.getMessage());
        }
    }
}
