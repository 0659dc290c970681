package org.monkeyc.testsuite;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.monkeyc.testsuite.harness.InProcess;
import org.monkeyc.testsuite.harness.Monkeyc;
import org.monkeyc.testsuite.harness.Run;

/** Programs that pass one of the JVM's limits each. They are generated, being too large to keep as cases. */
class JvmLimitsTest {
    @TempDir
    Path folder;

    @Test
    void arrayLiteralOfNumbers() throws IOException {
        String source = "Function Main()\nLocal a:=[" + each(60_000, ",", i -> "" + (i * 70_001 - 5)) + "]\n"
                + "Local f:=[" + each(20_000, ",", i -> i + ".5") + "]\n"
                + "Print a.Length+\" \"+a[0]+\" \"+a[59999]+\" \"+f[19999]\nEnd";

        assertThat(output(source)).isEqualTo("60000 -5 " + (int) (59_999L * 70_001 - 5) + " 19999.5\n");
    }

    @Test
    void arrayLiteralOfDistinctStrings() throws IOException {
        String source = "Global words:=[" + each(70_000, ",", i -> "\"w" + i + "\"") + "]\n"
                + "Function Main()\nPrint words.Length+words[0]+words[69999]\nEnd";

        assertThat(output(source)).isEqualTo("70000w0w69999\n");
    }

    @Test
    void functionOfManyStatementsAndLocals() throws IOException {
        String source = "Function Main()\nLocal v0:=0\n"
                + each(20_000, "\n", i -> "Local v" + (i + 1) + ":=v" + i + "+1")
                + "\n" + each(20_000, "\n", i -> "v0+=v" + (i + 1)) + "\nPrint v0\nEnd";

        assertThat(output(source)).isEqualTo(20_000 * 20_001 / 2 + "\n");
    }

    @Test
    void branchesAndCases() throws IOException {
        String source = "Function Chain(n)\nIf n<0\nReturn -1\n"
                + each(2_000, "\n", i -> "ElseIf n*n=" + i * i + "\nReturn n+" + i) + "\nEnd\nReturn -2\nEnd\n"
                + "Function Number(n)\nSelect n\n"
                + each(10_000, "\n", i -> "Case " + 3 * i + "\nReturn " + i) + "\nEnd\nReturn -2\nEnd\n"
                + "Function Word(s$)\nSelect s\n"
                + each(2_000, "\n", i -> "Case \"a" + i + "\",\"b" + i + "\"\nReturn " + i)
                + "\nDefault\nReturn -2\nEnd\nEnd\n"
                + """
                Function Main()
                    Local right:=0
                    For Local i:=0 Until 2000
                        If Chain(i)=2*i And Number(15*i)=5*i And Word("a"+i)=i And Word("b"+i)=i Then right+=1
                    Next
                    Print right+" "+Chain(2000)+Number(1)+Word("c")
                End
                """;

        assertThat(output(source)).isEqualTo("2000 -2-2-2\n");
    }

    @Test
    void longSumsOfNumbersAndStrings() throws IOException {
        String source = "Global n:=1\nFunction Next1()\nn+=1\nReturn n\nEnd\nFunction Main()\n"
                + "Print " + each(5_000, "+", i -> "Next1()") + "\n"
                + "Print \"\"+" + each(5_000, "+", i -> "Next1()") + "\nEnd";

        assertThat(output(source))
                .isEqualTo((5_001 * 5_002 / 2 - 1) + "\n" + each(5_000, "", i -> "" + (5_002 + i)) + "\n");
    }

    @Test
    void stringLiteralOfAMegabyte() throws IOException {
        String text = "ab€😀".repeat(200_000);

        assertThat(output("Function Main()\nPrint \"" + text + "\"\nEnd").equals(text + "\n"))
                .isTrue();
    }

    @Test
    void methodsWithMoreConstantsAndLinesThanAClassFileHolds() throws IOException {
        IntFunction<String> method = m -> "Method M" + m + "()\n"
                + each(200, "\n", i -> "total+=" + (100_000 + 200 * m + i) + "/divisor") + "\nEnd";
        String source = "Class Base\nMethod M349()\nEnd\nEnd\nClass Big Extends Base\nField total,divisor:=1\n"
                + each(350, "\n", method) + "\nEnd\nFunction Main()\nLocal big:=New Big\n"
                + each(350, "\n", m -> "big.M" + m) + "\nPrint big.total\nbig.divisor=0\nBase(big).M349\nEnd";
        List<String> lines = source.lines().toList();

        assertThat(run(source))
                .isEqualTo(new Run(
                        1,
                        IntStream.range(100_000, 170_000).sum() + "\n",
                        "runtime error: division by zero\n"
                                + "    at Big.M349 (big.monkey:" + (lines.indexOf("total+=169800/divisor") + 1) + ")\n"
                                + "    at Main (big.monkey:" + (lines.size() - 1) + ")\n"));
    }

    @Test
    void manyFieldsAndGlobals() throws IOException {
        String source = "Class Wide\n" + each(12_000, "\n", i -> "Field f" + i + "$") + "\nEnd\n"
                + each(12_000, "\n", i -> "Global g" + i + "[]=[" + i + "]")
                + "\nFunction Main()\nLocal w:=New Wide\n"
                + each(12_000, "\n", i -> "w.f" + i + "+=g" + i + "[0]") + "\nPrint w.f0+w.f11999\nEnd";

        assertThat(output(source)).isEqualTo("011999\n");
    }

    @Test
    void moreParametersThanAMethodTakes() throws IOException {
        String parameters = each(600, ",", i -> "p" + i);
        String arguments = each(600, ",", i -> "" + i);
        String source = "Class A\nField last\nMethod New(" + parameters + ")\nlast=p599\nEnd\n"
                + "Method Sum(" + parameters + ")\nReturn " + parameters.replace(',', '+') + "\nEnd\nEnd\n"
                + "Class B Extends A\nMethod Sum(" + parameters + ")\nReturn -Super.Sum(" + parameters + ")\nEnd\nEnd\n"
                + "Function Main()\nLocal b:A=New B\nPrint b.Sum(" + arguments + ")\n"
                + "Print New A(" + arguments + ").last\nEnd";

        assertThat(output(source)).isEqualTo("-179700\n599\n");
    }

    @Test
    void manyHandlersInOneTry() throws IOException {
        String source = each(300, "\n", i -> "Class E" + i + " Extends Throwable\nEnd")
                + "\nFunction Offer(thrown:Throwable)\nTry\nThrow thrown\n"
                + each(
                        300,
                        "\n",
                        i -> "Catch e:E" + i + "\nPrint \"took \"+" + i + "\nPrint 1\nPrint 2\nThrow New E299")
                + "\nEnd\nEnd\nFunction Main()\nTry\nOffer New E7\nCatch e:E299\nPrint \"passed on\"\nEnd\nEnd";

        assertThat(output(source)).isEqualTo("took 7\n1\n2\npassed on\n");
    }

    @Test
    void deepRecursionOfAFunctionWithManyLocals() throws IOException {
        String source = "Function Depth(n)\nIf n=0 Return 0\n" + each(50, "\n", i -> "Local v" + i + ":=n")
                + "\nReturn Depth(n-1)+v49-v0+1\nEnd\nFunction Main()\nPrint Depth(100000)\nEnd";

        assertThat(output(source)).isEqualTo("100000\n");
    }

    private static String each(int count, String separator, IntFunction<String> text) {
        return IntStream.range(0, count).mapToObj(text).collect(Collectors.joining(separator));
    }

    private String output(String source) throws IOException {
        Run run = run(source);
        assertThat(run.err()).isEmpty();
        return run.out();
    }

    /** Without the optimiser, which might make the program small. */
    private Run run(String source) throws IOException {
        Path file = Files.writeString(folder.resolve("big.monkey"), source);
        return InProcess.run(Monkeyc.build(file, folder.resolve("big.jar"), "--no-opt"));
    }
}
