package org.monkeyc.testsuite.harness;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;

/** A screen for the tests of graphics: an Xvfb of this JVM's own, or else the user's display. */
public final class Display {
    /** Hold this while a window is open, so that no other takes its focus. */
    public static final Object LOCK = new Object();

    private static final Optional<Map<String, String>> FOUND = find();

    private Display() {}

    /**
     * The environment for a game, which plays silently and keeps its saved state under {@code home}. With no display
     * the test is left out, or fails under {@code -Dmonkeyc.requireTools}.
     */
    public static Map<String, String> environment(Path home) {
        require(FOUND.isPresent(), "a display or Xvfb");
        Map<String, String> variables = new HashMap<>(FOUND.orElseThrow());
        variables.put("ALSOFT_DRIVERS", "null");
        variables.put("XDG_CONFIG_HOME", home.toString());
        return variables;
    }

    /** Leaves a test out, and says so, when this machine lacks something. CI lets nothing be left out. */
    public static void require(boolean present, String what) {
        if (present) {
            return;
        }
        String reason = "this test needs " + what + ", and this machine has none";
        if (Boolean.getBoolean("monkeyc.requireTools")) {
            throw new AssertionError(reason);
        }
        leaveOut(reason);
    }

    /** Like {@link #require}, for a program on the PATH. */
    public static void requireProgram(String name) {
        require(
                Stream.of(System.getenv("PATH").split(":", -1)).anyMatch(bin -> Files.exists(Path.of(bin, name))),
                name);
    }

    /** Skips a test, and says so. */
    public static void leaveOut(String reason) {
        System.err.println("LEFT OUT: " + reason);
        Assumptions.abort(reason);
    }

    private static Optional<Map<String, String>> find() {
        if (!System.getProperty("os.name").equals("Linux")) {
            return Optional.of(Map.of());
        }
        return startXvfb()
                .or(() -> Optional.ofNullable(System.getenv("DISPLAY")).filter(name -> !name.isEmpty()))
                .map(name -> Map.of("DISPLAY", name, "WAYLAND_DISPLAY", "", "XDG_SESSION_TYPE", "x11"));
    }

    private static Optional<String> startXvfb() {
        try {
            Process server = new ProcessBuilder(
                            "Xvfb", "-displayfd", "1", "-screen", "0", "1280x1024x24", "-nolisten", "tcp", "-noreset")
                    .redirectError(ProcessBuilder.Redirect.DISCARD)
                    .start();
            Runtime.getRuntime().addShutdownHook(new Thread(server::destroy));
            // It writes the number that it chose once it takes connections.
            String number = new BufferedReader(new InputStreamReader(server.getInputStream(), UTF_8)).readLine();
            return Optional.ofNullable(number).map(chosen -> ":" + chosen);
        } catch (IOException notInstalled) {
            return Optional.empty();
        }
    }
}
