package org.monkeyc.ship;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/**
 * Archives the JDK's classes that a program loads as it starts. Its own classes are left out, because a JVM refuses an
 * archive of those once their jar has been moved or has a new date. None of the program's code is run.
 */
final class ClassDataArchive {
    private static final String GAME_START = "org.monkeyc.lib.mojo.Preloader";

    private ClassDataArchive() {}

    static void write(Application application, Path runtime) throws IOException {
        Path java = JavaHome.program(runtime, "java");
        Path list = runtime.resolveSibling("classlist");
        boolean isTraced = application.isGame() && traceGameStart(java, application.jar(), list);
        Subprocess.run(
                java,
                List.of("-XX:VMOptionsFile=" + application.folder().resolve(Application.OPTIONS), "-Xshare:dump"),
                isTraced ? List.of("-XX:SharedClassListFile=" + list) : List.of());
    }

    /** Gives false where a game's native libraries do not load, as on some servers. Then the JDK's list is used. */
    private static boolean traceGameStart(Path java, Path jar, Path list) {
        try {
            Subprocess.run(java, List.of("-XX:DumpLoadedClassList=" + list, "-cp", jar, GAME_START));
            List<String> lines = Files.readAllLines(list, StandardCharsets.ISO_8859_1);
            lines.removeIf(line -> line.contains("org/lwjgl/") || line.contains("org/monkeyc/"));
            Files.write(list, lines, StandardCharsets.ISO_8859_1);
            return true;
        } catch (IOException e) {
            return false;
        }
    }
}
