package org.monkeyc.testsuite.syntax;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.monkeyc.api.Compilation;
import org.monkeyc.api.Result;

/** A common mistake gets one message, which has the fix. In the tables, ¶ stands for a line end and → for a tab. */
class NamedMistakesTest {
    private static final String REST = """
            Class Ship
            \tField lives,next_ship:Ship
            End
            Global n,m,a:=[1],s:String,ship:=New Ship,position
            """;

    private static Result compile(String row) {
        return Compilation.ofText("test.monkey", row.replace('¶', '\n').replace('→', '\t'))
                .compile();
    }

    private static Result inMain(String statements) {
        return compile("Function Main()¶→" + statements.replace("¶", "¶→") + "¶End¶" + REST);
    }

    private static String summary(Result result) {
        return String.join(
                ", ",
                result.problems().stream()
                        .map(it -> it.line() + " " + it.code())
                        .toList());
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "==>", quoteCharacter = '§', textBlock = """
            n++                                  ==> 2 no-increment
            n--¶Print "a"                        ==> 2 no-increment
            n ++¶m=1                             ==> 2 no-increment
            n++¶m--¶Print n                      ==> 2 no-increment, 3 no-increment
            n++;m=1                              ==> 2 no-increment
            ++n¶Print n                          ==> 2 no-increment
            --ship.lives                         ==> 2 no-increment
            ship.lives++¶ship.lives=1            ==> 2 no-increment
            a[0]++¶Print missing                 ==> 2 no-increment, 3 unknown-name
            a[n++]=1                             ==> 2 no-increment
            m=n++¶Print "a"                      ==> 2 no-increment
            m=n++¶Print m                        ==> 2 no-increment
            If n Then n++¶Print "a"              ==> 2 no-increment
            If n Then n++ Else n--               ==> 2 no-increment
            While n<3¶→n++¶Wend                  ==> 3 no-increment
            Print 'hello'                        ==> 2 single-quotes
            Print( 'hello' )¶Print n             ==> 2 single-quotes
            Print "a"+'b'¶Print "c"              ==> 2 single-quotes
            Local t:='a'¶Print t                 ==> 2 single-quotes
            s='a'¶Print s¶Print s                ==> 2 single-quotes
            If s='a'¶→Print "a"¶End              ==> 2 single-quotes
            If s='a' Then Print s¶Print "b"      ==> 2 single-quotes
            Select s¶Case 'a'¶→Print s¶End       ==> 3 single-quotes
            Local t:=['a','b']¶Print t[0]        ==> 2 single-quotes
            Local t:=New List<Itn> 'a 'b' c      ==> 2 unknown-type
            If s>'a' Then Print s                ==> 2 single-quotes
            Print 'don't know                    ==> 2 missing-argument
            Enum Suit¶→A,B¶End¶Print A+Suit.B    ==> 2 no-enum
            Print missing+s.¶Local b             ==> 2 unknown-name, 2 expected
            Print Max( missing,¶Print s          ==> 2 unknown-name, 2 expected
            Print Abs(position0+1                ==> 2 expected
            Print( missing+1                     ==> 2 unknown-name, 2 expected
            Print missing+1*)                    ==> 2 unknown-name, 2 expected
            If ship.livez=¶→Return¶End           ==> 2 unknown-member, 2 expected
            For Local i=0 To missing+¶Next       ==> 2 unknown-name, 2 expected
            Local t:Ship=¶Local b=t.livez        ==> 2 expected, 3 unknown-member
            """)
    void inStatements(String row, String problems) {
        assertThat(summary(inMain(row))).isEqualTo(problems);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "==>", quoteCharacter = '§', textBlock = """
            Enum Suit¶→A=1¶→B¶End Enum¶Function Main()¶→Local s:Suit=Suit.A+B¶End   ==> 1 no-enum
            Enum Suit {A,B}¶Function Main()¶→Print A+C¶End                          ==> 1 no-enum, 3 unknown-name
            Enum A,B¶Function Main()¶→Print A+B¶End                                 ==> 1 no-enum
            Class C¶→Enum E¶→→A¶→End¶→Field b=A¶End¶Function Main()¶→New C().b=1¶End ==> 2 no-enum
            Global s:='a'¶Function Main()¶→Print s¶End                              ==> 1 single-quotes
            Global s:=missing+¶Function Main()¶→Print s¶End                         ==> 1 unknown-name, 1 expected
            Import "kit.monkey"¶Function Main()¶→F¶→G¶End                           ==> 3 unknown-through-import
            Import kit.monkey¶Function Main()¶→F¶→G¶End                             ==> 3 unknown-through-import
            Function Main()¶→Cls¶→DrawRect 0,0,1,1¶End                              ==> 2 unknown-name
            Function F()¶Function Main()¶→F¶→Next¶End ==> 2 unclosed-block, 4 stray-closer
            Import kit.monkey¶Function Main()¶End                                   ==> 1 import-by-file-name
            """)
    void inDeclarations(String row, String problems) {
        assertThat(summary(compile(row))).isEqualTo(problems);
    }

    @Test
    void furtherUsesOfAnUnknownNameAreNotes() {
        Result result = compile("Function Main()¶F¶Print lives¶End¶Function F()¶lives=1¶End");
        assertThat(summary(result)).isEqualTo("3 unknown-name");
        assertThat(result.diagnosticsText(false)).contains("test.monkey:6:1: note: likewise here");
    }

    @Test
    void whatLooksLikeASlipButIsLegalStillBuilds() {
        assertThat(summary(inMain("m=n++m¶m=--n¶Print --¶n¶Print Max( 1, 'one'¶2 )¶Enum n¶End¶Function Enum( x )")))
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "Print pos, position",
        "Print ship.next_, next_ship",
        "Print s.Starts( s ), StartsWith",
        "Local l:IntSt, IntStack"
    })
    void aNameThatBeginsARealOneSuggestsIt(String statement, String meant) {
        assertThat(inMain(statement).diagnosticsText(false)).contains("did you mean '" + meant + "'?");
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "==>", textBlock = """
            Function Main()¶New Canvas¶End                                             ==> 'Import mojo2.graphics'
            Function Main()¶glFlush¶End                                                ==> opengl.gles20
            Import mojo¶Import mojo2¶Function Main()¶Local i:Image¶End                 ==> 'graphics.Image'
            Import mojo2¶Class Image¶End¶Function Main()¶Local i:mojo2.Image=New Image¶End ==> mojo2.graphics.Image
            Import mojo2¶Class C Extends Canvas¶Method Flush( a )¶End¶End¶Function Main()¶New C().Flush 1¶End ==> Flush
            Import mojo2.graphics_imag¶Function Main()¶End                             ==> cannot find
            """)
    void noMessageNamesAnInternalModule(String row, String said) throws IOException {
        List<String> internal;
        try (Stream<Path> files = Files.walk(Path.of("../modules/src/main/monkey"))) {
            internal = files.map(file -> file.getFileName().toString().split("\\.", -1)[0])
                    .filter(name -> name.contains("_"))
                    .toList();
        }
        assertThat(compile(row).diagnosticsText(false)).contains(said).doesNotContain(internal);
    }
}
