package org.monkeyc.diag;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.monkeyc.diag.catalogue.NameMessage;

/** Collects what one compilation has to say. Any thread may report. */
public final class Diagnostics {
    private static final int SHOWN_REPEATS = 5;

    private final List<Diagnostic> reported = new ArrayList<>();
    /** The diagnostics that have a subject, by that and their severity. */
    private final Map<Object, List<Diagnostic>> bySubject = new LinkedHashMap<>();

    private int errorCount;

    public synchronized void report(Diagnostic diagnostic) {
        reported.add(diagnostic);
        if (diagnostic.severity() == Severity.ERROR) {
            errorCount++;
        }
    }

    /** Those with the same subject are one mistake: the first in the source is shown, with the others as its notes. */
    public synchronized void report(Diagnostic diagnostic, @Nullable Object subject) {
        if (subject == null) {
            report(diagnostic);
            return;
        }
        Object key = List.of(subject, diagnostic.severity());
        bySubject.putIfAbsent(key, new ArrayList<>());
        Objects.requireNonNull(bySubject.get(key)).add(diagnostic);
        errorCount += diagnostic.severity() == Severity.ERROR ? 1 : 0;
    }

    public synchronized boolean hasErrors() {
        return errorCount > 0;
    }

    public synchronized List<Diagnostic> all() {
        List<Diagnostic> all = new ArrayList<>(reported);
        for (List<Diagnostic> alike : bySubject.values()) {
            all.add(joined(alike));
        }
        return List.copyOf(all);
    }

    private static Diagnostic joined(List<Diagnostic> alike) {
        alike.sort(new SourceOrder());
        Diagnostic first = alike.get(0);
        for (Diagnostic repeat : alike.subList(1, Math.min(alike.size(), 1 + SHOWN_REPEATS))) {
            first = first.withNote(repeat.span(), NameMessage.REPEATED_HERE, repeat.text());
        }
        int rest = alike.size() - 1 - SHOWN_REPEATS;
        return rest > 0 ? first.withNote(null, NameMessage.MORE_REPEATS, rest) : first;
    }
}
