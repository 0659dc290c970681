package org.monkeyc.cli;

import java.io.PrintWriter;
import java.util.function.Consumer;

/**
 * Where a command writes.
 *
 * @param terminal whether a person is watching {@code err}
 */
public record Console(PrintWriter out, PrintWriter err, boolean terminal) implements Consumer<String> {
    /** Shows a line of progress. */
    @Override
    public void accept(String message) {
        status(message);
    }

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
