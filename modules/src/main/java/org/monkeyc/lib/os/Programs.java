package org.monkeyc.lib.os;

import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Finds a program as the system would. Java would go by the folder and the PATH that the JVM started with. */
final class Programs {
    private Programs() {}

    static String locate(String program) throws NoSuchFileException {
        String path = Environment.get("PATH");
        List<String> candidates = Host.isWindows()
                ? onWindows(program, path, Environment.get("SystemRoot"), System.getProperty("java.home"))
                : onUnix(program, path);
        for (String candidate : candidates) {
            try {
                Path file = Locations.resolve(candidate);
                if (Files.isRegularFile(file) && (Host.isWindows() || Files.isExecutable(file))) {
                    return file.toString();
                }
            } catch (NoSuchFileException expected) {
                // A PATH may hold an impossible name, and the search goes on past it.
            }
        }
        throw new NoSuchFileException(program);
    }

    /** The files that it could be, best first. */
    static List<String> onUnix(String program, String path) {
        if (program.contains("/")) {
            return List.of(program);
        }
        return within(List.of((path.isEmpty() ? "/bin:/usr/bin" : path).split(":", -1)), program);
    }

    /** Windows also looks beside the running program, which here is Java. */
    static List<String> onWindows(String program, String path, String systemRoot, String javaHome) {
        String slashed = program.replace('\\', '/');
        String file = slashed.lastIndexOf('.') > slashed.lastIndexOf('/') ? slashed : slashed + ".exe";
        if (file.contains("/") || file.contains(":")) {
            return List.of(file);
        }
        List<String> folders = new ArrayList<>(List.of(".", systemRoot + "/System32", systemRoot));
        folders.addAll(List.of(path.replace("\"", "").split(";", -1)));
        folders.add(javaHome + "/bin");
        return within(folders, file);
    }

    private static List<String> within(List<String> folders, String file) {
        List<String> files = new ArrayList<>();
        for (String folder : folders) {
            if (!folder.isEmpty()) {
                files.add(folder + "/" + file);
            }
        }
        return files;
    }
}
