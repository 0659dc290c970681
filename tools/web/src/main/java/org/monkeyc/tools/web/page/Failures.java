package org.monkeyc.tools.web.page;

import org.monkeyc.runtime.Faults;
import org.monkeyc.runtime.OutOfRange;
import org.monkeyc.runtime.Report;
import org.monkeyc.runtime.Stop;

/** Words a failure as a jar does, and ends the program. */
final class Failures {
    // The kinds of trap, as page.js numbers them.
    private static final int NULL = 0;
    private static final int BOUNDS = 1;
    private static final int STACK = 2;
    private static final int MEMORY = 3;

    private Failures() {}

    static void report(Throwable failure) {
        String site = "";
        String cause;
        if (failure instanceof PageThrown thrown) {
            cause = Faults.uncaught(thrown.source$name(), thrown.explanation);
            site = thrown.site;
        } else if (failure instanceof Stop || failure == Checks.lastFault) {
            cause = String.valueOf(failure.getMessage());
        } else {
            cause = Faults.escaped(failure);
        }
        boolean isBadIndex = failure == Checks.lastFault && failure instanceof IndexOutOfBoundsException;
        end(cause, site, isBadIndex || failure instanceof OutOfRange);
    }

    static void reportTrap(int kind, String message) {
        String cause =
                switch (kind) {
                    case NULL -> Faults.NULL_ACCESS;
                    case BOUNDS -> Checks.BAD_INDEX;
                    case STACK -> Faults.STACK_OVERFLOW;
                    case MEMORY -> Faults.OUT_OF_MEMORY + message;
                    default -> message;
                };
        end(cause, "", kind == BOUNDS);
    }

    private static void end(String cause, String site, boolean isForgivable) {
        StringBuilder text = new StringBuilder(Faults.HEADING).append(cause);
        if (Trace.isKept()) {
            for (String line : Trace.lines()) {
                text.append("\n" + Report.INDENT).append(line);
            }
        } else if (site.isEmpty()) {
            text.append("\nnote: a build with --config debug shows the line");
        } else {
            text.append("\n" + Report.INDENT + "at ").append(site);
        }
        Page.warn(text.append(isForgivable ? "\n" + Faults.FORGIVABLE : "").toString());
        Page.exit(1);
    }
}
