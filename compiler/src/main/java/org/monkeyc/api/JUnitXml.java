package org.monkeyc.api;

import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.monkeyc.api.TestResult.Verdict;

/** JUnit's report. The JDK's XML writer would pass on forbidden characters, and lose the line ends in attributes. */
final class JUnitXml {
    private JUnitXml() {}

    static String of(List<TestResult> results) {
        Map<String, List<TestResult>> suites = results.stream()
                .collect(Collectors.groupingBy(TestResult::suite, LinkedHashMap::new, Collectors.toList()));
        StringBuilder xml = new StringBuilder("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
        xml.append("<testsuites" + totals(results) + ">\n");
        suites.forEach((name, tests) -> {
            xml.append("  <testsuite" + attribute("name", name) + totals(tests) + ">\n");
            tests.forEach(test -> xml.append(testCase(test)));
            xml.append("  </testsuite>\n");
        });
        return xml + "</testsuites>\n";
    }

    private static String totals(List<TestResult> tests) {
        Map<Verdict, Long> counts =
                tests.stream().collect(Collectors.groupingBy(TestResult::verdict, Collectors.counting()));
        return attribute("tests", tests.size())
                + attribute("failures", counts.getOrDefault(Verdict.FAILED, 0L))
                + attribute("errors", counts.getOrDefault(Verdict.ERROR, 0L))
                + attribute("skipped", counts.getOrDefault(Verdict.SKIPPED, 0L))
                + time(tests);
    }

    private static String testCase(TestResult test) {
        String message = attribute("message", test.message());
        String outcome =
                switch (test.verdict()) {
                    case PASSED -> "";
                    case FAILED -> element("failure", message, test.explanation());
                    case ERROR -> element("error", message, test.explanation());
                    case SKIPPED -> element("skipped", message, "");
                };
        String output = test.output().isEmpty() ? "" : element("system-out", "", test.output());
        return "    <testcase" + attribute("name", test.name()) + attribute("classname", test.suite())
                + attribute("file", test.file()) + attribute("line", test.line()) + time(List.of(test)) + ">\n"
                + outcome + output + "    </testcase>\n";
    }

    private static String time(List<TestResult> tests) {
        long millis = tests.stream().mapToLong(test -> test.time().toMillis()).sum();
        return attribute("time", BigDecimal.valueOf(millis, 3));
    }

    private static String element(String name, String attributes, String text) {
        return "      <" + name + attributes + ">" + escape(text) + "</" + name + ">\n";
    }

    private static String attribute(String name, Object value) {
        return " " + name + "=\"" + escape(value.toString()).replace("\n", "&#10;") + "\"";
    }

    private static String escape(String text) {
        StringBuilder escaped = new StringBuilder();
        text.codePoints().forEach(code -> {
            if ("<>&\"\t\r".indexOf(code) >= 0) {
                escaped.append("&#").append(code).append(';');
            } else if (isAllowed(code)) {
                escaped.appendCodePoint(code);
            } else {
                escaped.append(String.format(Locale.ROOT, "~u%04x", code));
            }
        });
        return escaped.toString();
    }

    /** XML has no way at all to hold the others, so they are written as Monkey escapes them. */
    private static boolean isAllowed(int code) {
        return code == '\n' || (code >= ' ' && code < 0xD800) || (code >= 0xE000 && code < 0xFFFE) || code > 0xFFFF;
    }
}
