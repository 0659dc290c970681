package org.monkeyc.runtime;

import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.Properties;
import org.jspecify.annotations.Nullable;

/**
 * The inside of a process that runs one test. It leaves its verdict in a file of properties, which is empty for a
 * pass. A process that leaves no file has ended before its test did.
 */
public final class UnderTest implements Thread.UncaughtExceptionHandler {
    /** The system property that says which of the program's tests to run. */
    public static final String NUMBER = "monkeyc.test.number";

    /** The system property that names the file for the verdict. */
    public static final String VERDICT = "monkeyc.test.verdict";

    public static final String CAUSE = "cause";

    /** A line for each frame, innermost first. */
    public static final String TRACE = "trace";

    /** Present, like {@link #ACTUAL}, only after an assertion. Both are empty if it compared nothing. */
    public static final String EXPECTED = "expected";

    public static final String ACTUAL = "actual";

    /** Let go after a failure, so that there is room to report a full heap. */
    @SuppressWarnings("UnusedVariable")
    private byte @Nullable [] reserve = new byte[1 << 20];

    private UnderTest() {}

    /** Runs before any Global is initialised, and gives the number of the test. */
    public static int begin() {
        UnderTest witness = new UnderTest();
        Thread.currentThread().setUncaughtExceptionHandler(witness);
        Thread.setDefaultUncaughtExceptionHandler(witness);
        return Integer.getInteger(NUMBER);
    }

    /** Ends the process, so that an App which the test has made never starts. */
    public static void pass() {
        end(new Properties());
    }

    public static void fail(String message) {
        throw new Failure(message, "", "");
    }

    public static void mismatch(String expected, String actual, String message) {
        String lead = message.isEmpty() ? "" : message + ": ";
        throw new Failure(lead + "expected " + expected + ", but got " + actual, expected, actual);
    }

    /** Tells an object from the others of its class. */
    public static String describe(@Nullable Object value) {
        if (value == null) {
            return "Null";
        }
        String type = new SourceNames(UnderTest.class.getClassLoader()).ofClass(value.getClass());
        return type + "@" + Integer.toHexString(System.identityHashCode(value));
    }

    @Override
    public void uncaughtException(Thread thread, Throwable thrown) {
        reserve = null;
        Report report = new Report(thrown, UnderTest.class.getClassLoader());
        Properties verdict = new Properties();
        verdict.setProperty(CAUSE, report.cause());
        verdict.setProperty(TRACE, String.join("\n", report.trace()));
        if (thrown instanceof Failure failure) {
            verdict.setProperty(EXPECTED, failure.expected);
            verdict.setProperty(ACTUAL, failure.actual);
        }
        end(verdict);
    }

    /** The first thread to come here decides, as the exit keeps the lock. */
    private static synchronized void end(Properties verdict) {
        try (OutputStream file = new FileOutputStream(System.getProperty(VERDICT))) {
            verdict.store(file, null);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        Launcher.exit(0);
    }

    private static final class Failure extends Stop {
        private static final long serialVersionUID = 1L;

        private final String expected;
        private final String actual;

        Failure(String message, String expected, String actual) {
            super(message);
            this.expected = expected;
            this.actual = actual;
        }
    }
}
