package org.monkeyc.ship;

import java.io.IOException;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Properties;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A Java runtime or JDK on the disk, perhaps for another system.
 *
 * @param feature the first number of its version
 */
record JavaHome(Path folder, Executables.Machine machine, int feature, List<String> modules) {
    private static final int OLDEST = 17;

    static JavaHome inUse() throws IOException {
        return at(Path.of(System.getProperty("java.home")));
    }

    /** Refuses a folder whose Java could not run a program. */
    static JavaHome at(Path given) throws IOException {
        Path bundled = given.resolve("Contents/Home");
        Path folder = Files.isDirectory(bundled) ? bundled : given;
        Path java = program(folder, "java");
        if (!Files.isRegularFile(java) || !Files.isRegularFile(folder.resolve("release"))) {
            throw new IllegalArgumentException(
                    given + " is not an unpacked Java runtime, which has 'bin/java' and 'release' in it");
        }
        Executables.Machine machine = Executables.machine(java);
        if (machine == null) {
            throw new IllegalArgumentException(
                    "the Java in " + given + " is not for Linux, Windows or macOS on x64 or arm64");
        }
        Properties release = new Properties();
        try (Reader text = Files.newBufferedReader(folder.resolve("release"), StandardCharsets.ISO_8859_1)) {
            release.load(text);
        }
        Matcher version = Pattern.compile("\\d{1,4}").matcher(release.getProperty("JAVA_VERSION", ""));
        if (!version.find() || Integer.parseInt(version.group()) < OLDEST) {
            throw new IllegalArgumentException(
                    "the Java in " + given + " is too old; a program needs Java " + OLDEST + " or newer");
        }
        String modules = release.getProperty("MODULES", "").replace("\"", "");
        return new JavaHome(folder, machine, Integer.parseInt(version.group()), List.of(modules.split(" ")));
    }

    static Path program(Path home, String name) {
        Path forWindows = home.resolve("bin/" + name + ".exe");
        return Files.exists(forWindows) ? forWindows : home.resolve("bin/" + name);
    }

    OperatingSystem system() {
        return machine.system();
    }

    /** As {@code --platforms} spells it. */
    String platform() {
        return system().name().toLowerCase(Locale.ROOT) + "-" + machine.processor();
    }

    boolean has(String tool) {
        return Files.isRegularFile(program(folder, tool));
    }

    /** Runs one of the JDK's tools, and gives what it printed. */
    String run(String tool, List<?> arguments) throws IOException {
        return Subprocess.run(
                program(folder, tool), List.of("-J-XX:TieredStopAtLevel=1", "-J-XX:+UseSerialGC"), arguments);
    }
}
