package org.monkeyc.testsuite;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.monkeyc.testsuite.harness.Child;
import org.monkeyc.testsuite.harness.InProcess;
import org.monkeyc.testsuite.harness.Monkeyc;
import org.monkeyc.testsuite.harness.Run;

/** The full text of what a failing program reports. */
class RuntimeErrorsTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
                    Print none.size           | null access: cannot read field 'size'
                    none.size=1               | null access: cannot assign field 'size'
                    none.toString             | null access: cannot call method 'toString'
                    Throw none                | null access: there is no object to throw
                    Print([1,2,3][zero-1])    | index -1 is out of range for an array of length 3
                    Print "ab"[zero+2]        | index 2 is out of range for a string of length 2
                    Print 1 Mod zero          | division by zero
                    Local a:String[zero-4]    | an array cannot have the negative length -4
                    Print([1].Resize(-2)[0])  | an array cannot have the negative length -2
                    Error "no level "+zero    | no level 0
                    Throw New Box<String[]>   | uncaught Box<String[]>
                    Throw New Throwable       | uncaught Throwable
                    Parse "x"                 | Java threw NumberFormatException: For input string: "x"
                    """)
    void cause(String statement, String cause) throws IOException {
        Run run = run("""
                Extern
                Function Parse:Int(text:String)="java.lang.Integer.parseInt"
                Public
                Class Box<T> Extends Throwable
                    Field size
                    Method toString()
                    End
                End
                Function Main()
                    Local none:Box<Int>, zero
                    Print "before"
                """ + statement + "\nEnd");

        String note = cause.startsWith("index")
                ? "note: a build with --forgiving warns of such an access, and carries on\n"
                : "";
        assertThat(run)
                .isEqualTo(
                        new Run(1, "before\n", "runtime error: " + cause + "\n    at Main (game.monkey:12)\n" + note));
    }

    @ParameterizedTest
    @ValueSource(strings = {"7800", "20"})
    void framesBearSourceNamesHoweverFunctionsAreSplit(String methodLimit) throws IOException {
        String source = """
                Class Crate<T>
                    Field weight:=Weigh(0)
                    Function Weigh(count)
                        For Local i:=0 Until 3
                            If i=2 Then Print "x"+(i+i*i+count+
                                100/count)
                        Next
                    End
                End
                Class Ship
                    Method wait()
                        Local crates:=[New Crate<Float>]
                        Print crates[0].weight
                    End
                End
                Function Main()
                    New Ship().wait
                End
                """;

        assertThat(run(source, "--method-limit", methodLimit).err()).isEqualTo("""
                runtime error: division by zero
                    at Crate<Float>.Weigh (game.monkey:6)
                    at Crate<Float>.New (game.monkey:2)
                    at Ship.wait (game.monkey:12)
                    at Main (game.monkey:17)
                """);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
                    {~r~n~qa~q:1,~r  ~qb~q=2} | line 3, column 6: expected ':', but found '='
                    {~qa~q:[1,]}              | line 1, column 9: expected a value, but found ']'
                    {~qa~q:1~n                | line 2, column 1: expected ',' or '}', but found the end of the text
                    {~qa~q:~qb}               | line 1, column 6: this string has no closing quote
                    {~qa~q:null}              | the program asked for a number, but the value is null
                    """)
    void jsonErrorsSayWhereAndWhy(String json, String cause) throws IOException {
        Run run = run("Import brl.json\nFunction Main()\nPrint New JsonObject(\"" + json + "\").GetInt(\"a\")\nEnd\n");
        assertThat(run.err()).startsWith("runtime error: uncaught JsonError: " + cause + "\n");
    }

    @Test
    void throwHasAllItsFramesUnlessManyCameBeforeAndSomeHandlerCouldTakeIt() throws IOException {
        String source = """
                Class Lost Extends Throwable
                End
                Function Search()
                    Throw New Lost
                End
                Function Main()
                    For Local i:=1 To COUNT
                        Try; Throw New CAUGHT
                        Catch e:CAUGHT; End
                    Next
                    Search
                End
                Class Other Extends Throwable
                End
                """;
        String atThrow = "runtime error: uncaught Lost\n    at Search (game.monkey:4)\n";

        String whole = atThrow + "    at Main (game.monkey:11)\n";
        String few = source.replace("COUNT", "49");
        String many = source.replace("COUNT", "50");

        assertThat(run(few.replace("CAUGHT", "Lost")).err()).isEqualTo(whole);
        assertThat(run(many.replace("CAUGHT", "Other")).err()).isEqualTo(whole);
        assertThat(run(many.replace("CAUGHT", "Lost")).err()).isEqualTo(atThrow);
    }

    @Test
    void recursionIsFolded() throws IOException {
        Run run = run("""
                Function Even(n)
                    Print 1/n
                    Odd n-1
                End
                Function Odd(n)
                    Even n-1
                End
                Function Main()
                    Even 100
                End
                """);

        assertThat(run.err()).isEqualTo("""
                runtime error: division by zero
                    at Even (game.monkey:2)
                    at Odd (game.monkey:6)
                    at Even (game.monkey:3)
                    ... these 2 calls repeat 49 more times
                    at Main (game.monkey:9)
                """);
    }

    @ParameterizedTest
    @ValueSource(strings = {"-XX:+UseG1GC", "-XX:+UseSerialGC"})
    void heapThatAGlobalKeepsFull(String collector) throws IOException {
        Path jar = build("""
                Global kept:=New List<Int>
                Function Main()
                    Print "filling"
                    While kept.AddLast(1).Value()
                    Wend
                End
                """);

        Run run = Child.java(collector, "-Xmx16m", "-jar", jar).run();

        assertThat(run.status()).isEqualTo(1);
        assertThat(run.out()).isEqualTo("filling\n");
        assertThat(run.err())
                .startsWith("runtime error: out of memory: the heap is full (java -Xmx sets its size)\n")
                .endsWith("    at Main (game.monkey:4)\n");
    }

    @Test
    void emptyErrorEndsQuietly() throws IOException {
        assertThat(run("Function Main()\nPrint 1\nError \"\"\nPrint 2\nEnd")).isEqualTo(new Run(0, "1\n", ""));
    }

    @Test
    void processEndsWithMainThoughAThreadLives() throws IOException {
        Path jar = build("""
                Extern
                Class Timer="java.util.Timer"
                End
                Public
                Global timer:=New Timer
                Function Main()
                    If timer Print "done"
                End
                """);

        assertThat(Child.java("-jar", jar).run()).isEqualTo(new Run(0, "done\n", ""));
    }

    private Run run(String source, Object... options) throws IOException {
        return InProcess.run(build(source, options));
    }

    private Path build(String source, Object... options) throws IOException {
        Path file = Files.writeString(folder.resolve("game.monkey"), source);
        return Monkeyc.build(file, Files.createTempFile(folder, "game", ".jar"), options);
    }
}
