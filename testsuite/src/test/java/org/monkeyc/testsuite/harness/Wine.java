package org.monkeyc.testsuite.harness;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Starts Windows programs, for the tests that {@code .ci/wine} runs. A path among the arguments is spelt for them. */
public final class Wine {
    public static final int SCREEN_WIDTH = 1600;
    public static final int SCREEN_HEIGHT = 1200;

    private Wine() {}

    /** The folder of a Java runtime for Windows. */
    public static Path javaHome() {
        return Path.of(variable("WINDOWS_JAVA"));
    }

    /** The root of drive C. */
    public static Path driveC() {
        return Path.of(variable("WINEPREFIX"), "drive_c");
    }

    /** A path as Windows programs know it. */
    public static String spell(Path path) {
        return "Z:" + path.toAbsolutePath().normalize().toString().replace('/', '\\');
    }

    public static Child of(Object... command) {
        return Child.of("wine").arguments(spell(command));
    }

    public static Child java(Object... arguments) {
        return of(javaHome().resolve("bin/java.exe"), "-XX:TieredStopAtLevel=1").arguments(spell(arguments));
    }

    /** Starts a program with no standard streams, as a double click does, and waits for its status. */
    public static Child doubleClick(Object... command) {
        return of("start", "/wait").arguments(spell(command));
    }

    /** A double click on a jar. */
    public static Child javaw(Object... arguments) {
        return doubleClick(javaHome().resolve("bin/javaw.exe"), "-XX:TieredStopAtLevel=1")
                .arguments(spell(arguments));
    }

    /** Runs a program in a console. Its output is what Wine sends to a terminal to show that console. */
    public static Child inConsole(Object... command) {
        String words = Stream.of(spell(command))
                .map(word -> "'" + word.toString().replace("'", "'\\''") + "'")
                .collect(Collectors.joining(" "));
        return Child.of("script", "--quiet", "--return", "--command", "stty cols 200; wine " + words, "/dev/null");
    }

    /** The environment for a game, which plays silently. Its JVM announces these options on standard error. */
    public static Map<String, String> gameEnvironment() {
        return Map.of("JAVA_TOOL_OPTIONS", variable("WINDOWS_GAME_OPTIONS"), "ALSOFT_DRIVERS", "null");
    }

    /** A pixel of the screen as 0xRRGGBB. Xvfb keeps the screen in a file, which ends with four bytes for each. */
    public static int colorAt(int x, int y) throws IOException {
        try (RandomAccessFile screen = new RandomAccessFile(variable("WINDOWS_SCREEN"), "r")) {
            screen.seek(screen.length() - 4L * (SCREEN_WIDTH * (SCREEN_HEIGHT - y) - x));
            return Integer.reverseBytes(screen.readInt()) & 0xffffff;
        }
    }

    private static Object[] spell(Object[] words) {
        return Stream.of(words)
                .map(word -> word instanceof Path path ? spell(path) : word)
                .toArray();
    }

    private static String variable(String name) {
        String value = System.getenv(name);
        if (value == null) {
            throw new AssertionError(name + " is not set; run this test through .ci/wine");
        }
        return value;
    }
}
