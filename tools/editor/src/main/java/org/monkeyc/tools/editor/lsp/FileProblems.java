package org.monkeyc.tools.editor.lsp;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.lsp4j.jsonrpc.CancelChecker;
import org.monkeyc.diag.Diagnostic;
import org.monkeyc.diag.Severity;
import org.monkeyc.diag.catalogue.NameMessage;
import org.monkeyc.source.SourceFile;
import org.monkeyc.source.Span;

/**
 * The problems of one file, as the last check of its whole program left them. In a large program, that lets a check of
 * this file alone give much the same answer far sooner.
 */
final class FileProblems {
    /** The declarations that the program reaches, by names that an edit elsewhere in the file does not change. */
    private final Set<String> reached;

    private final List<Diagnostic> all = new ArrayList<>();

    /** Those that only the whole program shows, such as a fault in one instance of a generic class. */
    private final List<Diagnostic> ofProgram;

    FileProblems(View view, List<Diagnostic> foundInProgram, Set<Span> reachedNames, CancelChecker cancel) {
        reached = Outline.declarations(view.module().tree()).entrySet().stream()
                .filter(named -> named.getValue().stream().anyMatch(reachedNames::contains))
                .map(Map.Entry::getKey)
                .collect(Collectors.toSet());
        List<Diagnostic> alone = checkAlone(view, cancel);
        ofProgram = without(foundInProgram, alone);
        all.addAll(foundInProgram);
        // A build does not look at the unreached code of a library, but its author wants to know.
        all.addAll(without(alone, foundInProgram));
    }

    List<Diagnostic> all() {
        return all;
    }

    /** The problems in a later text of the file. */
    List<Diagnostic> after(View edited, CancelChecker cancel) {
        List<Diagnostic> alone = checkAlone(edited, cancel);
        List<Diagnostic> kept = ofProgram.stream()
                .flatMap(problem -> moved(problem, edited.file()))
                .toList();
        return Stream.concat(alone.stream(), without(kept, alone).stream()).toList();
    }

    private List<Diagnostic> checkAlone(View view, CancelChecker cancel) {
        Set<Diagnostic> ofLoading = new HashSet<>(view.reading().diagnostics().all());
        NavigableMap<Integer, Boolean> isReachedFrom = new TreeMap<>(Map.of(0, true));
        Outline.declarations(view.module().tree())
                .forEach((key, names) -> names.forEach(name -> isReachedFrom.put(
                        name.start(), reached.contains(key) || view.reading().isPedantic())));
        List<Diagnostic> found = new ArrayList<>();
        for (Diagnostic problem : Index.ofFile(view, cancel).problems()) {
            Span span = problem.span();
            if (span != null && span.file() == view.file()) {
                boolean isExcused = problem.severity() == Severity.ERROR
                        && !ofLoading.contains(problem)
                        && !Objects.requireNonNull(isReachedFrom.floorEntry(span.start()))
                                .getValue();
                found.add(
                        isExcused
                                ? problem.withSeverity(Severity.WARNING).withNote(null, NameMessage.UNREACHED)
                                : problem);
            }
        }
        return found;
    }

    /** Those of {@code problems} that start where none of the others does. */
    private static List<Diagnostic> without(List<Diagnostic> problems, List<Diagnostic> others) {
        Set<Integer> taken = others.stream().map(FileProblems::startOf).collect(Collectors.toSet());
        return problems.stream()
                .filter(problem -> !taken.contains(startOf(problem)))
                .toList();
    }

    static int startOf(Diagnostic problem) {
        return problem.span() == null ? -1 : problem.span().start();
    }

    /** A problem lasts if all the text before its end, or all after its start, is unchanged. */
    private static Stream<Diagnostic> moved(Diagnostic problem, SourceFile edited) {
        Span span = problem.span();
        if (span == null || !span.file().path().equals(edited.path())) {
            return Stream.of(problem);
        }
        String old = span.file().text();
        if (edited.text().startsWith(old.substring(0, span.end()))) {
            return Stream.of(problem.at(new Span(edited, span.start(), span.end())));
        }
        int growth = edited.text().length() - old.length();
        return edited.text().endsWith(old.substring(span.start()))
                ? Stream.of(problem.at(new Span(edited, span.start() + growth, span.end() + growth)))
                : Stream.of();
    }
}
