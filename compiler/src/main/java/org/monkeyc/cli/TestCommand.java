package org.monkeyc.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.monkeyc.api.Status;
import org.monkeyc.api.TestReport;
import org.monkeyc.api.Tests;
import org.monkeyc.project.Project;

/** {@code monkeyc test}. */
final class TestCommand {
    private static final Path HERE = Path.of("");
    private static final String MAVEN_SOURCES = "src/main/monkey";

    private final Invocation invocation;
    private final Console console;
    private final List<Path> places = new ArrayList<>();
    private @Nullable Path namedMain;

    private TestCommand(Invocation invocation, Console console) throws UsageException {
        this.invocation = invocation;
        this.console = console;
        for (String operand : invocation.operands()) {
            Path path = Invocation.path(operand);
            if (!Files.exists(path)) {
                throw new UsageException("there is no file or folder '" + path + "'; --filter chooses tests by name");
            } else if (Files.isDirectory(path) || Tests.isTestFile(path)) {
                places.add(path);
            } else if (namedMain == null) {
                namedMain = path;
            } else {
                throw new UsageException("neither " + namedMain + " nor " + path + " is named like NAME_test.monkey");
            }
        }
    }

    static int execute(Invocation invocation, Console console) throws UsageException {
        try {
            return new TestCommand(invocation, console).execute();
        } catch (IOException e) {
            console.error("cannot run the tests: " + e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        return Status.ERRORS.exitCode();
    }

    private int execute() throws UsageException, IOException, InterruptedException {
        String xml = invocation.last(Option.JUNIT);
        if (xml != null && !xml.endsWith(".xml")) {
            throw new UsageException("--junit takes a file name that ends in .xml, not '" + xml + "'");
        }
        TestReport report = tests().run();
        int built = new ResultPrinter(invocation, console).report(report.build());
        console.out().print(report.text());
        if (report.results().isEmpty()) {
            console.out()
                    .print(
                            invocation.has(Option.FILTER)
                                    ? "No test's name holds the text of --filter.\n"
                                    : "A test is a Function Test...() in a file named like NAME_test.monkey.\n");
        }
        try {
            if (xml != null) {
                report.writeJUnitXml(Invocation.path(xml));
            }
        } catch (IOException e) {
            return NewCommand.cannotWrite(Invocation.path(xml), e, console);
        }
        return report.succeeded() ? Status.SUCCESS.exitCode() : Math.max(built, Status.ERRORS.exitCode());
    }

    private Tests tests() throws UsageException, IOException {
        Path first = namedMain != null ? namedMain : places.isEmpty() ? HERE : places.get(0);
        Path folder = Files.isDirectory(first) ? first : first.resolveSibling("");
        Project project = invocation.has(Option.NO_PROJECT) ? null : Project.find(folder);
        Path root = project != null ? project.folder() : namedMain != null ? folder : rootFor(folder);
        Path main =
                namedMain != null ? namedMain : project != null && project.hasMain() ? project.main() : mainIn(root);

        Invocation inProject = new Invocation(Command.TEST, invocation.options(), List.of(), project, false);
        Tests tests = Tests.of(OptionTranslator.of(inProject, main, console)).workingFolder(root);
        (places.isEmpty() ? List.of(root) : places).forEach(tests::in);
        invocation.all(Option.FILTER).forEach(tests::filter);
        invocation.all(Option.JVM_OPTION).forEach(tests::jvmOption);
        if (invocation.has(Option.TIMEOUT)) {
            tests.timeout(Duration.ofSeconds(invocation.count(Option.TIMEOUT)));
        }
        return tests.onResult(result -> {
            console.out().print(result.headline() + "\n");
            console.out().flush();
        });
    }

    /** With no project, the program is in the working directory, unless the folder has one itself or lies outside. */
    private static Path rootFor(Path folder) {
        boolean hasProgram = Stream.of("main.monkey", "main.cxs", MAVEN_SOURCES)
                .map(folder::resolve)
                .anyMatch(Files::exists);
        return !hasProgram && folder.toAbsolutePath().normalize().startsWith(HERE.toAbsolutePath()) ? HERE : folder;
    }

    /** Only its folder, its data and its dialect matter, so one that has data is the best guess. It need not exist. */
    private static Path mainIn(Path root) throws IOException {
        Path asInMaven = root.resolve(MAVEN_SOURCES);
        Path folder = Files.isDirectory(asInMaven) ? asInMaven : root;
        try (Stream<Path> files = Files.list(folder)) {
            return files.sorted()
                    .filter(file -> file.toString().matches(".*\\.(monkey|cxs)"))
                    .filter(file -> Files.isDirectory(file.resolveSibling(Project.stem(file) + ".data")))
                    .findFirst()
                    .orElse(folder.resolve("main.monkey"));
        }
    }
}
