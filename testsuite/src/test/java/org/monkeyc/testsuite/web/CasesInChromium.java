package org.monkeyc.testsuite.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.monkeyc.testsuite.harness.Case;
import org.monkeyc.testsuite.harness.CaseRunner;
import org.monkeyc.testsuite.harness.Sites;

/** The cases that run, as sites. {@code -Dmonkeyc.cases=PATH,PATH} chooses others than the usual ones. */
class CasesInChromium {
    private static final Path ROOT = Path.of("cases").toAbsolutePath();
    private static final String USUAL = "language,traps,web,manual,cerberus,library,interop,"
            + "optimiser,reported,mojo,mojo2,shoo,bookmonkey,monkeyscript";

    /** Each line has the path of a case or folder, a colon, and why a page cannot pass it. */
    private static final Path LEFT_OUT = Path.of("src/test/resources/web/left-out.txt");

    @AutoClose
    static final Sites SITES = new Sites();

    @TestFactory
    @Execution(ExecutionMode.CONCURRENT)
    Stream<DynamicTest> cases() throws IOException {
        Set<Case> cases = new LinkedHashSet<>();
        for (String path : System.getProperty("monkeyc.cases", USUAL).split(",")) {
            cases.addAll(Case.under(ROOT.resolve(path)));
        }
        for (String line : Files.readAllLines(LEFT_OUT)) {
            List<Case> named = Case.under(ROOT.resolve(line.substring(0, line.indexOf(':'))));
            assertThat(named).as(line).isNotEmpty().allMatch(subject -> Files.exists(subject.main()));
            if (cases.removeAll(named)) {
                System.out.println("LEFT OUT: " + line);
            }
        }
        List<DynamicTest> tests = new ArrayList<>();
        for (Case subject : cases) {
            // The front end refuses a program in the same way for a site as for a jar.
            if (!subject.onlyChecks()
                    && subject.fault().filter(Case.Fault::atCompileTime).isEmpty()) {
                tests.add(subject.asTest(ROOT, () -> CaseRunner.judgeInBrowser(subject, SITES)));
            }
        }
        assertThat(tests).isNotEmpty();
        return tests.stream();
    }
}
