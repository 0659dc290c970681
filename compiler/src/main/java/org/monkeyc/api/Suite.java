package org.monkeyc.api;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Properties;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.monkeyc.api.TestResult.Verdict;
import org.monkeyc.driver.TestProgram;
import org.monkeyc.runtime.UnderTest;

/** A test file, which puts the way that each of its tests ended into the user's terms. */
record Suite(String name, Path file) {
    TestResult notRun(String test, int line, Verdict verdict, String reason, String details) {
        return new TestResult(
                name, test, verdict, file, line, reason, "", "", details.lines().toList(), "", Duration.ZERO);
    }

    TestResult resultOf(TestProgram.Test test, TestProcesses.Ending ending) {
        Properties said = ending.verdict();
        Verdict verdict =
                said.isEmpty() ? Verdict.PASSED : said.containsKey(UnderTest.EXPECTED) ? Verdict.FAILED : Verdict.ERROR;
        List<String> trace = said.getProperty(UnderTest.TRACE, "")
                .lines()
                .dropWhile(call -> verdict == Verdict.FAILED && call.contains("(testing.monkey:"))
                .filter(call -> !call.contains(TestProgram.EXTENSION + ":"))
                .toList();
        Matcher here = Pattern.compile(Pattern.quote("(" + file.getFileName() + ":") + "(\\d+)\\)")
                .matcher(String.join("\n", trace));
        return new TestResult(
                name,
                test.name(),
                verdict,
                file,
                here.find() ? Integer.parseInt(here.group(1)) : test.line(),
                said.getProperty(UnderTest.CAUSE, ""),
                said.getProperty(UnderTest.EXPECTED, ""),
                said.getProperty(UnderTest.ACTUAL, ""),
                trace,
                ending.output(),
                ending.time());
    }
}
