package org.monkeyc.ship;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/**
 * Makes the Java runtime of a package.
 *
 * @param host the Java in use, whose tools do the work
 * @param target the Java that the package is to have, which may be the same
 */
record Runtimes(JavaHome host, JavaHome target) {
    private static final String ADD_MODULES = "--add-modules=";

    /** No class names it, but up to Java 21 most HTTPS servers cannot be reached without it. */
    private static final String ELLIPTIC_CURVES = "jdk.crypto.ec";

    /** jlink reads only the modules of its own version. Any other Java has to be copied whole. */
    boolean canLink() {
        return host.has("jlink")
                && host.has("jdeps")
                && host.feature() == target.feature()
                && (target.equals(host) || Files.isDirectory(target.folder().resolve("jmods")));
    }

    /** Those that the jar's classes name, and any that the options add. A Java with no jdeps knows only the latter. */
    Set<String> modulesFor(Path jar, List<String> jvmOptions) throws IOException {
        Set<String> modules = new TreeSet<>();
        if (host.has("jdeps")) {
            String printed = host.run(
                    "jdeps",
                    List.of("--print-module-deps", "--ignore-missing-deps", "--multi-release", target.feature(), jar));
            // Warnings come first.
            modules.addAll(
                    List.of(printed.substring(printed.lastIndexOf('\n') + 1).split(",")));
        }
        for (String option : jvmOptions) {
            if (option.startsWith(ADD_MODULES)) {
                modules.addAll(List.of(option.substring(ADD_MODULES.length()).split(",")));
            }
        }
        return modules;
    }

    void link(Set<String> modules, Path runtime) throws IOException {
        List<Object> arguments = new ArrayList<>(List.of("--add-modules", String.join(",", modules)));
        if (target.modules().contains(ELLIPTIC_CURVES)) {
            arguments.addAll(List.of("--add-modules", ELLIPTIC_CURVES));
        }
        if (!target.equals(host)) {
            arguments.addAll(List.of("--module-path", target.folder().resolve("jmods")));
        }
        // Not --strip-debug, which fails where binutils is not installed.
        arguments.addAll(List.of("--strip-java-debug-attributes", "--no-header-files", "--no-man-pages"));
        arguments.addAll(List.of("--compress=2", "--output", runtime));
        host.run("jlink", arguments);
        if (runsHere() && target.system() == OperatingSystem.LINUX) {
            stripSymbols(runtime.resolve("lib/server/libjvm.so"));
        }
    }

    boolean runsHere() {
        return target.machine().equals(host.machine());
    }

    private static void stripSymbols(Path library) {
        try {
            Subprocess.run(Path.of("strip"), List.of("--strip-unneeded", library));
        } catch (IOException expected) {
            // Without binutils, the package is 4 MB larger.
        }
    }
}
