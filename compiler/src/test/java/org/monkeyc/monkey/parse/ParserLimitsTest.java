package org.monkeyc.monkey.parse;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.monkeyc.diag.ShownDiagnostics;

class ParserLimitsTest {
    private static final int RUNAWAY = 200_000;

    @ParameterizedTest
    @CsvSource({
        "'x=', (, 1, ), NESTED_TOO_DEEPLY",
        "'x=', [, 1, ], NESTED_TOO_DEEPLY",
        "'F ', (, 1, '', NESTED_TOO_DEEPLY",
        "'x=', -, 1, '', NESTED_TOO_DEEPLY",
        "'Local x:', A<, B, >, NESTED_TOO_DEEPLY",
        "'Local x', [], '', '', NESTED_TOO_DEEPLY",
        "'', 'If a ', F, '', NESTED_TOO_DEEPLY",
        "'', 'Repeat ', '', 'Forever ', NESTED_TOO_DEEPLY",
        "'x=', 1+, 1, '', EXPRESSION_TOO_LONG",
        "'x=', a<, a, '', EXPRESSION_TOO_LONG",
        "'', a., a, '', EXPRESSION_TOO_LONG",
    })
    void runawayTextGivesOneError(String start, String opener, String middle, String closer, String message) {
        Parsed parsed = Parsed.statements(start + opener.repeat(RUNAWAY) + middle + closer.repeat(RUNAWAY));
        assertThat(parsed.errors()).containsExactly("2 " + message);
        assertThat(parsed.tree().declarations()).hasSize(1);
    }

    @Test
    void chainsInsideChainsCountTogether() {
        String terms = "+1".repeat(Nesting.MAX_DEPTH / 2 + 1);
        assertThat(Parsed.statements("x=(1" + terms + ")" + terms).errors()).containsExactly("2 EXPRESSION_TOO_LONG");
    }

    @Test
    void largeGeneratedCodeIsAccepted() {
        int depth = Nesting.MAX_NESTING;
        assertThat(Parsed.statements("x=1" + "+1".repeat(Nesting.MAX_DEPTH)).errors())
                .isEmpty();
        assertThat(Parsed.statements("x=" + "(".repeat(depth) + "1" + ")".repeat(depth))
                        .errors())
                .isEmpty();
        assertThat(Parsed.statements("x=[1" + ",1".repeat(60_000) + "]").errors())
                .isEmpty();
        assertThat(Parsed.statements("If a\n" + "Else If a\n".repeat(10_000) + "End")
                        .errors())
                .isEmpty();
    }

    @Test
    void aFileOfAnotherFormatGivesOneError() {
        assertThat(Parsed.monkey("{\"a\":[1,\"~5\"]},".repeat(RUNAWAY)).errors())
                .containsExactly("1 UNEXPECTED_CHARACTER");
        assertThat(Parsed.monkey("1,2.5,3\n".repeat(RUNAWAY)).errors()).containsExactly("1 EXPECTED");
    }

    @Test
    void aFloodOfErrorsIsCapped() {
        assertThat(Parsed.statements("x=(1 2\n".repeat(20_000)).errors()).hasSize(ShownDiagnostics.CAP);
    }
}
