package org.monkeyc.api;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.monkeyc.api.TestResult.Verdict;

/** What came of running {@link Tests}. */
public final class TestReport {
    private static final int SHOWN_LINES = 100;

    private final Result build;
    private final List<TestResult> results;

    TestReport(Result build, List<TestResult> results) {
        this.build = build;
        this.results = List.copyOf(results);
    }

    /** Whether some test ran, and none failed. */
    public boolean succeeded() {
        return count(Verdict.PASSED) > 0 && results.stream().noneMatch(TestResult::isFailure);
    }

    /** Compiling the test files, with each problem once. */
    public Result build() {
        return build;
    }

    /** By file, and then in the order of the source. */
    public List<TestResult> results() {
        return results;
    }

    /** Each failure with the last lines that its test printed, and then the {@link #summary}. */
    public String text() {
        StringBuilder text = new StringBuilder();
        for (TestResult result : results) {
            if (result.isFailure()) {
                text.append('\n').append(result.explanation());
                List<String> output = result.output().lines().toList();
                int hidden = Math.max(0, output.size() - SHOWN_LINES);
                text.append(hidden == 0 ? "" : "    | ... " + hidden + " lines left out\n");
                output.stream().skip(hidden).forEach(line -> text.append("    | " + line + "\n"));
            }
        }
        return text + (results.isEmpty() ? "" : "\n") + summary() + "\n";
    }

    /** Such as {@code 3 passed, 1 failed}. */
    public String summary() {
        long failed = count(Verdict.FAILED) + count(Verdict.ERROR);
        long skipped = count(Verdict.SKIPPED);
        return results.size() == skipped
                ? "no tests were found"
                : count(Verdict.PASSED) + " passed, " + failed + " failed"
                        + (skipped == 0 ? "" : ", " + skipped + " skipped");
    }

    /** Writes the XML that continuous-integration servers read, and makes its folder if need be. */
    public void writeJUnitXml(Path file) throws IOException {
        Path folder = file.toAbsolutePath().resolveSibling("");
        if (!Files.isDirectory(folder)) {
            Files.createDirectories(folder);
        }
        Files.writeString(file, JUnitXml.of(results));
    }

    private long count(Verdict verdict) {
        return results.stream().filter(result -> result.verdict() == verdict).count();
    }
}
