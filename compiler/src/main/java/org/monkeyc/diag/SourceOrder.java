package org.monkeyc.diag;

import java.util.Comparator;
import org.monkeyc.source.Span;

/** A total order, so that the result does not depend on which thread reported first. Placeless ones come last. */
final class SourceOrder implements Comparator<Diagnostic> {
    @Override
    public int compare(Diagnostic first, Diagnostic second) {
        Span a = first.span();
        Span b = second.span();
        int order = a == null || b == null ? Boolean.compare(a == null, b == null) : comparePlaces(a, b);
        order = order != 0 ? order : first.severity().compareTo(second.severity());
        return order != 0 ? order : first.text().compareTo(second.text());
    }

    private static int comparePlaces(Span a, Span b) {
        int order = a.file().path().compareTo(b.file().path());
        return order != 0 ? order : Integer.compare(a.start(), b.start());
    }
}
