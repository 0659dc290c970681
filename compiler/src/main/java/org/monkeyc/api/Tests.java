package org.monkeyc.api;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.monkeyc.api.TestResult.Verdict;
import org.monkeyc.driver.Outcome;
import org.monkeyc.driver.TestProgram;

/**
 * Runs each {@code Function Test...()} in a program's {@code *_test} files.
 *
 * <pre>{@code
 * TestReport report = Tests.of(Compilation.of(Path.of("main.monkey"))).filter("score").run();
 * }</pre>
 */
public final class Tests {
    private final Compilation program;
    private final List<Path> places = new ArrayList<>();
    private final List<String> filters = new ArrayList<>();
    private final List<String> jvmOptions = new ArrayList<>();
    private Path workingFolder = Path.of("");
    private Duration limit = Duration.ofMinutes(1);
    private Consumer<TestResult> listener = result -> {};

    private Tests(Compilation program) {
        this.program = program;
    }

    /** The tests get the program's options, modules and data. Its main file is read only if a test imports it. */
    public static Tests of(Compilation program) {
        return new Tests(program);
    }

    /** Whether a file is named as one that holds tests. */
    public static boolean isTestFile(Path file) {
        return TestFiles.isTestFile(file);
    }

    /** Adds a test file, or a folder to search for them. By default the main file's folder is searched. */
    public Tests in(Path place) {
        places.add(place);
        return this;
    }

    /** Runs only the tests whose {@code suite.name} holds this text, or another filter's, in any letter case. */
    public Tests filter(String text) {
        filters.add(text.toLowerCase(Locale.ROOT));
        return this;
    }

    /** The current folder of each test. By default it is this process's. */
    public Tests workingFolder(Path folder) {
        workingFolder = folder;
        return this;
    }

    /** Adds an option for the JVM of each test. */
    public Tests jvmOption(String option) {
        jvmOptions.add(option);
        return this;
    }

    /** How long each test may take. The default is a minute. */
    public Tests timeout(Duration time) {
        if (time.isNegative() || time.isZero()) {
            throw new IllegalArgumentException("a test's time limit must be above 0");
        }
        limit = time;
        return this;
    }

    /** Hears of each test as soon as it has ended. */
    public Tests onResult(Consumer<TestResult> newListener) {
        listener = newListener;
        return this;
    }

    /** The test files, each once. */
    public List<Path> files() throws IOException {
        Map<Path, Path> files = new LinkedHashMap<>();
        for (Path place : places.isEmpty() ? List.of(program.mainFile().resolveSibling("")) : places) {
            for (Path file : TestFiles.at(place)) {
                files.putIfAbsent(file.toAbsolutePath().normalize(), file);
            }
        }
        return List.copyOf(files.values());
    }

    /** Runs them one after another. Throws only if a folder cannot be read or a process cannot be started. */
    public TestReport run() throws IOException, InterruptedException {
        List<Outcome> builds = new ArrayList<>();
        List<TestResult> results = new ArrayList<>();
        Consumer<TestResult> keep = results::add;
        try (TestProcesses processes = new TestProcesses(workingFolder, jvmOptions, limit)) {
            for (Path file : files()) {
                builds.add(run(new Suite(suiteName(file), file), processes, keep.andThen(listener)));
            }
        }
        return new TestReport(new Result(Outcome.merge(builds)), results);
    }

    /** Each file is a program of its own, so that its errors, Globals and config variables reach no other. */
    private Outcome run(Suite suite, TestProcesses processes, Consumer<TestResult> results)
            throws IOException, InterruptedException {
        TestProgram tested = new TestProgram(program.checkJob(), suite.file());
        Outcome outcome = tested.read();
        List<TestProgram.Test> tests = outcome.failed()
                ? List.of()
                : TestProgram.testsIn(outcome).stream()
                        .filter(test -> isChosen(suite.name() + "." + test.name()))
                        .toList();
        if (!tests.isEmpty()) {
            outcome = tested.build(tests, processes.jar());
        }
        if (outcome.failed()) {
            String errors = new Result(outcome)
                    .problems().stream()
                            .filter(problem -> problem.kind() == Problem.Kind.ERROR)
                            .map(problem ->
                                    problem.rendered().lines().findFirst().orElse(""))
                            .collect(Collectors.joining("\n"));
            results.accept(suite.notRun("(build)", 1, Verdict.ERROR, "the file does not compile", errors));
            return outcome;
        }
        for (int i = 0; i < tests.size(); i++) {
            TestProgram.Test test = tests.get(i);
            String obstacle = test.obstacle();
            results.accept(
                    obstacle == null
                            ? suite.resultOf(test, processes.run(i))
                            : suite.notRun(test.name(), test.line(), Verdict.SKIPPED, obstacle, ""));
        }
        return outcome;
    }

    private boolean isChosen(String name) {
        return filters.isEmpty() || filters.stream().anyMatch(name.toLowerCase(Locale.ROOT)::contains);
    }

    private String suiteName(Path file) {
        Path root = workingFolder.toAbsolutePath().normalize();
        Path whole = file.toAbsolutePath().normalize();
        Path shown = whole.startsWith(root) ? root.relativize(whole) : whole.getFileName();
        return String.valueOf(shown).replaceFirst("\\.\\w+$", "").replaceAll("[/\\\\]", ".");
    }
}
