package org.monkeyc.driver;

import org.monkeyc.diag.Diagnostic;
import org.monkeyc.diag.Diagnostics;

/** Ends a compilation whose request is at fault. The error has been reported. */
final class BadRequestException extends Exception {
    private static final long serialVersionUID = 1L;

    static BadRequestException after(Diagnostic error, Diagnostics diagnostics) {
        diagnostics.report(error);
        return new BadRequestException();
    }
}
