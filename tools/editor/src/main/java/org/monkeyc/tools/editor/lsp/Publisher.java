package org.monkeyc.tools.editor.lsp;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.DiagnosticRelatedInformation;
import org.eclipse.lsp4j.DiagnosticSeverity;
import org.eclipse.lsp4j.DiagnosticTag;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.MessageType;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.CancelChecker;
import org.eclipse.lsp4j.services.LanguageClient;
import org.jspecify.annotations.Nullable;
import org.monkeyc.diag.Diagnostic;
import org.monkeyc.diag.Diagnostics;
import org.monkeyc.monkey.load.Module;
import org.monkeyc.source.Span;

/** Checks the programs of the open files after each change, and sends what it finds. A newer change ends the work. */
final class Publisher {
    private static final String SOURCE = "monkeyc";

    /** In characters; about 5,000 lines. Above this, the edited file is checked alone before its program is. */
    static final int LARGE_PROGRAM = 120_000;

    /** A large program waits for this gap in the typing, and so leaves the processor to completion. */
    private static final int PAUSE_MILLIS = 150;

    private final Workspace workspace;
    private final Uris uris;
    private final LanguageClient client;
    private final ExecutorService checking = Threads.pool("diagnostics", 1);
    private final ExecutorService linking = Threads.pool("link", 1);
    private final Set<Program> awaitingLink = ConcurrentHashMap.newKeySet();
    private final Map<Path, List<Diagnostic>> problems = new ConcurrentHashMap<>();
    private final Map<Path, PublishDiagnosticsParams> sent = new HashMap<>();
    private final Map<Path, FileProblems> ofOpenFiles = new HashMap<>();
    private volatile Round round = new Round(Snapshot.EMPTY);

    Publisher(Workspace workspace, Uris uris, LanguageClient client) {
        this.workspace = workspace;
        this.uris = uris;
        this.client = client;
    }

    synchronized void changed(Snapshot snapshot) {
        round.outdated.countDown();
        round = new Round(snapshot);
        execute(checking, round::run);
    }

    private synchronized void recheck() {
        changed(round.snapshot);
    }

    /** Something on the disk has changed, so the programs of the open files are checked in full again. */
    void saved() {
        Set<Program> inUse = round.snapshot.documents().keySet().stream()
                .flatMap(file -> Stream.ofNullable(workspace.knownOwner(file)))
                .collect(Collectors.toSet());
        for (Program program : inUse) {
            if (awaitingLink.add(program)) {
                execute(linking, () -> {
                    awaitingLink.remove(program);
                    program.check(round.snapshot);
                    recheck();
                });
            }
        }
        workspace.forgetAllBut(inUse);
        recheck();
    }

    /** Gives a message that is being sent the time to end. */
    void stop() {
        round.outdated.countDown();
        checking.shutdown();
        linking.shutdown();
        try {
            checking.awaitTermination(1, TimeUnit.SECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private void execute(ExecutorService executor, Runnable work) {
        if (!executor.isShutdown()) {
            executor.execute(() -> guarded(work));
        }
    }

    private void guarded(Runnable work) {
        try {
            work.run();
        } catch (CancellationException expected) {
            // A newer round follows.
        } catch (RuntimeException | StackOverflowError e) {
            client.logMessage(new MessageParams(MessageType.Error, "monkeyc could not check a program: " + e));
        }
    }

    /** The fixes for the problems on some lines, if the text is still the one in which they were found. */
    List<CodeAction> fixes(Request request, Range lines) {
        String text = request.snapshot().read(request.path()).text();
        List<CodeAction> actions = new ArrayList<>();
        for (Diagnostic problem : problems.getOrDefault(request.path(), List.of())) {
            Span span = problem.span();
            if (span == null
                    || span.line() - 1 > lines.getEnd().getLine()
                    || span.file().lineOf(span.end()) - 1 < lines.getStart().getLine()
                    || !span.file().text().equals(text)) {
                continue;
            }
            for (QuickFixes.Fix fix : QuickFixes.of(problem)) {
                CodeAction action = new CodeAction(fix.title());
                action.setKind(CodeActionKind.QuickFix);
                action.setDiagnostics(List.of(translate(problem)));
                action.setEdit(new WorkspaceEdit(Map.of(uris.of(request.path()), List.of(fix.edit()))));
                actions.add(action);
            }
        }
        return actions;
    }

    private org.eclipse.lsp4j.Diagnostic translate(Diagnostic problem) {
        StringBuilder text = new StringBuilder(problem.text());
        if (problem.hint() != null) {
            text.append('\n').append(problem.hint());
        }
        List<DiagnosticRelatedInformation> related = new ArrayList<>();
        for (Diagnostic.Note note : problem.notes()) {
            if (note.span() == null) {
                text.append('\n').append(note.text());
            } else {
                related.add(new DiagnosticRelatedInformation(uris.locate(note.span()), note.text()));
            }
        }
        DiagnosticSeverity severity =
                switch (problem.severity()) {
                    case ERROR -> DiagnosticSeverity.Error;
                    case WARNING -> DiagnosticSeverity.Warning;
                    case NOTE -> DiagnosticSeverity.Information;
                };
        Span span = shownSpan(problem);
        Range range = span == null ? new Range(new Position(0, 0), new Position(0, 0)) : Positions.of(span);
        var shown = new org.eclipse.lsp4j.Diagnostic(range, text.toString(), severity, SOURCE, problem.code());
        shown.setRelatedInformation(related);
        return shown;
    }

    /** Null for a problem that is in no file of the user's. It is shown at the top of the main file. */
    private @Nullable Span shownSpan(Diagnostic problem) {
        return problem.span() != null && uris.hasPath(problem.span().file()) ? problem.span() : null;
    }

    private static org.eclipse.lsp4j.Diagnostic dimmed(Span inactive) {
        var shown = new org.eclipse.lsp4j.Diagnostic(
                Positions.of(inactive),
                "this branch of the #If is not taken",
                DiagnosticSeverity.Hint,
                SOURCE,
                "inactive");
        shown.setTags(List.of(DiagnosticTag.Unnecessary));
        return shown;
    }

    /** One check of everything that is open, starting with the file that was edited last. */
    private final class Round implements CancelChecker {
        private final Snapshot snapshot;
        private final CountDownLatch outdated = new CountDownLatch(1);
        private final Set<Path> done = new HashSet<>();

        Round(Snapshot snapshot) {
            this.snapshot = snapshot;
        }

        @Override
        public void checkCanceled() {
            if (outdated.getCount() == 0) {
                throw new CancellationException();
            }
        }

        private void awaitPause() {
            try {
                if (outdated.await(PAUSE_MILLIS, TimeUnit.MILLISECONDS)) {
                    throw new CancellationException();
                }
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
            }
        }

        void run() {
            List<Path> open = new ArrayList<>(snapshot.documents().keySet());
            Collections.reverse(open);
            ofOpenFiles.keySet().retainAll(open);
            for (Path file : open) {
                checkCanceled();
                if (!done.contains(file) && uris.originalOf(file) == null) {
                    guarded(() -> checkProgramOf(file));
                }
            }
            for (Path file : List.copyOf(sent.keySet())) {
                if (!done.contains(file)) {
                    send(file, List.of(), List.of());
                    sent.remove(file);
                    problems.remove(file);
                }
            }
        }

        private void checkProgramOf(Path file) {
            View view = workspace.view(snapshot, file);
            if (view == null) {
                send(file, workspace.programOf(file).check(snapshot), List.of());
                return;
            }
            Reading reading = view.reading();
            FileProblems earlier = ofOpenFiles.get(file);
            if (earlier != null
                    && reading.written().stream()
                                    .mapToLong(module -> module.file().text().length())
                                    .sum()
                            > LARGE_PROGRAM) {
                send(file, earlier.after(view, this), Regions.of(view.module()).inactive());
                awaitPause();
            }
            checkWhole(reading);
        }

        private void checkWhole(Reading reading) {
            Program program = reading.program();
            Diagnostics diagnostics = reading.diagnostics();
            Set<Span> reached = reading.check(diagnostics, this);
            Map<String, List<Diagnostic>> byFile = Stream.concat(
                            diagnostics.all().stream(), program.linkProblems(reading).stream())
                    .distinct()
                    .collect(Collectors.groupingBy(problem -> {
                        Span span = shownSpan(problem);
                        return span == null ? program.main().toString() : Place.fileOf(span.file());
                    }));
            for (Module module : reading.written()) {
                Path path = Path.of(Place.fileOf(module.file()));
                List<Diagnostic> found = byFile.getOrDefault(path.toString(), List.of());
                Program owner = workspace.knownOwner(path);
                if (snapshot.versionOf(path) == null) {
                    if (!found.isEmpty() && !done.contains(path)) {
                        send(path, found, List.of());
                    }
                } else if (owner == null || owner == program) {
                    FileProblems inFile = new FileProblems(new View(reading, module), found, reached, this);
                    ofOpenFiles.put(path, inFile);
                    send(path, inFile.all(), Regions.of(module).inactive());
                }
            }
        }

        private void send(Path file, List<Diagnostic> found, List<Span> inactive) {
            checkCanceled();
            done.add(file);
            problems.put(file, found);
            PublishDiagnosticsParams message = new PublishDiagnosticsParams(
                    uris.of(file),
                    Stream.concat(
                                    found.stream()
                                            .sorted(Comparator.comparingInt(FileProblems::startOf))
                                            .map(Publisher.this::translate),
                                    inactive.stream().map(Publisher::dimmed))
                            .toList(),
                    snapshot.versionOf(file));
            if (!message.equals(sent.put(file, message))) {
                client.publishDiagnostics(message);
            }
        }
    }
}
