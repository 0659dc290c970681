package org.monkeyc.api;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;

/**
 * What came of one test. A text that does not apply is empty.
 *
 * @param suite the test file's path from the working folder of the tests, with dots and no extension
 * @param name the function's; {@code (build)} stands for all the tests of a file that does not compile
 * @param line the last line of the file that was running when the test failed, or else the function's first
 * @param message why it did not pass
 * @param expected like {@code actual}, as the assertion showed it
 * @param trace the calls that were under way, innermost first
 * @param output what it wrote to both standard streams
 */
public record TestResult(
        String suite,
        String name,
        Verdict verdict,
        Path file,
        int line,
        String message,
        String expected,
        String actual,
        List<String> trace,
        String output,
        Duration time) {
    /** How a test ended. */
    public enum Verdict {
        PASSED("ok"),

        /** An assertion did not hold. */
        FAILED("FAILED"),

        /** A run-time error, an uncaught throw, an exit, the time limit, or a file that does not compile. */
        ERROR("ERROR"),

        /** The function is named like a test, but cannot be called as one. */
        SKIPPED("skipped");

        private final String label;

        Verdict(String label) {
            this.label = label;
        }
    }

    public boolean isFailure() {
        return verdict == Verdict.FAILED || verdict == Verdict.ERROR;
    }

    /** One line, such as {@code ok       ship_test.TestTurns}. */
    public String headline() {
        String reason = verdict == Verdict.SKIPPED ? ": " + message : "";
        return (verdict.label + " ".repeat(9)).substring(0, 9) + suite + "." + name + reason;
    }

    /** The place, the message and the trace of a failure. */
    public String explanation() {
        StringBuilder text = new StringBuilder(file + ":" + line + ": " + name + ": " + message + "\n");
        trace.forEach(call -> text.append("    ").append(call).append('\n'));
        return text.toString();
    }
}
