package org.monkeyc.project;

import java.io.File;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.monkeyc.diag.Diagnostic;
import org.monkeyc.diag.catalogue.ProjectMessage;
import org.monkeyc.tools.Tools;

/** Turns Maven coordinates into jars. The resolver is asked once, and again only if one of its jars has gone. */
final class JavaLibraries {
    private static final String SUBJECT = "java";

    private JavaLibraries() {}

    /** Of two versions of one library, the earlier is taken. */
    static List<Path> resolve(List<Setting> libraries, Cache cache, Consumer<String> progress) {
        if (libraries.isEmpty()) {
            return List.of();
        }
        Map<String, String> byLibrary = new LinkedHashMap<>();
        for (Setting library : libraries) {
            byLibrary.putIfAbsent(library.text().substring(0, library.text().lastIndexOf(':')), library.text());
        }
        List<String> coordinates = List.copyOf(byLibrary.values());
        String question = String.join("\n", coordinates);
        List<Path> kept = existing(cache.recall(SUBJECT, question));
        if (kept != null) {
            return kept;
        }
        try {
            List<Path> jars =
                    Tools.load("resolver", JavaResolver.class, progress).resolve(coordinates, progress);
            // A snapshot is meant to change, so Maven's update policy has to decide each time.
            if (jars.stream().noneMatch(jar -> jar.resolveSibling("").toString().endsWith("-SNAPSHOT"))) {
                cache.keep(SUBJECT, question, jars.stream().map(Path::toString).toList());
            }
            return jars;
        } catch (IOException e) {
            throw ProjectException.of(
                    Diagnostic.error(blamed(libraries, e).span(), ProjectMessage.CANNOT_FETCH_LIBRARIES, reason(e)));
        }
    }

    static String reason(IOException failure) {
        return failure.getMessage() + (failure instanceof AccessDeniedException ? ": permission denied" : "");
    }

    private static Setting blamed(List<Setting> libraries, IOException failure) {
        for (Setting library : libraries) {
            String[] parts = library.text().split(":", -1);
            if (reason(failure).contains(parts[0] + ":" + parts[1] + ":")) {
                return library;
            }
        }
        return libraries.get(0);
    }

    private static @Nullable List<Path> existing(@Nullable List<String> names) {
        if (names == null) {
            return null;
        }
        List<Path> jars = new ArrayList<>();
        for (String name : names) {
            if (!new File(name).isFile()) {
                return null;
            }
            jars.add(Path.of(name));
        }
        return jars;
    }
}
