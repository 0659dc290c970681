package org.monkeyc.testsuite.harness;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A program, and what must come of it. {@code testsuite/cases/README.md} describes the files. */
public record Case(Path main) {
    private static final List<String> EXTENSIONS = List.of(".monkey", ".cxs", ".shoo", ".ms", ".mky");
    private static final Pattern MARKER = Pattern.compile("'! (error|trap)(?:: *(\\S+))?");

    /**
     * Where a case must fail.
     *
     * @param place as {@code file:line}
     * @param word what the message must name; may be empty
     */
    public record Fault(boolean atCompileTime, String place, String word) {}

    /** The cases at or under a path, in order. */
    public static List<Case> under(Path path) throws IOException {
        if (!Files.isDirectory(path)) {
            boolean isSource = EXTENSIONS.stream().anyMatch(path.toString()::endsWith);
            return isSource ? List.of(new Case(path.toAbsolutePath().normalize())) : List.of();
        }
        for (String extension : EXTENSIONS) {
            if (Files.isRegularFile(path.resolve("main" + extension))) {
                return under(path.resolve("main" + extension));
            }
        }
        List<Case> cases = new ArrayList<>();
        try (Stream<Path> children = Files.list(path)) {
            for (Path child : children.sorted().toList()) {
                cases.addAll(under(child));
            }
        }
        return cases;
    }

    public Path folder() {
        return main.resolveSibling("");
    }

    /** The file beside the program that has this extension, such as {@code .out}. */
    public Optional<String> companion(String extension) throws IOException {
        Path file = companionPath(extension);
        return Files.isRegularFile(file) ? Optional.of(text(file)) : Optional.empty();
    }

    Path companionPath(String extension) {
        return main.resolveSibling(stem() + extension);
    }

    /** The words of the {@code .flags} file. */
    public List<String> flags() throws IOException {
        return Stream.of(companion(".flags").orElse("").split("\\s+"))
                .filter(word -> !word.isEmpty())
                .map(word -> word.replace("{dir}", folder().toString()))
                .toList();
    }

    public Optional<Fault> fault() throws IOException {
        Optional<String> expect = companion(".expect");
        if (expect.isPresent()) {
            String[] words = expect.get().strip().split("\\s+");
            return Optional.of(new Fault(words[0].equals("error"), main.getFileName() + ":" + words[1], ""));
        }
        for (Path source : sources()) {
            List<String> lines = text(source).lines().toList();
            for (int i = 0; i < lines.size(); i++) {
                Matcher marker = MARKER.matcher(lines.get(i));
                if (marker.find()) {
                    String word = marker.group(2) == null ? "" : marker.group(2);
                    return Optional.of(
                            new Fault(marker.group(1).equals("error"), source.getFileName() + ":" + (i + 1), word));
                }
            }
        }
        return Optional.empty();
    }

    /** Whether its comment says that it "Needs a POSIX" shell or system. */
    public boolean needsPosix() throws IOException {
        return mentions(Pattern.compile("Needs a POSIX"));
    }

    boolean mentions(Pattern pattern) throws IOException {
        for (Path source : sources()) {
            if (pattern.matcher(text(source)).find()) {
                return true;
            }
        }
        return false;
    }

    private List<Path> sources() throws IOException {
        if (!stem().equals("main")) {
            return List.of(main);
        }
        try (Stream<Path> files = Files.walk(folder())) {
            return files.filter(Files::isRegularFile)
                    .filter(file -> EXTENSIONS.stream().anyMatch(file.toString()::endsWith))
                    .sorted()
                    .toList();
        }
    }

    private String stem() {
        String name = main.getFileName().toString();
        return name.substring(0, name.lastIndexOf('.'));
    }

    private static String text(Path file) throws IOException {
        return new String(Files.readAllBytes(file), UTF_8);
    }
}
