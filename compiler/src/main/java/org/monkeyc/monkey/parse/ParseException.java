package org.monkeyc.monkey.parse;

import org.monkeyc.diag.Diagnostic;

/** Carries a syntax error to the nearest place from which parsing can go on. */
final class ParseException extends Exception {
    private static final long serialVersionUID = 1;

    final transient Diagnostic diagnostic;

    ParseException(Diagnostic diagnostic) {
        super(diagnostic.text(), null, false, false);
        this.diagnostic = diagnostic;
    }

    /** The generated parser's own failure. Every choice in the grammar has a last resort, so this is a bug. */
    ParseException(String message) {
        throw new IllegalStateException("the grammar has no error message here: " + message);
    }

    ParseException() {
        this("a choice matched nothing");
    }
}
