package org.monkeyc.jvm.link;

import org.monkeyc.diag.Diagnostic;
import org.monkeyc.diag.Diagnostics;
import org.monkeyc.source.Span;

/** Passes on the linker's errors, and remembers whether there were any. */
public final class LinkErrors {
    private final Diagnostics diagnostics;
    private boolean any;

    public LinkErrors(Diagnostics diagnostics) {
        this.diagnostics = diagnostics;
    }

    public void report(Diagnostic error) {
        any = true;
        diagnostics.report(error);
    }

    void report(LinkFault fault, Span place) {
        Diagnostic error = fault.at(place);
        if (error != null) {
            report(error);
        }
    }

    public boolean any() {
        return any;
    }
}
