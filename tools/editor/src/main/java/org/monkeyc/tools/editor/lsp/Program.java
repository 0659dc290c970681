package org.monkeyc.tools.editor.lsp;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.monkeyc.api.Compilation;
import org.monkeyc.diag.Diagnostic;
import org.monkeyc.diag.Diagnostics;
import org.monkeyc.diag.catalogue.LinkMessage;
import org.monkeyc.driver.Job;
import org.monkeyc.driver.Language;
import org.monkeyc.driver.Outcome;
import org.monkeyc.driver.Supervisor;
import org.monkeyc.monkey.load.Loader;
import org.monkeyc.monkey.load.ProgramModules;
import org.monkeyc.monkey.load.TreeCache;
import org.monkeyc.monkey.options.MonkeyOptions;
import org.monkeyc.monkey.preprocess.TargetChains;

/**
 * A main file with its settings. Each edit runs only the front end; what takes a whole {@code monkeyc check} to learn
 * is kept from the last one: which target's branches are taken, and what the linker refuses.
 */
final class Program {
    private record Checked(Job job, TargetChains chains, List<Diagnostic> linkProblems) {}

    private final Path main;
    private final Supplier<Compilation> settings;
    private final TreeCache trees;
    private volatile @Nullable Checked checked;

    Program(Path main, Supplier<Compilation> settings, TreeCache trees) {
        this.main = main;
        this.settings = settings;
        this.trees = trees;
    }

    Path main() {
        return main;
    }

    /** Runs all of {@code monkeyc check}. */
    List<Diagnostic> check(Snapshot snapshot) {
        Compilation compilation = settings.get();
        Job onDisk = compilation.checkJob();
        snapshot.documents().forEach((file, document) -> compilation.source(file, document.text()));
        Outcome outcome = Supervisor.compile(compilation.checkJob());
        List<Diagnostic> said = outcome.report().shown();
        checked = new Checked(
                onDisk,
                outcome.chains(),
                said.stream()
                        .filter(problem -> problem.message() instanceof LinkMessage)
                        .toList());
        return said;
    }

    /** Null if the main file cannot be read. */
    @Nullable
    Reading read(Snapshot snapshot) {
        Checked last = lastCheck(snapshot);
        return read(snapshot, last.job(), last.chains().again());
    }

    /** A quick guess at whether the program has the file, which spares a first check. */
    boolean seemsToImport(Snapshot snapshot, Path file) {
        Reading reading =
                checked != null ? read(snapshot) : read(snapshot, settings.get().checkJob(), TargetChains.plain());
        return reading != null && reading.module(file.toString()) != null;
    }

    /** Those whose files have not changed since. */
    List<Diagnostic> linkProblems(Reading reading) {
        return Objects.requireNonNull(checked).linkProblems().stream()
                .filter(problem ->
                        problem.span() != null && reading.hasText(problem.span().file()))
                .toList();
    }

    private synchronized Checked lastCheck(Snapshot snapshot) {
        if (checked == null) {
            check(snapshot);
        }
        return Objects.requireNonNull(checked);
    }

    private @Nullable Reading read(Snapshot snapshot, Job job, TargetChains chains) {
        Language language = job.sources().language() != null ? job.sources().language() : Language.ofFile(main);
        MonkeyOptions options = job.monkeyOptions(language == Language.CERBERUS);
        Diagnostics said = new Diagnostics();
        ProgramModules modules = Loader.load(options, chains, snapshot.files(), trees, said);
        return modules == null ? null : new Reading(this, modules, options, said.all());
    }
}
