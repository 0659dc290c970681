package org.monkeyc.tools.editor.lsp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.List;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionContext;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DiagnosticTag;
import org.eclipse.lsp4j.DidChangeWatchedFilesParams;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DiagnosticsTest extends EditorCase {
    private static List<String> codes(List<Diagnostic> problems) {
        return problems.stream().map(problem -> problem.getCode().getLeft()).toList();
    }

    @Test
    void positionsCountUtf16AndFollowEdits() throws InterruptedException {
        editor.type("main.monkey", "Function Main()\r\n\tPrint \"😀\"+nothing\r\nEnd\r\n");
        Range name = new Range(new Position(1, 12), new Position(1, 19));
        assertThat(editor.diagnostics()).extracting(Diagnostic::getRange).containsExactly(name);
        editor.change(new TextDocumentContentChangeEvent(name, "1\r\n\tPrint 2"));
        assertThat(editor.diagnostics()).isEmpty();
    }

    @Test
    void anEditShowsItsEffectOnAFileThatIsNotOpen() throws IOException, InterruptedException {
        editor.write("main.monkey", "Import ship\nFunction Main()\n\tPrint Ship.Count()\nEnd");
        editor.type("ship.monkey", SHIP.replace("Count", "Total"));
        assertThat(codes(editor.awaitDiagnostics(sent -> sent.getUri().endsWith("main.monkey"))))
                .containsExactly("unknown-member");
        editor.type("ship.monkey", SHIP);
        assertThat(editor.awaitDiagnostics(sent -> sent.getUri().endsWith("main.monkey")))
                .isEmpty();
    }

    @Test
    void inALargeProgramTheEditedFileIsToldFirstAndLosesNothing() throws IOException, InterruptedException {
        editor.write(
                "main.monkey",
                "Import box\nFunction Main()\nNew Box<Int>().Open\nEnd\n'" + "-".repeat(Publisher.LARGE_PROGRAM));
        String box = "Class Box<T>\nField item:T\nMethod Open()\nitem.Open\nEnd\nEnd\nGlobal unused=a";
        assertThat(summary(editor.type("box.monkey", box).diagnostics())).containsExactly("3 Error", "6 Warning");
        editor.type("box.monkey", box.replace("item:T", "item:T=b\n"));
        assertThat(summary(editor.diagnostics())).containsExactly("1 Error", "4 Error", "7 Warning");
        // The whole program is checked last.
        editor.type("box.monkey", box.replace("item:T", "item:Box<T>"));
        editor.awaitDiagnostics(sent -> summary(sent.getDiagnostics()).equals(List.of("6 Warning")));
    }

    @Test
    void unreachedCodeIsCheckedInAnOpenLibrary() throws IOException, InterruptedException {
        editor.write("game/monkey.toml", "main = \"main.monkey\"\nmodpath = [\"../libs\"]\n");
        editor.write("game/main.monkey", "Import kit\nFunction Main()\nEnd");
        assertThat(summary(editor.type("libs/kit.monkey", "Global unused=a").diagnostics()))
                .containsExactly("0 Warning");
    }

    private static List<String> summary(List<Diagnostic> problems) {
        return problems.stream()
                .map(problem -> problem.getRange().getStart().getLine() + " " + problem.getSeverity())
                .toList();
    }

    @Test
    void readsTheProjectsSettings() throws IOException, InterruptedException {
        editor.write("monkey.toml", "main = \"src/game.monkey\"\n[defines]\nFAST = true\n");
        editor.write("src/game.monkey", "#LEVEL=2\nImport part\nFunction Main()\nEnd");
        editor.type("src/part.monkey", "#If FAST And LEVEL=2\nGlobal a\n#Else\nGlobal b\n#End");
        assertThat(editor.diagnostics()).singleElement().satisfies(dimmed -> {
            assertThat(dimmed.getTags()).containsExactly(DiagnosticTag.Unnecessary);
            assertThat(dimmed.getRange().getStart().getLine()).isEqualTo(3);
        });
    }

    @Test
    void readsTheSettingsAgainWhenTheyChange() throws IOException, InterruptedException {
        assertThat(editor.type("my game/a.monkey", "#If FAST\nGlobal a\n#End").diagnostics())
                .hasSize(1);
        editor.write("monkey.toml", "[defines]\nFAST = true\n");
        editor.server.getWorkspaceService().didChangeWatchedFiles(new DidChangeWatchedFilesParams(List.of()));
        assertThat(editor.diagnostics()).isEmpty();
    }

    @Test
    void aFaultyProjectFileIsShownAndTheServerGoesOn() throws IOException, InterruptedException {
        editor.write("monkey.toml", "main = \n");
        assertThat(codes(inMain("Print nothing").diagnostics())).containsExactly("unknown-name");
        assertThat(editor.messages).singleElement().asString().contains("monkey.toml");
    }

    @Test
    void takesTheBranchesThatABuildWould() throws InterruptedException {
        editor.type(
                "main.monkey",
                "#If TARGET=\"glfw\"\nGlobal a\n#Else\n#Error \"no\"\n#End\nFunction Main()\nPrint a\nEnd");
        assertThat(editor.diagnostics()).isEmpty();
    }

    @Test
    void aModuleFindsItsFellowsByThePathsThatItsProgramsWouldUse() throws IOException, InterruptedException {
        editor.write("kit/a.monkey", "Global a");
        assertThat(editor.type("kit/deep/b.monkey", "Import kit.a\nGlobal b=a").diagnostics())
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "==>", quoteCharacter = '§', textBlock = """
            untitled:Untitled-1 ==> Global a=b                                                 ==> 1
            a.monkey            ==> Function Main()¶End¶Function F()¶Print b¶End               ==> 4
            a.monkey            ==> Class C<T>¶Field t:T=b¶End                                 ==> 2
            a.monkey            ==> Extern¶Function F()="no.Such.f"¶Public¶Function Main()¶F¶End ==> 2
            a.shoo              ==> int a=1;¶int c=b;                                          ==> 2
            a.mky               ==> let a=1;¶let = 2;                                          ==> 2
            a.ms                ==> def a=1;¶def =                                             ==> 2
            """)
    void findsFaultsEverywhere(String file, String text, int line) throws InterruptedException {
        assertThat(editor.type(file, text.replace('¶', '\n')).diagnostics())
                .extracting(problem -> problem.getRange().getStart().getLine() + 1)
                .containsExactly(line);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "==>", quoteCharacter = '§', textBlock = """
            Print ship.sped                     ==> Print ship.speed
            fuel = 3                            ==> Local fuel := 3
            New JsonObject                      ==> Import ship¶Import brl.json
            Local m:Mover=ship¶ship=m           ==> ship=Ship(m)
            Local n:Int="1"                     ==> n:Int=Int("1")
            Retrn 1                             ==> Return 1
            End¶Class A Extends Mover           ==> Class A Implements Mover
            """)
    void hintsBecomeFixes(String lines, String expected) throws IOException, InterruptedException {
        List<Diagnostic> problems = inMain(lines).diagnostics();
        CodeAction fix = Editor.await(editor.documents.codeAction(new CodeActionParams(
                        editor.document(), problems.get(0).getRange(), new CodeActionContext(problems))))
                .get(0)
                .getRight();
        assertThat(editor.after(fix.getEdit(), "main.monkey")).contains(expected.replace('¶', '\n'));
    }

    @Test
    void outlivesAFailedRequestAndACancelledOne() {
        assertThatThrownBy(() -> Editor.await(editor.documents.hover(
                        new HoverParams(new TextDocumentIdentifier("no:such"), new Position(0, 0)))))
                .hasCauseInstanceOf(ResponseErrorException.class);
        inMain("ship.¦");
        editor.documents
                .completion(new CompletionParams(editor.document(), editor.cursor()))
                .cancel(true);
        assertThat(editor.completions()).contains("speed");
        Editor.await(editor.server.shutdown());
        editor.server.exit();
        assertThat(Editor.await(editor.status)).isZero();
    }
}
