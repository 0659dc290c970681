package org.monkeyc.diag;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * What the user is shown: diagnostics by file and position, each once, and no more than {@link #CAP} of one severity.
 *
 * @param omittedErrors how many errors the cap left out
 * @param omittedOthers how many warnings and notes the cap left out
 */
public record ShownDiagnostics(List<Diagnostic> shown, int omittedErrors, int omittedOthers) {
    /** More than anyone repairs between two builds; later errors are often effects of earlier ones. */
    public static final int CAP = 50;

    public static ShownDiagnostics of(Diagnostics diagnostics) {
        List<Diagnostic> sorted = new ArrayList<>(diagnostics.all());
        if (sorted.isEmpty()) {
            return new ShownDiagnostics(List.of(), 0, 0);
        }
        Comparator<Diagnostic> order = new SourceOrder();
        sorted.sort(order);
        List<Diagnostic> shown = new ArrayList<>();
        int[] counts = new int[Severity.values().length];
        int omittedErrors = 0;
        int omittedOthers = 0;
        for (int i = 0; i < sorted.size(); i++) {
            Diagnostic next = sorted.get(i);
            if (i > 0 && order.compare(sorted.get(i - 1), next) == 0) {
                continue;
            }
            if (++counts[next.severity().ordinal()] <= CAP) {
                shown.add(next);
            } else if (next.severity() == Severity.ERROR) {
                omittedErrors++;
            } else {
                omittedOthers++;
            }
        }
        return new ShownDiagnostics(List.copyOf(shown), omittedErrors, omittedOthers);
    }
}
