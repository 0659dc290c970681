package org.monkeyc.testsuite.siblings;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.monkeyc.api.Compilation;
import org.monkeyc.api.Result;

/** What makes compiled programs fast, read off the IR that the front ends give. */
class SpeedRulesTest {
    private static final String FIBONACCI = "let fib = fn(n) { if (n < 2) { n } else { fib(n - 1) + fib(n - 2) } };";

    @Test
    void aKnownFunctionIsCalledDirectlyWithUnboxedIntegers() {
        assertThat(ir("a.mky", FIBONACCI + "fib(20);"))
                .contains("static fib(n: int64): int64")
                .doesNotContain("runtime", "closure");
    }

    @Test
    void aBoxedArgumentDoesNotBoxTheRecursion() {
        assertThat(ir("a.mky", FIBONACCI + "[fib][0](20);")).contains("static fib(n: int64): int64");
    }

    @Test
    void aBoxedParameterThatCountsIsUnboxedOnEntry() {
        assertThat(ir(
                        "a.mky",
                        "let drain = fn(n) { while (true) { if (n < 1) { return 0; } let n = n - 1; } }; [drain];"))
                .contains("static drain(n: Object): int64", "isInteger(n)", "static drain(n: int64): int64");
    }

    @Test
    void mutuallyRecursiveFunctionsAreKnownToEachOther() {
        String program = """
                def even = fn(n): if n == 0: true; else: odd(n - 1); end; end;
                def odd = fn(n): if n == 0: false; else: even(n - 1); end; end;
                def answer = even(9);
                """;
        assertThat(ir("a.ms", program)).contains("static odd(n: int64): bool").doesNotContain("runtime");
    }

    @Test
    void aClosureThatIsPassedAroundKeepsUnboxedState() {
        String program = """
                def counter = fn(n): fn(): def n = n + 1; n; end; end;
                def twice = fn(action): action() + action(); end;
                def answer = twice(counter(0));
                """;
        assertThat(ir("a.ms", program)).contains("shared.n = shared.n + 1L").doesNotContain("runtime");
    }

    @Test
    void aShooFunctionThatIsOnlyCalledNeedsNoClosure() {
        String program = """
                int calls = 0;
                function outer(int n) int {
                    function inner(int m) int { calls++; return m; }
                    return inner(n);
                }
                outer(1);
                """;
        assertThat(ir("a.shoo", program))
                .contains("static inner(m: int32): int32")
                .doesNotContain("closure");
    }

    private static String ir(String file, String text) {
        Result result =
                Compilation.ofText(file, text).optimise(false).verify(true).listIr();
        assertThat(result.succeeded()).as(result.diagnosticsText(false)).isTrue();
        return result.listing();
    }
}
