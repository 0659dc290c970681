package org.monkeyc.testsuite.windows;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.monkeyc.testsuite.harness.Case;
import org.monkeyc.testsuite.harness.CaseRunner;

/** The cases that touch files, processes and standard input, and those that hold only on Windows. */
class CasesOnWine {
    private static final List<String> FOLDERS = List.of(
            "src/test/resources/windows",
            "cases/library/os",
            "cases/library/filepath",
            "cases/library/filestream",
            "cases/library/filesystem",
            "cases/library/process",
            "cases/library/databuffer/strings_and_loading.monkey",
            "cases/cerberus/include_without_mojo");

    static List<Case> cases() throws IOException {
        List<Case> cases = new ArrayList<>();
        for (String folder : FOLDERS) {
            List<Case> found = Case.under(Path.of(folder));
            assertThat(found).as(folder).isNotEmpty();
            for (Case subject : found) {
                if (!subject.needsPosix()) {
                    cases.add(subject);
                }
            }
        }
        return cases;
    }

    @ParameterizedTest
    @MethodSource("cases")
    @Execution(ExecutionMode.CONCURRENT)
    void passes(Case subject) throws IOException {
        CaseRunner.judgeOnWine(subject);
    }
}
