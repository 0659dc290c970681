package org.monkeyc.api;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Stream;

/**
 * Remembers what an output was made from, for a build tool. It goes by contents and not by dates, because Maven copies
 * resources afresh in every build. The file has a digest, and then a line for each path that went into it.
 *
 * @param options whatever else decides the output, as text
 */
public record BuildState(Path file, String options) {
    private static final String CONTENTS = "contents ";
    private static final String NAMES = "names ";

    /** Whether all is as it was at the last {@link #remember}. */
    public boolean isCurrent() throws IOException {
        List<String> lines = Files.isRegularFile(file) ? Files.readAllLines(file) : List.of();
        return !lines.isEmpty() && lines.get(0).equals(digest(lines.subList(1, lines.size())));
    }

    /** Call this before a build, which may fail halfway. */
    public void forget() throws IOException {
        Files.createDirectories(file.resolveSibling(""));
        Files.deleteIfExists(file);
    }

    /** The contents of {@code watched} count, and all under them; of {@code searched}, the names of the files in it. */
    public void remember(List<Path> watched, List<Path> searched) throws IOException {
        List<String> lines = new ArrayList<>();
        watched.forEach(path -> lines.add(CONTENTS + path));
        searched.forEach(path -> lines.add(NAMES + path));
        lines.add(0, digest(lines));
        Files.write(file, lines);
    }

    private String digest(List<String> lines) throws IOException {
        MessageDigest digest;
        try {
            digest = MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new AssertionError("every Java has SHA-256", e);
        }
        digest.update(options.getBytes(UTF_8));
        for (String line : lines) {
            Path root = Path.of(line.substring(line.indexOf(' ') + 1));
            for (Path path : line.startsWith(CONTENTS) ? tree(root, Integer.MAX_VALUE) : tree(root, 1)) {
                digest.update((path + "\n").getBytes(UTF_8));
                if (line.startsWith(CONTENTS) && Files.isRegularFile(path)) {
                    digest.update(Files.readAllBytes(path));
                }
            }
        }
        return HexFormat.of().formatHex(digest.digest());
    }

    private static List<Path> tree(Path root, int depth) throws IOException {
        if (!Files.exists(root)) {
            return List.of();
        }
        try (Stream<Path> paths = Files.walk(root, depth, FileVisitOption.FOLLOW_LINKS)) {
            return paths.sorted().toList();
        }
    }
}
