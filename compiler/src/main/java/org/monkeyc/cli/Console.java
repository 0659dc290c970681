package org.monkeyc.cli;

import java.io.PrintWriter;

/**
 * Where a command writes.
 *
 * @param terminal whether a person is watching {@code err}
 */
public record Console(PrintWriter out, PrintWriter err, boolean terminal) {
    public void error(String message) {
        status("error: " + message);
    }

    public void status(String message) {
        report("monkeyc: " + message + "\n");
    }

    public void report(String text) {
        err.print(text);
        err.flush();
    }
}
