package org.monkeyc.monkey.parse;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.monkeyc.monkey.tree.DeclTree;
import org.monkeyc.monkey.tree.StmtTree;

/** The trees of correct text. In the tables, ¶ stands for a line end. */
class GrammarTest {
    @ParameterizedTest
    @CsvSource(delimiterString = "==>", quoteCharacter = '§', textBlock = """
            1+1 Shl 3            ==> (1 + (1 Shl 3))
            a-b-c                ==> ((a - b) - c)
            a & 4=4 Or b And c   ==> (((a & 4) = 4) Or (b And c))
            Not a=b              ==> (Unary(Not a) = b)
            a < = b              ==> (a <= b)
            a < > b              ==> (a <> b)
            a>¶b+¶¶'comment¶c    ==> (a > (b + c))
            010+$FFFFFFFF+%101   ==> ((10 + -1) + 5)
            s[1..3]              ==> Slice(s 1 3)
            s[..]                ==> Slice(s)
            "~q~u0041~~"[0]      ==> Index(""A~" 0)
            F(,,3)               ==> Call(F [Skipped() Skipped() 3] true)
            F(a<b,c)             ==> Call(F [(a < b) c] true)
            a<b<c>(d)            ==> (a < Call(TypeName(Named([b] [Named([c] [])])) [d] true))
            m.A<Int[],B<C>>.x    ==> Member(TypeName(Named([m A] [ArrayOf(INT) Named([B] [Named([C] [])])])) x)
            New m.C.x            ==> Member(NewObject(Named([m C] []) []) x)
            New Int[n][ ]        ==> NewArray(ArrayOf(INT) n)
            node.¶@next          ==> Member(node next)
            Object(OBJECT.x)     ==> Call(TypeName(OBJECT) [Member(object x)] true)
            """)
    void expressions(String text, String tree) {
        Parsed parsed = Parsed.statements("x=" + text.replace('¶', '\n'));
        assertThat(parsed.errors()).isEmpty();
        assertThat(parsed.body()).hasSize(1);
        assertThat(TreeText.of(((StmtTree.Assign) parsed.body().get(0)).value()))
                .isEqualTo(tree);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "==>", quoteCharacter = '§', textBlock = """
            F (1+2)*3                  ==> Evaluate(Call(F [((1 + 2) * 3)] false))
            F (a),(b)                  ==> Evaluate(Call(F [a b] false))
            F (a,b)                    ==> Evaluate(Call(F [a b] true))
            F (1).N 2                  ==> Evaluate(Call(Member(Call(F [1] true) N) [2] false))
            F() G(1) H                 ==> Evaluate(Call(F [] true)) Evaluate(Call(G [1] true)) Evaluate(H)
            F [1]                      ==> Evaluate(Index(F 1))
            F -1                       ==> Evaluate(Call(F [Unary(- 1)] false))
            New C 1,2                  ==> Evaluate(NewObject(Named([C] []) [1 2]))
            Super.New 4                ==> Evaluate(Call(SuperMember(New) [4] false))
            .x Shl = 1                 ==> Assign(ModuleLevel(x) Shl 1)
            Local a$[n]                ==> Declare(Variable(LOCAL a ArrayOf(STRING) NewArray(STRING n)))
            Local a:A<B>=c             ==> Declare(Variable(LOCAL a Named([A] [Named([B] [])]) c))
            If a F;G Else H¶K          ==> If([Branch(a [Evaluate(F) Evaluate(G)])] [Evaluate(H)]) Evaluate(K)
            If a If b F¶G              ==> If([Branch(a [If([Branch(b [Evaluate(F)])] [])])] []) Evaluate(G)
            If a¶Else If b¶End         ==> If([Branch(a []) Branch(b [])] [])
            While a End If b Exit      ==> While(a []) If([Branch(b [Exit()])] [])
            For i=1 To 2 Next F i      ==> For(LoopVariable(i false) 1 2 true []) Evaluate(Call(F [i] false))
            """)
    void statements(String text, String trees) {
        Parsed parsed = Parsed.statements(text.replace('¶', '\n'));
        assertThat(parsed.errors()).isEmpty();
        assertThat(TreeText.of(parsed.body())).isEqualTo("[" + trees + "]");
    }

    @Test
    void aStringMaySpanLinesWhateverFollowsIt() {
        Parsed parsed = Parsed.statements("x=[\"a\nb\",\"c\n#End\"] 'say \"\nIf x=\"\n\"Then Print \"\n\"");
        assertThat(parsed.errors()).isEmpty();
        assertThat(TreeText.of(parsed.body().get(0))).isEqualTo("Assign(x ArrayLiteral([\"a\nb\" \"c\n#End\"]))");
    }

    @Test
    void externSectionsReachTheMembersOfTheirClasses() {
        Parsed parsed = Parsed.monkey("""
                Extern Private
                Class Job Abstract="java.lang.Thread"
                    Protected
                    Method Work:Void() Abstract="run"
                End
                """);
        DeclTree.Class job = (DeclTree.Class) parsed.tree().declarations().get(0);
        assertThat(parsed.errors()).isEmpty();
        assertThat(job.modifiers())
                .isEqualTo(new DeclTree.Modifiers(
                        DeclTree.Access.PRIVATE, true, "java.lang.Thread", true, false, false, false));
        assertThat(job.members().get(0).modifiers())
                .isEqualTo(new DeclTree.Modifiers(DeclTree.Access.PROTECTED, true, "run", true, false, false, false));
    }

    @Test
    void enumerateCountsFromTheLastGivenValue() {
        assertThat(TreeText.of(Parsed.cerberus("Enumerate A,B=`a`,C,D").tree().declarations()))
                .isEqualTo("[Variable(CONST A INT 0) Variable(CONST B INT 97) Variable(CONST C INT (B + 1))"
                        + " Variable(CONST D INT (B + 2))]");
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "==>", quoteCharacter = '§', textBlock = """
            Global enumerate                              ==>                        ==> 1 KEYWORD_AS_NAME
            Global a=`a`                                  ==> 1 UNEXPECTED_CHARACTER ==>
            Global a="~g"                                 ==> 1 UNKNOWN_ESCAPE       ==>
            Global a=`ab`                                 ==> 1 UNEXPECTED_CHARACTER ==> 1 LONG_CHARACTER
            Include "a"                                   ==> 1 EXPECTED             ==>
            Function F()¶While a Wend Print 2¶End         ==>                        ==> 2 TEXT_AFTER_CLOSER
            Function F()¶For i=0 To 1¶End j¶End           ==>                        ==> 3 WRONG_LOOP_VARIABLE
            Extern¶Enumerate A                            ==> 2 NO_ENUM              ==> 2 MISPLACED
            Global a¶#Rem                                 ==>                        ==> 2 UNCLOSED_DIRECTIVE
            """)
    void theDialectsDiffer(String text, String inMonkey, String inCerberus) {
        String source = text.replace('¶', '\n');
        assertThat(String.join("", Parsed.monkey(source).errors())).isEqualTo(inMonkey == null ? "" : inMonkey);
        assertThat(String.join("", Parsed.cerberus(source).errors())).isEqualTo(inCerberus == null ? "" : inCerberus);
    }
}
