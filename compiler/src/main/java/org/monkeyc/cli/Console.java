package org.monkeyc.cli;

import java.io.PrintWriter;

/**
 * Where a command writes.
 *
 * @param terminal whether a person is watching {@code err}
 */
record Console(PrintWriter out, PrintWriter err, boolean terminal) {
    void error(String message) {
        status("error: " + message);
    }

    void status(String message) {
        report("monkeyc: " + message + "\n");
    }

    void report(String text) {
        err.print(text);
        err.flush();
    }
}
