package org.monkeyc.diag;

import java.util.ArrayList;
import java.util.List;

/** Collects what one compilation has to say. Any thread may report. */
public final class Diagnostics {
    private final List<Diagnostic> reported = new ArrayList<>();
    private int errorCount;

    public synchronized void report(Diagnostic diagnostic) {
        reported.add(diagnostic);
        if (diagnostic.severity() == Severity.ERROR) {
            errorCount++;
        }
    }

    public synchronized boolean hasErrors() {
        return errorCount > 0;
    }

    public synchronized List<Diagnostic> all() {
        return List.copyOf(reported);
    }
}
