package org.monkeyc.api;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import org.monkeyc.diag.Diagnostic;
import org.monkeyc.diag.JsonRenderer;
import org.monkeyc.diag.TextRenderer;
import org.monkeyc.driver.Outcome;
import org.monkeyc.monkey.load.ProgramModules;
import org.monkeyc.source.SourceFile;
import org.monkeyc.source.Span;

/** What came of running a {@link Compilation}. */
public final class Result {
    private final Outcome outcome;

    Result(Outcome outcome) {
        this.outcome = outcome;
    }

    public boolean succeeded() {
        return !outcome.failed();
    }

    public Status status() {
        if (outcome.crash() != null) {
            return Status.COMPILER_BUG;
        }
        if (outcome.badRequest()) {
            return Status.WRONG_USAGE;
        }
        return outcome.failed() ? Status.ERRORS : Status.SUCCESS;
    }

    /** Errors, warnings and notes, in source order. */
    public List<Problem> problems() {
        List<Problem> problems = new ArrayList<>();
        for (Diagnostic diagnostic : outcome.report().shown()) {
            Span span = diagnostic.span();
            problems.add(new Problem(
                    Problem.Kind.valueOf(diagnostic.severity().name()),
                    diagnostic.code(),
                    diagnostic.text(),
                    span == null ? null : span.file().path(),
                    span == null ? 0 : span.line(),
                    span == null ? 0 : span.column(),
                    TextRenderer.render(diagnostic, false),
                    span == null ? 0 : span.file().lineOf(span.end()),
                    span == null ? 0 : span.file().columnOf(span.end()),
                    diagnostic.hint()));
        }
        return problems;
    }

    /** The problems as the command line shows them; empty if there are none. */
    public String diagnosticsText(boolean colour) {
        return TextRenderer.render(outcome.report(), colour);
    }

    /** The problems as one line of JSON. */
    public String diagnosticsJson() {
        return JsonRenderer.render(outcome.report());
    }

    /**
     * After {@link Compilation#compile}, the class files by binary name, such as {@code monkey.Main}. They need the
     * runtime, the standard modules' jar and the program's libraries.
     */
    public Map<String, byte[]> classes() {
        Map<String, byte[]> classes = new TreeMap<>();
        for (Map.Entry<String, byte[]> entry : outcome.product().classes().entrySet()) {
            classes.put(entry.getKey().replace('/', '.'), entry.getValue());
        }
        return classes;
    }

    /** After {@link Compilation#compile}, a game's data, by the name that its class loader is asked for. */
    public Map<String, byte[]> resources() {
        return new TreeMap<>(outcome.product().resources());
    }

    /** For monkeyc's own debugger, and not a stable part of the API: each class's file, by its internal name. */
    public Map<String, SourceFile> sourcesOfClasses() {
        return new TreeMap<>(outcome.product().sources());
    }

    /** The class that starts the program; empty for a library, or if no classes were made. */
    public Optional<String> mainClass() {
        return Optional.ofNullable(outcome.product().mainClass());
    }

    /** The text that {@link Compilation#listIr} or {@link Compilation#listBytecode} asked for. */
    public String listing() {
        return outcome.product().listing();
    }

    /** What {@link Compilation#readModules} read, if it succeeded. Its type may change in any version. */
    public ProgramModules modules() {
        return Objects.requireNonNull(outcome.product().modules());
    }

    /** The absolute paths of the sources, jars, data files and data folders that were read, also after errors. */
    public List<Path> filesRead() {
        return outcome.filesRead();
    }

    /** The absolute paths of the folders in which files were sought. A new file in one may mend a failed build. */
    public List<Path> foldersSearched() {
        return outcome.foldersSearched();
    }

    /** The time that each step took, in order. */
    public Map<String, Duration> timings() {
        Map<String, Duration> timings = new LinkedHashMap<>();
        for (Map.Entry<String, Long> step : outcome.nanosBySteps().entrySet()) {
            timings.put(step.getKey(), Duration.ofNanos(step.getValue()));
        }
        return timings;
    }

    /** The exception behind {@link Status#COMPILER_BUG}. */
    public Optional<Throwable> crash() {
        return Optional.ofNullable(outcome.crash());
    }
}
