package org.monkeyc.monkey.parse;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.monkeyc.monkey.tree.StmtTree;

/** One mistake gives one error, at the right line. In the tables, ¶ stands for a line end and → for a tab. */
class RecoveryTest {
    private static String text(String row) {
        return row.replace('¶', '\n').replace('→', '\t');
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "==>", quoteCharacter = '§', textBlock = """
            →Print (1+2¶→Print 3                                        ==> 2 EXPECTED
            →x=[1,2¶→→3,4,¶→→5]¶→Print x                                ==> 2 EXPECTED
            →F(1,¶→→2¶→)                                                ==> 3 EXPECTED
            →x=1+¶→Return x                                             ==> 2 EXPECTED
            →x=1+¶→Print "done"                                         ==> 2 EXPECTED
            →x=1¶→→+2                                                   ==> 3 EXPECTED
            →x:Int=1                                                    ==> 2 MISSING_KEYWORD
            →Locl x:Int=1                                               ==> 2 EXPECTED
            →Local next:=1¶→next=next+1¶→Print next                     ==> 2 KEYWORD_AS_NAME
            →F(a<b,c>d)                                                 ==> 2 TYPE_IS_NO_VALUE
            →Print "one¶→Print "two"¶→Print "it's"                      ==> 2 UNCLOSED_STRING
            →Print "one¶→Print ", "+a¶→Print ""                         ==> 2 UNCLOSED_STRING
            →Print “one”¶→Print "two"                                   ==> 2 TYPOGRAPHIC_QUOTE
            →Print "one”¶→Print "two"                                   ==> 2 TYPOGRAPHIC_QUOTE
            →x=1 ‘ a comment                                            ==> 2 TYPOGRAPHIC_QUOTE
            →x=0xFF                                                     ==> 2 MALFORMED_NUMBER
            →Local größe                                                ==> 2 NON_ASCII_NAME
            →Local größe¶→Print größe¶→größe=1                          ==> 2 NON_ASCII_NAME
            →Select a¶→Case 1¶→EndSelect                                ==> 4 EXPECTED
            →Switch a¶→Case 1¶→End                                      ==> 2 EXPECTED
            →If a {¶→→F¶→}¶→G                                           ==> 2 UNEXPECTED_CHARACTER
            →If a!=b¶→→F¶→Else¶→→G¶→End                                 ==> 2 UNEXPECTED_CHARACTER
            If a F 1,) Else G¶H                                         ==> 2 EXPECTED
            If a F 1,)¶H                                                ==> 2 EXPECTED
            If a==b¶F¶End                                               ==> 2 EXPECTED
            →If a==b Then F¶→G                                          ==> 2 EXPECTED
            →If a Then F() EndIf¶→G                                     ==> 2 END_OF_ONE_LINE_IF
            →If a Then F¶→Else¶→→G¶→End                                 ==> 3 STRAY_BRANCH
            →If a¶→→F¶→If b¶→→G¶→End                                    ==> 2 NEVER_CLOSED
            →If a¶→→If b¶→→→F¶→→Else¶→→→G¶→Else¶→→H¶→End                ==> 3 NEVER_CLOSED
            →For i=0 To 1¶→→If a¶→→→F¶→Next                             ==> 5 UNCLOSED_BLOCK
            →While a¶→→F¶→Next                                          ==> 4 UNCLOSED_BLOCK
            →While a¶→→F¶→End If                                        ==> 4 UNCLOSED_BLOCK
            →While a¶→→F¶→EndWhile                                      ==> 4 EXPECTED
            →Whiel a¶→→F¶→Wend                                          ==> 2 EXPECTED
            →Repeat¶→→F¶→End                                            ==> 4 UNCLOSED_BLOCK
            →F¶→End¶→G                                                  ==> 3 STRAY_CLOSER
            →Select a¶→F¶→Case 1¶→End                                   ==> 3 BEFORE_FIRST_CASE
            →Select a¶→Case 1,)¶→→F¶→Default¶→End                       ==> 3 EXPECTED
            →Try¶→Catch e¶→→F¶→End                                      ==> 3 EXPECTED
            →For i:=0 To 1¶→→F¶→Next i                                  ==> 2 MISSING_KEYWORD
            →Global a:=1¶→Print a                                       ==> 2 MISPLACED
            →Function G()¶→→H¶→End¶→G                                   ==> 2 MISPLACED
            """)
    void inStatements(String row, String error) {
        assertThat(Parsed.statements(text(row)).errors()).containsExactly(error);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "==>", quoteCharacter = '§', textBlock = """
            Function F()¶→G¶Function H()¶End                            ==> 3 UNCLOSED_BLOCK
            Function F()¶If a¶G¶End                                     ==> 1 NEVER_CLOSED
            Function F( Return 1 End¶Function G()¶End                   ==> 1 EXPECTED
            Function F() Return "a End¶Function G()¶End                 ==> 1 UNCLOSED_STRING
            Function F() Return End¶Function G()¶End                    ==> 1 EXPECTED
            Fucntion F()¶→G¶End                                         ==> 1 EXPECTED
            Function F() {¶→G¶}¶Global a                                ==> 1 UNEXPECTED_CHARACTER
            Class C {¶→Field a¶}¶Global b                               ==> 1 UNEXPECTED_CHARACTER
            Type C¶→Field a¶End Type¶Global b                           ==> 1 EXPECTED
            Function F()¶EndFunction¶Global a                           ==> 2 EXPECTED
            Function F() Abstract¶Global a                              ==> 1 MISPLACED
            Class C¶→Field a¶Function Main()¶End                        ==> 3 UNCLOSED_BLOCK
            Class C¶→Method M()¶→→F¶End¶Function Main()¶End             ==> 2 NEVER_CLOSED
            Class C¶→Method M() Abstract¶→→F¶→End¶→Field a¶End          ==> 3 STATEMENT_OUTSIDE_FUNCTION
            Class C¶→Method M() Final Final¶→End¶End                    ==> 2 REPEATED_ATTRIBUTE
            Class C Implments I¶→Field a¶End                            ==> 1 EXPECTED
            Class C¶→a:Int¶→Field b¶End                                 ==> 2 MISSING_KEYWORD
            Class C¶→Class D¶→End¶End                                   ==> 2 MISPLACED
            Class C¶Edn¶Global a                                        ==> 2 EXPECTED
            Class C Extends Null¶End                                    ==> 1 ONLY_EXTERN
            Interface I¶→Method M()¶→End¶→Method N()¶End                ==> 3 STRAY_CLOSER
            Method A()¶End¶Method B()¶End                               ==> 1 MISPLACED
            →Method A()¶→End¶→Method B()¶→→Return¶End                   ==> 1 MISPLACED
            Global a;¶Global b                                          ==> 1 SEMICOLON_AFTER_DECLARATION
            Const A:Int                                                 ==> 1 CONST_WITHOUT_VALUE
            Import a¶Strict                                             ==> 2 STRICT_NOT_FIRST
            Import a/b                                                  ==> 1 EXPECTED
            Print 1¶If a¶→Print 2¶End¶Global b                          ==> 1 STATEMENT_OUTSIDE_FUNCTION
            """)
    void inDeclarations(String row, String error) {
        assertThat(Parsed.monkey(text(row)).errors()).containsExactly(error);
    }

    @Test
    void aBrokenListStillDeclaresItsNames() {
        assertThat(Parsed.statements("Local a:Map<K,V> =), b, c:=F(d,e)").body())
                .filteredOn(StmtTree.Declare.class::isInstance)
                .extracting(declare ->
                        ((StmtTree.Declare) declare).variable().name().text())
                .containsExactly("a", "b", "c");
    }

    /** An editor needs the part that has been typed. A missing name is empty. */
    @ParameterizedTest
    @CsvSource(delimiterString = "==>", textBlock = """
            ship.                   ==> [Evaluate(Member(ship)) Broken()]
            ship.¶Return            ==> [Evaluate(Member(ship)) Broken() Return()]
            F( a,                   ==> [Evaluate(Call(F [a Broken()] true)) Broken()]
            F( a,¶G                 ==> [Evaluate(Call(F [a Broken()] true)) Broken() Evaluate(G)]
            F( a[                   ==> [Evaluate(Call(F [Index(a Broken())] true)) Broken()]
            Local x:=               ==> [Declare(Variable(LOCAL x Broken(Broken()))) Broken()]
            Local x:Int=a+          ==> [Declare(Variable(LOCAL x INT Broken((a + Broken())))) Broken()]
            While ship.¶Wend        ==> [While(Broken(Member(ship)) [])]
            """)
    void anUnfinishedLineStaysInTheTree(String row, String tree) {
        Parsed parsed = Parsed.statements(text(row));
        assertThat(TreeText.of(parsed.body())).isEqualTo(tree);
        assertThat(parsed.errors()).containsExactly("2 EXPECTED");
    }

    @Test
    void aFunctionAfterAnUnclosedClassBelongsToTheModule() {
        Parsed parsed = Parsed.monkey(text("Class C¶→Field a¶Function Main()¶End"));
        assertThat(parsed.tree().declarations())
                .extracting(declared -> declared.name().text())
                .containsExactly("C", "Main");
    }
}
