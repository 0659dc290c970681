package org.monkeyc.runtime;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CommandLinesTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            two words  | two words
            C:\\a b\\  | C:\\a b\\
            "quoted"   | \\"quoted\\"
            a\\"b      | a\\\\\\"b
            *.txt      | "*.txt"
            """)
    void quotesAndPatternsAreProtected(String word, String passed) {
        assertThat(CommandLines.forWindows(word)).isEqualTo(passed);
    }
}
