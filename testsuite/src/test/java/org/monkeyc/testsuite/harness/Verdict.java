package org.monkeyc.testsuite.harness;

import java.io.File;
import java.io.IOException;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Holds what happened against what a case expects. Each method returns, or throws an {@link AssertionError}. */
record Verdict(Case subject) {
    private static final Pattern ERROR = Pattern.compile("([^\\s/\\\\]+:\\d+):\\d+: error\\b[^:]*: (.*)");
    private static final Pattern TRAP = Pattern.compile("runtime error: (.*)");
    private static final Pattern JAVA_TRACE =
            Pattern.compile("Exception in thread|^\\s+at [\\w.$/]+\\(\\w+\\.java:\\d+\\)", Pattern.MULTILINE);

    void refused(Case.Fault fault, Run build) throws IOException {
        check(build.status() == 1, "expected a refusal with status 1, got " + build.status(), build);
        Matcher first = ERROR.matcher(build.err());
        check(
                first.find() && first.group(1).equals(fault.place()),
                "expected the first error at " + fault.place(),
                build);
        check(fault.isNamedBy(first.group(2)), "expected the message to name " + fault.cause(), build);
        said(build.err());
    }

    void ran(Run build, Run run) throws IOException {
        Optional<Case.Fault> fault = subject.fault();
        Optional<String> expected = subject.companion(".out");
        check(expected.isPresent() || fault.isPresent(), "the case has neither an .out file nor a marker", run);
        compare("output", expected.orElse(""), run.out(), run.err());
        check(run.status() == (fault.isPresent() ? 1 : 0), "exit status " + run.status(), run);
        if (fault.isPresent()) {
            String place = fault.get().place();
            boolean named = Pattern.compile(Pattern.quote(place) + "\\b")
                    .matcher(run.err())
                    .find();
            check(named, "expected the run-time error to name " + place, run);
            Matcher report = TRAP.matcher(run.err());
            check(
                    report.find() && fault.get().isNamedBy(report.group(1)),
                    "expected the run-time error to name " + fault.get().cause(),
                    run);
        }
        check(!JAVA_TRACE.matcher(run.err()).find(), "a Java stack trace reached the user", run);
        said(build.err() + run.err());
    }

    /** For a build that knows neither the place of a trap nor its details. */
    void stoppedSomewhere(Run run) throws IOException {
        compare("output", subject.companion(".out").orElse(""), run.out(), run.err());
        check(run.status() == 1 && TRAP.matcher(run.err()).find(), "expected a run-time error", run);
    }

    /** Compares standard error with the {@code .err} file, if there is one. */
    void said(String err) throws IOException {
        Optional<String> expected = subject.companion(".err");
        if (expected.isPresent()) {
            String folder = subject.folder().toString();
            compare(
                    "diagnostics",
                    expected.get(),
                    err.replace(folder + File.separator, "").replace(folder, "."),
                    "");
        }
    }

    static void check(boolean holds, String complaint, Run evidence) {
        if (!holds) {
            throw new AssertionError(complaint + "\n" + evidence.err());
        }
    }

    private static void compare(String what, String expected, String actual, String remarks) {
        String[] wanted = expected.split("\n", -1);
        String[] got = actual.split("\n", -1);
        for (int i = 0; i < Math.max(wanted.length, got.length); i++) {
            if (!line(wanted, i).equals(line(got, i))) {
                throw new AssertionError("wrong " + what + " at line " + (i + 1) + "\nexpected: " + line(wanted, i)
                        + "\nactual:   " + line(got, i) + "\n" + remarks);
            }
        }
    }

    private static String line(String[] lines, int index) {
        return index < lines.length ? "|" + lines[index] + "|" : "the end";
    }
}
