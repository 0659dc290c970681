package org.monkeyc.tools.editor.dap;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.jdi.IncompatibleThreadStateException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.eclipse.lsp4j.debug.StoppedEventArguments;
import org.eclipse.lsp4j.debug.VariablesArguments;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.monkeyc.cli.Console;

/** Stops one program at an error, and reads its variables. This holds what {@link Items} knows of private fields. */
class VariablesTest {
    private static final String PROGRAM = """
            Global score:=7
            Class Thing
                Global made:=2
                Field name:="a~qb"
            End
            Class Ship Extends Thing
                Field speed:=1.5,alive:=True,target:Ship
                Method New()
                    If Not alive Print name+speed+target.name
                End
            End
            Class Fleet Extends List<Ship>
                Field head:=3
            End
            Class Backwards Extends Map<Int,String>
                Method Compare:Int( a:Int,b:Int )
                    Return b-a
                End
            End
            Function Main()
                Local list:=New IntList( [2,9,3] ),stack:=New StringStack( ["a","b","c"] )
                Local empty:=New List<Thing>,bare:=New Stack<Thing>
                list.AddFirst 1
                list.RemoveEach 9
                stack.Pop
                Local deque:=New IntDeque,fleet:=New Fleet,set:=New IntSet,backwards:=New Backwards
                deque.PushLast 2
                deque.PushFirst 1
                fleet.AddLast New Ship
                Local hashed:=New StringMap<Int>,walked:=New IntMap<Int>,floats:=New FloatMap<Int>,long:=New IntList
                For Local i:=Eachin [30,-1,4]
                    hashed.Set "k"+i,i
                    walked.Set i,i
                    floats.Set i,i
                    set.Insert i
                    backwards.Set i,i
                Next
                For Local key:=Eachin walked.Keys()
                    score+=Thing.made
                Next
                For Local i:=0 Until 1000
                    long.AddLast i
                Next
                For Local grid:=Eachin [[[1],[2,3]]]
                    Print grid[fleet.head][0]
                Next
            End
            """;

    private static Run run;
    private static Session session;
    private static int frame;

    @BeforeAll
    static void stop(@TempDir Path folder) throws Exception {
        Path file = Files.writeString(folder.resolve("main.monkey"), PROGRAM);
        PrintWriter ignored = new PrintWriter(new StringWriter());
        run = Run.build(Launch.of(Map.of("program", file.toString())), new Console(ignored, ignored, false));
        CompletableFuture<StoppedEventArguments> stop = new CompletableFuture<>();
        session = new Session(Objects.requireNonNull(run.start().vm()), run.map, false, stop::complete);
        Adapter.inBackground(() -> session.run(stop));
        stop.get(2, TimeUnit.MINUTES);
        frame = session.trace().get(0).getId();
    }

    @AfterAll
    static void end() {
        run.close();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            list            | IntList (3) [1, 2, 3]
            empty           | List<Thing> (0) []
            bare            | Stack<Thing> (0) []
            stack           | StringStack (2) ["a", "b"]
            deque           | IntDeque (2) [1, 2]
            set             | IntSet (3) [-1, 4, 30]
            hashed          | StringMap<Int> (3) ["k-1": -1, "k30": 30, "k4": 4]
            walked          | IntMap<Int> (3) [-1: -1, 4: 4, 30: 30]
            floats          | FloatMap<Int> (3) [-1.0: -1, 4.0: 4, 30.0: 30]
            backwards       | Backwards (3) [30: "30", 4: "4", -1: "-1"]
            long            | IntList (1000) [0, 1, 2, 3, 4, ...]
            grid[1]         | Int[] (2) [2, 3]
            hashed["k4"]    | 4
            fleet[0].target | Null
            Thing.made      | 2
            """)
    void showsAValue(String path, String shown) {
        assertThat(session.frames.evaluate(frame, path).getValue()).isEqualTo(shown);
    }

    @Test
    void opensObjectsAndPagesOfItems() {
        assertThat(open("fleet", 0, 0)).containsExactly("head:Int=3", "[0]:Ship=Ship");
        assertThat(open("fleet[0]", 0, 0))
                .containsExactly("name:String=\"a~qb\"", "speed:Float=1.5", "alive:Bool=True", "target:Ship=Null");
        assertThat(open("long", 998, 100)).containsExactly("[998]:Int=998", "[999]:Int=999");
    }

    @Test
    void scopesHoldOnlyWhatTheSourceDeclares() throws IncompatibleThreadStateException {
        assertThat(session.trace()).singleElement().matches(top -> top.getLine() == 45);
        var scopes = session.frames.scopes(frame);
        assertThat(open(scopes.get(0).getVariablesReference(), 0, 0))
                .map(line -> line.substring(0, line.indexOf(':')))
                .containsExactly(
                        "list stack empty bare deque fleet set backwards hashed walked floats long grid".split(" "));
        assertThat(open(scopes.get(1).getVariablesReference(), 0, 0))
                .containsExactly("score:Int=13", "Thing.made:Int=2");
    }

    @Test
    void theRuntimeWordsTheError() {
        assertThat(session.failure()).isEqualTo("index 3 is out of range for an array of length 2");
    }

    @Test
    void refusesWhatIsNoVariable() {
        assertThatThrownBy(() -> session.frames.evaluate(frame, "score+1")).hasMessageContaining("only a variable");
        assertThatThrownBy(() -> session.frames.evaluate(frame, "list[3]")).hasMessageContaining("no variable list[3]");
    }

    private static List<String> open(String path, int start, int count) {
        return open(session.frames.evaluate(frame, path).getVariablesReference(), start, count);
    }

    private static List<String> open(int reference, int start, int count) {
        VariablesArguments asked = new VariablesArguments();
        asked.setVariablesReference(reference);
        asked.setStart(start);
        asked.setCount(count);
        return session.variables.open(asked).stream()
                .map(variable -> variable.getName() + ":" + variable.getType() + "=" + variable.getValue())
                .toList();
    }
}
