package org.monkeyc.testsuite.harness;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** Runs the cases at or under the given paths, wherever they are, without JUnit. */
public final class RunCases {
    private static final int LINES_PER_FAILURE = 12;

    private RunCases() {}

    public static void main(String[] arguments) throws IOException {
        System.setIn(InputStream.nullInputStream());
        List<Case> cases = new ArrayList<>();
        for (String argument : arguments) {
            cases.addAll(Case.under(Path.of(argument)));
        }
        int failed = 0;
        for (Case subject : cases) {
            try {
                CaseRunner.judge(subject);
            } catch (AssertionError | IOException | RuntimeException e) {
                failed++;
                String reason = e instanceof AssertionError ? String.valueOf(e.getMessage()) : e.toString();
                System.out.println("FAIL " + subject.main() + ": "
                        + reason.strip().lines().limit(LINES_PER_FAILURE).collect(Collectors.joining("\n    ")));
            }
        }
        System.out.println((cases.size() - failed) + " passed, " + failed + " failed");
        System.exit(failed > 0 || cases.isEmpty() ? 1 : 0);
    }
}
