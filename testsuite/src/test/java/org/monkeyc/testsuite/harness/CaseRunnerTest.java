package org.monkeyc.testsuite.harness;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A harness that passed everything would look just like a compiler without faults. */
class CaseRunnerTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "Print 1                        | .out    | 2               | wrong output",
                "Print 1                        | .txt    | 1               | neither an .out file nor a marker",
                "Print missing                  | .out    | 1               | did not compile",
                "Print 1 '! error: one          | .txt    | 1               | expected a refusal",
                "Print missing '! error: banana | .txt    | 1               | to name banana",
                "Print x '! error: unknown type | .txt    | 1               | to name unknown type",
                "Print x '! error: unknown      | .err    | 1               | wrong diagnostics",
                "Print missing '! error         | .txt    | 1               | names no cause",
                "Print missing                  | .expect | error 2         | names no cause",
                "Print missing                  | .expect | error 2: banana | to name banana",
                "Print missing                  | .expect | refused         | holds 'error LINE: CAUSE'",
                "Print 1 '! trap: one           | .out    | 1               | exit status 0",
                "Error 1 '! trap                | .txt    | 1               | names no cause",
                "Error 1 '! trap: Main          | .txt    | 1               | to name Main",
            })
    void failsACaseThatIsWrong(String statement, String extension, String line, String complaint, @TempDir Path folder)
            throws IOException {
        Path source = Files.writeString(folder.resolve("a.monkey"), "Function Main()\n" + statement + "\nEnd\n");
        Files.writeString(folder.resolve("a" + extension), line + "\n");

        assertThatThrownBy(() -> CaseRunner.judge(new Case(source))).hasMessageContaining(complaint);
    }
}
