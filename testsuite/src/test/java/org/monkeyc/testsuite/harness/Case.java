package org.monkeyc.testsuite.harness;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.function.Executable;

/** A program, and what must come of it. {@code testsuite/cases/README.md} describes the files. */
public record Case(Path main) {
    private static final List<String> EXTENSIONS = List.of(".monkey", ".cxs", ".shoo", ".ms", ".mky");
    private static final Pattern MARKER = Pattern.compile("'! (?<kind>error|trap):?(?<cause>.*)");
    private static final Pattern EXPECTATION = Pattern.compile("(?<kind>error|trap) (?<line>\\d+):?(?<cause>.*)");

    /**
     * Where a case must fail.
     *
     * @param place as {@code file:line}
     * @param cause words that the message must hold
     */
    public record Fault(boolean atCompileTime, String place, String cause) {
        boolean isNamedBy(String message) {
            return message.toLowerCase(Locale.ROOT).contains(cause.toLowerCase(Locale.ROOT));
        }
    }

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

    /** A test that is named, as are its failures, by the case's path from a folder. */
    public DynamicTest asTest(Path root, Executable judgement) {
        String name = root.relativize(main).toString();
        return DynamicTest.dynamicTest(name, main.toUri(), () -> {
            try {
                judgement.execute();
            } catch (AssertionError e) {
                throw new AssertionError(name + ": " + e.getMessage(), e);
            }
        });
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

    public List<String> compilerFlags() throws IOException {
        return flags().stream().filter(flag -> !flag.startsWith("-J")).toList();
    }

    List<String> jvmFlags() throws IOException {
        return flags().stream()
                .filter(flag -> flag.startsWith("-J"))
                .map(flag -> flag.substring(2))
                .toList();
    }

    public boolean onlyChecks() throws IOException {
        return flags().contains("check");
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
            Matcher words = EXPECTATION.matcher(expect.get().strip());
            if (!words.matches()) {
                throw new AssertionError("an .expect file holds 'error LINE: CAUSE' or 'trap LINE: CAUSE'");
            }
            return Optional.of(faultOf(words, main, Integer.parseInt(words.group("line"))));
        }
        for (Path source : sources()) {
            List<String> lines = text(source).lines().toList();
            for (int i = 0; i < lines.size(); i++) {
                Matcher marker = MARKER.matcher(lines.get(i));
                if (marker.find()) {
                    return Optional.of(faultOf(marker, source, i + 1));
                }
            }
        }
        return Optional.empty();
    }

    /** Whether its comment says that it "Needs a POSIX" shell or system. */
    public boolean needsPosix() throws IOException {
        return mentions(Pattern.compile("Needs a POSIX"));
    }

    private static Fault faultOf(Matcher marker, Path source, int line) {
        String place = source.getFileName() + ":" + line;
        String cause = marker.group("cause").strip();
        if (cause.isEmpty()) {
            throw new AssertionError("the marker for " + place + " names no cause: add ': ' and words of the message");
        }
        return new Fault(marker.group("kind").equals("error"), place, cause);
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
