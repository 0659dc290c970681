package org.monkeyc.testsuite.modules;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.monkeyc.api.Compilation;
import org.monkeyc.api.Result;

/** Which lists the optimiser turns into arrays. The cases show that both forms behave alike. */
class PackedListTest {
    private static String ir(String declarations, String statement) {
        String source = declarations + "\nFunction Main()\nLocal ints:=New IntList\n" + statement
                + "\nPrint ints.Count()\nEnd\n";
        Result result = Compilation.ofText("sample.monkey", source).verify(true).listIr();
        assertThat(result.diagnosticsText(false)).isEmpty();
        return result.listing();
    }

    @Test
    void aListWhoseNodesAreDroppedIsAnArray() {
        assertThat(ir("", "ints.AddLast 1\nNew StringList().AddLast( 1 ).Remove"))
                .contains("Row<Int>.Append")
                .doesNotContain("Row<String>.Append");
    }

    @Test
    void aSearchIsTooLongForHotSpotToInline() {
        String source = "Function Main()\nNew IntList().Remove 1\nEnd\n";
        assertThat(Compilation.ofText("sample.monkey", source).listBytecode().listing())
                .contains("NOP");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Local node:=ints.AddLast( 1 )",
                "Local node:Object=ints.AddLast( 1 )",
                "ints.AddLast( 1 ).Remove",
                "If ints.AddLast( 1 ) Print 2",
                "ints.AddLast 1 ; Print Int( ints.Find( 1 )=Null )"
            })
    void anyUseOfANodeKeepsTheListLinked(String statement) {
        assertThat(ir("", statement)).doesNotContain("Row<Int>.Append");
    }

    @Test
    void soDoesAnOverrideThatPassesOneOn() {
        String logged = "Class Logged Extends IntList\nMethod AddLast:list.Node<Int>( item )\n"
                + "Return Super.AddLast( item )\nEnd\nEnd";
        assertThat(ir(logged, "ints=New Logged\nints.AddLast 1")).doesNotContain("Row<Int>.Append");
    }
}
