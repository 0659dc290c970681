package org.monkeyc.tools.editor.fmt;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.monkeyc.source.SourceFile;

class FormatterTest {
    private static void assertFormats(String text, String expected, boolean isCerberus) throws Formatter.Refusal {
        assertThat(Formatter.format("a", text, isCerberus)).isEqualTo(expected);
        assertThat(Formatter.format("a", expected, isCerberus)).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", textBlock = """
            local a : int = b + 1 , c$ = "x  y"    => Local a:Int=b+1,c$="x  y"
            Move(a , (b + c) * 2, F ( ))           => Move( a,(b+c)*2,F() )
            Print(a + b) * 2                       => Print (a+b)*2
            Print-1                                => Print -1
            Draw  , 2                              => Draw ,2
            x = a - - b + + c                      => x=a- -b+ +c
            x = a&b|~c~d                           => x=a & b | ~c ~ d
            x shl = a MOD(b)                       => x Shl=a Mod (b)
            IF(a < = b)AND NOT(c > = d)THEN exit   => If (a<=b) And Not (c>=d) Then Exit
            if a < > b  F(1)else  G  2             => If a<>b F( 1 ) Else G 2
            Local m:Map < A , B[ ] >=new C < D >() => Local m:Map<A,B[]> =New C<D>()
            for local i:=EACHIN[1 , 2];F;next      => For Local i:=Eachin [1,2]; F; Next
            x = s[ 1 .. ] + s[ i .. .last ]        => x=s[1..]+s[i.. .last]
            return-int ("1")+self . x              => Return -Int( "1" )+Self.x
            super . new(new float [ 2 ] [ ])       => Super.New( New Float[2][] )
            Local @end% = $FF                      => Local @end%=$FF
            x=[1,0,  0,1, 2,2]                     => x=[1,0, 0,1, 2,2]
            x=[1,0, 0, 1,2,2]                      => x=[1,0,0,1,2,2]
            F'why                                  => F 'why
            F    ' lined  up                       => F    ' lined  up
            """)
    void spacesAStatement(String line, String expected) throws Formatter.Refusal {
        assertFormats("Function F()\n" + line + "\nEnd", "Function F()\n\t" + expected + "\nEnd", false);
    }

    @Test
    void indentsAsTheParserNests() throws Formatter.Refusal {
        String formatted = """
                Import brl.string.object
                Extern
                Class Native Extends Null="a.B"
                \tMethod Bodiless:Void()="b"
                End
                Public
                Class Ship<T> Extends Base<T> Implements Mover Abstract
                \tPrivate
                \tConst A:=1,
                \t\tB:=2
                \tMethod Hook:Void() Abstract
                \tMethod New( a:Int,
                \t\t\tb:Int )
                \t\tSelect a
                \t\tCase 1
                \t\t\tIf b Return
                \t\tDefault
                \t\t\tRepeat
                \t\t\t\tFor Local i:=0 Until 3
                \t\t\t\t\tDraw( [
                \t\t\t\t\t\t1,F(
                \t\t\t\t\t\t\t2 )],
                \t\t\t\t\t\t3 )
                \t\t\t\tEnd For
                \t\t\t\t' The last of the loop.
                \t\t\tUntil b
                \t\tEnd
                \t\tIf a While b
                \t\t\tF
                \t\tWend
                \t\tTry
                \t\t\tIf a
                \t\t\tElseIf b
                \t\t\tElse If a
                \t\t\tEndIf
                \t\tCatch e:Throwable
                \t\tEnd
                \tEnd Method
                End
                """;
        assertFormats(formatted.replace("\t", "").replace("\n", " \n").replace("loop. ", "loop."), formatted, false);
    }

    @Test
    void aCommentAboveABranchStaysWithItsOwner() throws Formatter.Refusal {
        assertFormats(
                "Function F()\n  If a\n    ' nothing\n  ' otherwise\n  Else\n  End\nEnd\n  ' last",
                "Function F()\n\tIf a\n\t\t' nothing\n\t' otherwise\n\tElse\n\tEnd\nEnd\n' last",
                false);
    }

    @Test
    void keepsDirectivesInactiveTextAndStrings() throws Formatter.Refusal {
        String kept = "  #rem\n any ( text \n #end \n #if TARGET = \"ios\"\n   local  x = (\n#else\n #Error \"no\"\n";
        assertFormats(
                "function F()\n" + kept + "return  \"a \n   b \n#if\" + c\n  #end\nend\n",
                "Function F()\n" + kept + "\tReturn \"a \n   b \n#if\"+c\n  #end\nEnd\n",
                false);
    }

    @Test
    void keepsEachLineEndAndTheMarksAtEitherEnd() throws Formatter.Refusal {
        assertFormats(
                "\uFEFF function F() \r\nF\n  \r\nF\rend \032", "\uFEFFFunction F()\r\n\tF\n\r\n\tF\rEnd\032", false);
        assertFormats("", "", false);
    }

    @Test
    void knowsTheKeywordsOfEachDialect() throws Formatter.Refusal {
        assertFormats("enumerate A = `a` , B", "Enumerate A=`a`,B", true);
        assertFormats("global enumerate", "Global enumerate", false);
    }

    @Test
    void refusesTextThatDoesNotParse() {
        assertThatThrownBy(() -> Formatter.format("a", "function F(\nend", false))
                .hasMessage("it does not parse");
    }

    /** Without the blank, the two line ends would be one. */
    @Test
    void refusesToMoveAToken() {
        assertThatThrownBy(() -> Formatter.format("a", "Global a\r \nGlobal b", false))
                .hasMessageContaining("would change its tokens");
    }

    @Test
    void theCheckSeesAnyOtherToken() {
        Tokens original = Tokens.of(new SourceFile("a", "Import a.string\nGlobal b:=1"), false);
        assertThat(original.matches(Tokens.of(new SourceFile("a", "import a.string\nGLOBAL b := 1"), false)))
                .isTrue();
        assertThat(original.matches(Tokens.of(new SourceFile("a", "Import a.String\nGlobal b:=1"), false)))
                .isFalse();
    }
}
