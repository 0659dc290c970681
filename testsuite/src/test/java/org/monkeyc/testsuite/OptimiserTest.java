package org.monkeyc.testsuite;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.monkeyc.api.Compilation;
import org.monkeyc.api.Result;

/** Each pass changes the IR as it should. That none changes behaviour is for the cases and the random programs. */
class OptimiserTest {
    private static final String ANIMALS = """
            Interface Flyer
            End
            Class Animal
                Method Legs() Return 0 End
            End
            Class Bird Extends Animal Implements Flyer
                Method Legs() Return 2 End
            End
            Class Cat Extends Animal
                Method Legs() Return 4 End
            End
            Function Main()
                For Local animal:=Eachin [New Animal,New Bird,New Cat]
                    If Flyer( animal ) Print animal.Legs()
                Next
            End
            """;

    private static final String VECTORS = """
            Class Vec
                Field x
                Method New( x ) Self.x=x End
                Method Plus:Vec( n )
                    If n=0 Return New Vec( x )
                    Return New Vec( x+n )
                End
            End
            """;

    private static String ir(String source, String... passes) {
        Compilation compilation =
                Compilation.ofText("sample.monkey", source).verify(true).optimise(false);
        for (String pass : passes) {
            compilation = compilation.pass(pass, true);
        }
        Result result = compilation.listIr();
        assertThat(result.diagnosticsText(false)).isEmpty();
        return result.listing();
    }

    private static int occurrences(String text, String wanted) {
        return text.split(wanted, -1).length - 1;
    }

    @Test
    void aGlobalThatNeverChangesIsFolded() {
        String source = """
                Global width=640,height=width/2,score=7
                Function Main()
                    score+=1
                    Print height*3+" "+score*3
                End
                """;
        assertThat(ir(source)).doesNotContain("960");
        assertThat(ir(source, "constants")).contains("960").doesNotContain("21");
    }

    @Test
    void onlyObjectsThatAreSearchedForAndThatNoOtherThreadSeesAreMarked() {
        String source = """
                Class Shot
                End
                Function Main()
                    Local shots:=New Stack<Shot>
                    shots.Push New Shot
                    shots.RemoveEach Null
                End
                """;
        String threads = "Import brl.thread\nClass Job Extends Thread\nMethod Run__UNSAFE__:Void()\nEnd\nEnd\n"
                + source.replace("Main()", "Main()\nNew Job().Start");
        assertThat(ir(source, "item-marks")).contains("#mark");
        assertThat(ir(source.replace("RemoveEach", "Push"), "item-marks")).doesNotContain("#mark");
        assertThat(ir(threads, "item-marks")).doesNotContain("#mark");
    }

    @Test
    void aStringOfOneCharacterIsANumberUntilALongerOneCanReachIt() {
        String source = """
                Function Mid$( text$,start,count=-1 )
                    If count<0 Return text[start-1..]
                    Return text[start-1..start-1+count]
                End
                Function IsSpace?( c$ ) Return c=" " End
                Function Main()
                    Local letter$=Mid( "a b",Rnd( 3 ),1 )
                    If IsSpace( letter ) Print letter
                End
                """;
        assertThat(ir(source, "characters")).contains("letter: int32", "c: int32");
        assertThat(ir(source.replace(",1 )", " )"), "characters")).contains("letter: string", "c: string");
    }

    @Test
    void anOverloadThatNothingCallsIsLeftOut() {
        String source = """
                Class Spare
                End
                Function Show( n ) Print n End
                Function Show( spare:Spare ) Print "never" End
                Function Main() Show 1 End
                """;
        assertThat(ir(source)).contains("never", "Spare");
        assertThat(ir(source, "prune")).doesNotContain("never", "Spare");
    }

    @Test
    void aMethodIsNotKeptForSharingItsNameWithACalledOne() {
        String source = """
                Class Dog Method Speak() Print "woof" End End
                Class Radio Method Speak() Print "never" End End
                Function Main()
                    Local dog:=New Dog,radio:=New Radio
                    dog.Speak
                    If False radio.Speak
                End
                """;
        assertThat(ir(source, "constants")).contains("never");
        assertThat(ir(source, "constants", "prune")).contains("woof").doesNotContain("never");
    }

    @Test
    void onlyRepeatedAppendsUseABuffer() {
        String local = "Function Main() Local s$ ; For Local i=0 To 9 s+=i Next ; Print s End";
        String field = "Class Log Field s$ End Function Main() New Log().s+=1 End";
        String once = "Function Main() For Local i=0 To 9 Local s$=i ; s+=i ; Print s ; Next End";
        assertThat(ir(local, "appends")).contains("TextBuffer");
        assertThat(ir(field, "appends")).contains("TextBuffer");
        assertThat(ir(once, "appends")).doesNotContain("TextBuffer");
    }

    @Test
    void aTextThatEachPassReadsWholeHasNoBuffer() {
        String source = "Function Main()\nLocal s$\nFor Local i=0 To 9\n%s\ns+=i\nNext\nEnd";
        assertThat(ir(source.formatted("Print s"), "appends")).doesNotContain("TextBuffer");
        for (String partial : List.of("If i=9 Print s", "If i=9 And s=\"a\" Exit", "Print s.Length", "s+=i")) {
            assertThat(ir(source.formatted(partial), "appends")).contains("TextBuffer");
        }
    }

    @Test
    void aTestForEmptyTextDoesNotCopyItsBuffer() {
        String source = "Function Main()\nLocal s$\nFor Local i=0 To 9\nIf s<>\"\" s+=\",\"\ns+=i\nNext\nEnd";
        assertThat(ir(source, "appends")).contains("TextBuffer.length").doesNotContain("TextBuffer.read");
    }

    @Test
    void aLongLoopIsNotInlinedIntoCodeThatRunsOnce() {
        String source = """
                Class Tally
                    Field sum
                    Method Add( n )
                        For Local i=0 To n
                            %s
                        Next
                        Return sum
                    End
                End
                Function Main() For Local n=0 To 9 ; Local tally:=New Tally ; tally.Add n ; Next End
                """;
        assertThat(ir(source.formatted("sum+=i"), "scalars")).doesNotContain("new Tally");
        assertThat(ir(source.formatted("sum+=i*n ; ".repeat(10)), "scalars")).contains("new Tally");
    }

    @Test
    void aLoopScansAPlainCopyUnlessALoopAroundItAppends() {
        String scan = "For Local j=0 To 0 Print s[j] Next";
        String after = "Function Main() Local s$ ; For Local i=0 To 9 s+=i Next ; " + scan + " End";
        String within = "Function Main() Local s$ ; For Local i=0 To 9 ; s+=i ; " + scan + " Next End";
        assertThat(ir(after, "appends")).contains("TextBuffer.read").doesNotContain("TextBuffer.codeAt");
        assertThat(ir(within, "appends")).contains("TextBuffer.codeAt").doesNotContain("TextBuffer.read");
    }

    @Test
    void aLocalKeepsOneObjectUnlessItIsShared() {
        String source = """
                Global shared:Count
                Class Count
                    Field value
                    Method New( value ) Self.value=value End
                    Method More:Count() Return New Count( value+1 ) End
                End
                Function Main()
                    Local count:=New Count( 0 )
                    For Local i=1 To 9 ; count=count.More() ; %s ; Next
                End
                """;
        String owned = source.formatted("Print count.value");
        String leaked = source.formatted("shared=count");
        assertThat(ir(owned, "reuse")).isNotEqualTo(ir(owned));
        assertThat(ir(leaked, "reuse")).isEqualTo(ir(leaked));
    }

    @Test
    void aFieldKeepsOneObjectUnlessItIsReplacedWhileBorrowed() {
        String source = VECTORS + """
                Class Ship
                    Field at:=New Vec( 0 )
                End
                Function Main()
                    Local ship:=New Ship
                    For Local i=1 To 9 ; Local old:=ship.at ; Print old.x ; %s ; Next
                    For Local i=1 To 9 ; ship.at=ship.at.Plus( i ) ; Next
                End
                """;
        String looked = source.formatted("Print i");
        String replaced = source.formatted("ship.at=New Vec( i ) ; Print old.x");
        assertThat(ir(looked, "reuse")).isNotEqualTo(ir(looked));
        assertThat(ir(replaced, "reuse")).isEqualTo(ir(replaced));
    }

    @Test
    void shortLivedObjectsAreNotMade() {
        String source = VECTORS + """
                Function Main()
                    For Local i=Eachin New IntStack( [1,2] )
                        Print New Vec( i ).Plus( 1 ).Plus( -2 ).x
                    Next
                End
                """;
        String main = ir(source, "scalars").split("static Main", -1)[1].split("\n  }", -1)[0];
        assertThat(main).doesNotContain("new Vec", "new Enumerator", "HasNext");
    }

    @Test
    void aLiteralIsMadeOnceUnlessItIsStoredInto() {
        String source = "Function Main() For Local i=0 To 1 ; Local a:=[[5,6]] ; %s ; Next End";
        assertThat(ir(source.formatted("Print a[0][i]"), "tables")).contains("table");
        assertThat(ir(source.formatted("a[0][i]=1"), "tables")).doesNotContain("table");
    }

    @Test
    void thePartsOfARepeatedJoinAreEvaluatedFirst() {
        String join = "Print Int( Rnd( 9 ) )+\":\"+Rnd( 9 )";
        String repeated = "Function Main() For Local i=0 To 9 ; " + join + " ; Next End";
        String once = "Function Main() " + join + " End";
        assertThat(ir(repeated, "late-allocation"))
                .containsPattern("var %\\d: int32 = .*Rnd.*var %\\d: string = .*Rnd");
        assertThat(ir(once, "late-allocation")).isEqualTo(ir(once));
    }

    @Test
    void aRetiredPassIsAcceptedAndDoesNothing() {
        assertThat(ir(ANIMALS, "divisors", "dispatch", "interface-tests", "base-cases", "main-loops"))
                .isEqualTo(ir(ANIMALS));
    }

    @Test
    void aGlobalIsFinalAfterItsLastAssignment() {
        String source = """
                Global map:Int[],log:Int[]
                Function Init( n ) map=map.Resize( n ) End
                Function Main()
                    Init 5
                    For Local i=0 To 1 ; log=log.Resize( i+map[i] ) ; Next
                End
                """;
        assertThat(ir(source, "final-globals")).contains("finals0.map[").doesNotContain("finals0.log");
    }

    @Test
    void aGlobalIsFinalAfterOnCreateUnlessPlayCanGetBackThere() {
        String source = """
                Import mojo
                Global level:Int[]
                Class Game Extends App
                    Method OnCreate() level=New Int[DeviceWidth] End
                    Method OnUpdate() level[0]+=1 ; %s ; End
                End
                Function Main() New Game ; End
                """;
        assertThat(ir(source.formatted("Print 1"), "final-globals")).containsPattern("finals.\\.level");
        assertThat(ir(source.formatted("OnCreate"), "final-globals")).doesNotContainPattern("finals.\\.level");
    }

    @Test
    void aLoopIsSteadyUnlessItCanChangeAListOfItsType() {
        String source = """
                Global numbers:=New List<Int>,words:=New List<String>
                Function Note( n ) %s ; End
                Function Main() For Local n=Eachin numbers ; Note n ; Next End
                """;
        String[] passes = {"unseen-classes", "constants", "steady-loops", "prune"};
        assertThat(ir(source.formatted("words.AddLast n"), passes)).contains("Glance<Int>.HasNext");
        for (String change : List.of("AddLast n", "Remove n", "RemoveLast", "Clear", "Sort")) {
            assertThat(ir(source.formatted("numbers." + change), passes)).doesNotContain("Glance");
        }
    }

    @Test
    void anInnerLoopOfMainGetsAFunctionUnlessItJumpsOut() {
        String source = "Function Main() For Local i=0 To 1 ; For Local j=0 To 1 ; %s ; Next ; Next End";
        assertThat(occurrences(ir(source.formatted("Print i+j"), "outlining"), "static Main"))
                .isEqualTo(2);
        assertThat(occurrences(ir(source.formatted("If j\nReturn\nEnd"), "outlining"), "static Main"))
                .isEqualTo(1);
    }

    @Test
    void onlyTheFieldsOfALoneObjectBecomeFinal() {
        String source = """
                Class Level
                    Field tiles:=New Int[9]
                    Method Play() For Local i=0 To 8 ; Print tiles[i] ; Next End
                End
                Function Main() %s ; End
                """;
        String once = source.formatted("New Level().Play");
        String twice = source.formatted("For Local i=0 To 1 ; New Level().Play ; Next");
        assertThat(ir(once, "singletons", "final-globals")).contains("finals0.tiles[");
        assertThat(ir(twice, "singletons", "final-globals")).doesNotContain("finals0");
    }

    @Test
    void aTestForAnInterfaceBecomesOneForItsClass() {
        assertThat(occurrences(ir(ANIMALS, "shortcuts"), "Flyer")).isEqualTo(occurrences(ir(ANIMALS), "Flyer") - 1);
    }

    @Test
    void aCallInALoopIsSplitForEachOverride() {
        assertThat(occurrences(ir(ANIMALS, "shortcuts"), "Legs")).isEqualTo(occurrences(ir(ANIMALS), "Legs") + 2);
    }

    @Test
    void aBaseCaseIsCopiedToEachRecursiveCall() {
        String source = """
                Function Paths( n )
                    If n<2 Return 777
                    Return Paths( n-1 )+Paths( n-2 )
                End
                Function Main() Print Paths( 5 ) End
                """;
        assertThat(occurrences(ir(source), "777")).isEqualTo(1);
        assertThat(occurrences(ir(source, "shortcuts"), "777")).isEqualTo(3);
    }

    @Test
    void theEarlyReturnOfALargeFunctionIsCopiedToACallInALoop() {
        String source = """
                Function Draw( n )
                    If n<0 Return 777
                    %s
                End
                Function Main() For Local i=0 To 99 ; Print Draw( i ) ; Next End
                """;
        assertThat(occurrences(ir(source.formatted("Print n\n".repeat(50)), "shortcuts"), "777"))
                .isEqualTo(2);
        assertThat(occurrences(ir(source.formatted("Print n"), "shortcuts"), "777"))
                .isEqualTo(1);
    }

    @Test
    void aNestBesideAnotherLoopGetsAFunctionIfItHasOneResult() {
        String source = """
                Function Sum( n )
                    Local a,b
                    For Local i=0 To n ; a+=i ; Next
                    For Local i=0 To n ; For Local j=0 To n ; %s ; Next ; Next
                    Return a+b
                End
                Function Main() Print Sum( 1 )+Sum( 2 ) End
                """;
        assertThat(occurrences(ir(source.formatted("b+=a"), "outlining"), "static Sum"))
                .isEqualTo(2);
        assertThat(occurrences(ir(source.formatted("b+=a ; a+=1"), "outlining"), "static Sum"))
                .isEqualTo(1);
    }

    @Test
    void aShortLoopInHotCodeIsWrittenOut() {
        String source = """
                Function Main()
                    Local sum,n=99
                    For Local i=0 To n ; For Local dx=-1 To %d ; sum+=dx*777 ; Next ; Next
                End
                """;
        assertThat(occurrences(ir(source.formatted(1), "counted-loops"), "777")).isEqualTo(3);
        assertThat(occurrences(ir(source.formatted(50), "counted-loops"), "777"))
                .isEqualTo(1);
    }

    /** The game draws, which is a call of Java that cannot come back to change the fields. */
    @Test
    void aLoopCountsInIntsAndReadsItsArrayEarlyUnlessItCanChangeThem() {
        String source = """
                Import mojo
                Class Game Extends App
                    Field width:Float,cells:Int[]
                    Method OnUpdate() width+=1 ; cells=cells.Resize( width ) End
                    Method OnRender() For Local x:Float=0 Until width ; DrawRect x,cells[x],1,1 ; %s ; Next End
                End
                Function Main() New Game ; End
                """;
        String steady = source.formatted("SetAlpha 1");
        String changing = source.formatted("OnUpdate");
        assertThat(ir(steady, "counted-loops")).contains("countsExactly(x,");
        assertThat(ir(changing, "counted-loops")).doesNotContain("countsExactly(x,");
        assertThat(ir(steady, "invariants")).doesNotContain("Self.cells[");
        assertThat(ir(changing, "invariants")).contains("Self.cells[");
    }

    @Test
    void aLoopThatEditsItsListSignsOffWhenItIsLeftEarly() {
        String source = """
                Global numbers:=New List<Int>
                Function Main() For Local n=Eachin numbers ; numbers.Remove n ; %s ; Next End
                """;
        String[] passes = {"unseen-classes", "constants", "steady-loops"};
        int usual = occurrences(ir(source.formatted("Print n"), passes), "Leave");
        assertThat(occurrences(ir(source.formatted("Exit"), passes), "Leave")).isEqualTo(usual + 1);
        assertThat(occurrences(ir(source.formatted("Return n"), passes), "Leave"))
                .isEqualTo(usual + 1);
    }
}
