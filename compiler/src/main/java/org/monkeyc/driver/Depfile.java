package org.monkeyc.driver;

import java.io.File;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.monkeyc.diag.Diagnostic;
import org.monkeyc.diag.Diagnostics;
import org.monkeyc.diag.catalogue.PackMessage;

/** The inputs of a build, as the rule that Make and Ninja read. */
final class Depfile {
    private Depfile() {}

    /** Gives false after an error. */
    static boolean write(Path depfile, Path target, List<Path> inputs, Diagnostics diagnostics) {
        try {
            replace(depfile, rule(target, inputs, Path.of("").toAbsolutePath()));
            return true;
        } catch (IOException e) {
            diagnostics.report(Diagnostic.error(null, PackMessage.CANNOT_WRITE, depfile, reason(depfile, e)));
            return false;
        }
    }

    /** Inputs under {@code base} are named from there, as a makefile would name them. */
    static String rule(Path target, List<Path> inputs, Path base) {
        Set<String> names = new TreeSet<>();
        for (Path input : inputs) {
            names.add(escape(input.startsWith(base) && !input.equals(base) ? base.relativize(input) : input));
        }
        StringBuilder rule = new StringBuilder(escape(target)).append(':');
        for (String name : names) {
            rule.append(" \\\n  ").append(name);
        }
        rule.append('\n');
        // With a rule of its own, an input that has been deleted causes a rebuild and not an error.
        for (String name : names) {
            rule.append('\n').append(name).append(":\n");
        }
        return rule.toString();
    }

    private static String escape(Path path) {
        String name = path.toString().replace(File.separatorChar, '/');
        StringBuilder escaped = new StringBuilder();
        int backslashes = 0;
        for (int i = 0; i < name.length(); i++) {
            char c = name.charAt(i);
            switch (c) {
                case '$' -> escaped.append("$$");
                case ' ', '#', ':' ->
                    escaped.append("\\".repeat(backslashes + 1)).append(c);
                // No spelling of these suits both tools. Make matches the wildcard, and Ninja rebuilds to be safe.
                case '%', '=', ';', '|', '\t', '\n', '\r' -> escaped.append('?');
                default -> escaped.append(c);
            }
            backslashes = c == '\\' ? backslashes + 1 : 0;
        }
        return escaped.toString();
    }

    private static void replace(Path file, String text) throws IOException {
        if (Files.exists(file) && !Files.isRegularFile(file)) {
            // A device, such as /dev/stdout, must be written to and not replaced.
            Files.writeString(file, text);
            return;
        }
        Path scratch = file.resolveSibling(".monkeyc-" + Long.toHexString(System.nanoTime()) + ".tmp");
        try {
            Files.writeString(scratch, text, StandardOpenOption.CREATE_NEW);
            Files.move(scratch, file, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            scratch.toFile().delete();
        }
    }

    private static String reason(Path file, IOException failure) {
        if (failure instanceof NoSuchFileException) {
            return "there is no folder " + file.getParent();
        }
        if (failure instanceof AccessDeniedException) {
            return "permission denied";
        }
        return Files.isDirectory(file) ? "it is a folder" : String.valueOf(failure.getMessage());
    }
}
