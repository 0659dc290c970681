package org.monkeyc.testsuite;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.monkeyc.testsuite.harness.Case;
import org.monkeyc.testsuite.harness.CaseRunner;

/** One test for each case. {@code -Dmonkeyc.cases=language/arrays} narrows them to a folder or file. */
class CasesTest {
    private static final Path ROOT = Path.of("cases").toAbsolutePath();

    @BeforeAll
    static void giveProgramsNoInput() {
        System.setIn(InputStream.nullInputStream());
    }

    @TestFactory
    @Execution(ExecutionMode.CONCURRENT)
    Stream<DynamicTest> cases() throws IOException {
        List<Case> cases = Case.under(ROOT.resolve(System.getProperty("monkeyc.cases", "")));
        assertThat(cases).isNotEmpty();
        return cases.stream().map(subject -> subject.asTest(ROOT, () -> CaseRunner.judge(subject)));
    }
}
