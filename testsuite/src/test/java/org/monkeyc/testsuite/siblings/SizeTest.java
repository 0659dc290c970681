package org.monkeyc.testsuite.siblings;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.monkeyc.api.Compilation;
import org.monkeyc.api.Problem;
import org.monkeyc.testsuite.harness.InProcess;
import org.monkeyc.testsuite.harness.Monkeyc;
import org.monkeyc.testsuite.harness.Run;

/** Huge programs run, and runaway ones get an ordinary error. */
class SizeTest {
    static List<Arguments> huge() {
        String numbers = each(60_000, ",", i -> "" + i);
        String parameters = each(300, ",", i -> "p" + i);
        return List.of(
                arguments("array.shoo", "print([" + numbers + "][59999]);", "59999"),
                arguments("array.mky", "puts(last([" + numbers + "]))", "59999\n"),
                arguments(
                        "statements.shoo",
                        "function f(int t) int {" + "t = t + 3;\n".repeat(20_000) + "return t; } print(f(0));",
                        "60000"),
                arguments(
                        "statements.ms",
                        "fn(v0):" + each(20_000, "\n", i -> "def v" + (i + 1) + " = v" + i + " + 1;")
                                + "v20000; end(0);",
                        "20000\n"),
                arguments(
                        "branches.shoo",
                        "int x = 1999;" + each(2_000, " el", i -> "if (x == " + i + ") { print(" + i + "); }"),
                        "1999"),
                arguments(
                        "branches.mky",
                        "let x = 1999;" + each(2_000, "", i -> "if (x == " + i + ") { puts(" + i + ") } else {")
                                + "}".repeat(2_000),
                        "1999\n"),
                arguments("sum.mky", "let x = [1][0]; puts(x" + " + x".repeat(4_999) + ")", "5000\n"),
                arguments("string.mky", "puts(len(\"" + "é".repeat(1 << 20) + "\"))", (2 << 20) + "\n"),
                arguments(
                        "parameters.mky",
                        "puts([fn(" + parameters + ") { p299 }][0](" + each(300, ",", i -> "" + i) + "))",
                        "299\n"));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("huge")
    void aHugeProgramRuns(String name, String text, String output, @TempDir Path folder) throws IOException {
        Path source = Files.writeString(folder.resolve(name), text);
        assertThat(InProcess.run(Monkeyc.build(source, folder.resolve("out.jar"))))
                .isEqualTo(new Run(0, output, ""));
    }

    static List<Arguments> runaway() {
        return List.of(
                arguments("brackets.shoo", "(".repeat(200_000), "too-deep"),
                arguments("brackets.mky", "[".repeat(200_000), "too-deep"),
                arguments("blocks.ms", "if true: ".repeat(200_000), "too-deep"),
                arguments("prefixes.mky", "!".repeat(200_000), "too-deep"),
                arguments("type.shoo", "array<".repeat(200_000), "too-deep"),
                arguments(
                        "dimensions.shoo",
                        "array<".repeat(300) + "int" + ">".repeat(300) + " a;",
                        "too-many-dimensions"),
                arguments("chain.ms", "1" + "+1".repeat(200_000) + ";", "too-long"),
                arguments("chains.mky", "(".repeat(30) + "1" + ("+1".repeat(5_000) + ")").repeat(30), "too-long"));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("runaway")
    void runawayInputGetsOneError(String name, String text, String code) {
        assertThat(Compilation.ofText(name, text).check().problems())
                .extracting(Problem::code)
                .containsExactly(code);
    }

    private static String each(int count, String separator, IntFunction<String> part) {
        return IntStream.range(0, count).mapToObj(part).collect(joining(separator));
    }
}
