package org.monkeyc.testsuite.checker;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Test;
import org.monkeyc.api.Compilation;
import org.monkeyc.api.Problem;

/** Programs that would take a naive checker exponential time, or give it an error for each link of a chain. */
class RunawayTest {
    @Test
    void longChainsOfDeclarationsCompile() {
        String aliases = lines(5000, i -> "Alias a" + i + "=a" + (i + 1));
        String consts = lines(5000, i -> "Const c" + i + "=c" + (i + 1) + "+1");
        String globals = lines(5000, i -> "Global g" + i + ":=g" + (i + 1) + "+1");
        String ends = "Const a5000=0,c5000=0\nGlobal g5000\n";
        assertThat(faults(aliases + consts + globals + ends, "Print a0+c0+g0")).isEmpty();
    }

    @Test
    void tooDeepAChainOfBasesIsOneError() {
        String chain = lines(2000, i -> "Class C" + i + " Extends C" + (i + 1) + " End");
        assertThat(faults(chain + "Class C2000 End\n", "New C0")).containsExactly("hierarchy-too-deep");
    }

    @Test
    void depthCountsThroughAnyInterfaceOfAHeader() {
        String chain = lines(2000, i -> "Interface I" + i + " Extends Flat,I" + (i + 1) + " End");
        assertThat(faults(chain + "Interface Flat End\nInterface I2000 End\n", "Local first:I0"))
                .containsExactly("hierarchy-too-deep");
    }

    @Test
    void ladderOfDiamondsIsSearchedOnce() {
        String ladder = lines(120, i -> "Interface I" + i + " Extends I" + (i + 1) + ",I" + (i + 2) + " End");
        String ends = "Interface I120 End\nInterface I121 End\nInterface Apart End\n";
        assertThat(faults(ladder + ends, "Local first:I0,last:I121=first,other:Apart=first"))
                .containsExactly("cannot-convert");
    }

    @Test
    void templatesThatDoubleAtEachStepAreStopped() {
        String fan =
                lines(40, i -> "Class G" + i + "<T> Extends Both<G" + (i + 1) + "<A<T>>,G" + (i + 1) + "<B<T>>> End");
        String ends = "Class G40<T> End\nClass A<T> End\nClass B<T> End\nClass Both<L,R> End\n";
        assertThat(faults(fan + ends, "New G0<Int>")).containsExactly("too-many-classes");
    }

    private static String lines(int count, IntFunction<String> line) {
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < count; i++) {
            text.append(line.apply(i)).append('\n');
        }
        return text.toString();
    }

    private static List<String> faults(String declarations, String main) {
        String program = declarations + "Function Main()\n" + main + "\nEnd\n";
        return Compilation.ofText("runaway.monkey", program).compile().problems().stream()
                .map(Problem::code)
                .toList();
    }
}
