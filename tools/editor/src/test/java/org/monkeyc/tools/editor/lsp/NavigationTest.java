package org.monkeyc.tools.editor.lsp;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.lsp4j.DocumentHighlightParams;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.DocumentSymbolParams;
import org.eclipse.lsp4j.FoldingRangeRequestParams;
import org.eclipse.lsp4j.ImplementationParams;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.ReferenceContext;
import org.eclipse.lsp4j.ReferenceParams;
import org.eclipse.lsp4j.SemanticTokensParams;
import org.eclipse.lsp4j.WorkspaceSymbolParams;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NavigationTest extends EditorCase {
    @Test
    void hoverGivesTheTypeAndTheComment() {
        assertThat(inMain("Print ship.sp¦eed").hover())
                .isEqualTo("```monkey\nField Ship.speed:Float\n```\nIn metres a second.");
        assertThat(inMain("Print sh¦ip.speed").hover()).contains("ship:Ship");
        assertThat(inMain("Print Sq¦rt( 2 )").hover()).contains("negative.\n\n```monkey\nLocal dx");
        assertThat(editor.type(
                                "b.monkey",
                                "Class Box<T>\n#Rem monkeydoc Takes one.\n#End\nMethod G¦et:T(from:List<T>)\nEnd\nEnd")
                        .hover())
                .isEqualTo("```monkey\nMethod Box.Get:T(from:List<T>)\n```\nTakes one.");
    }

    @Test
    void definitionsLeadToOtherFilesAndFromImports() {
        assertThat(Editor.places(inMain("ship.Mo¦ve 1").definitions())).containsExactly("ship.monkey:11");
        assertThat(Editor.places(editor.type("main.monkey", "Import sh¦ip").definitions()))
                .containsExactly("ship.monkey:1");
    }

    @ParameterizedTest
    @CsvSource({"New IntStack().Pu¦sh 1, Push", "Print 1+[1].Len¦gth, Length"})
    void definitionsLeadIntoTheStandardModules(String line, String name) throws IOException {
        Location found = inMain(line).definitions().get(0);
        Position start = found.getRange().getStart();
        assertThat(Files.readAllLines(Path.of(URI.create(found.getUri())))
                        .get(start.getLine())
                        .substring(start.getCharacter()))
                .startsWith(name);
    }

    @Test
    void aCopyOfAStandardModuleCanBeExplored() throws IOException {
        String uri = inMain("New Int¦Stack").definitions().get(0).getUri();
        String text = Files.readString(Path.of(URI.create(uri)));
        editor.type(uri, text.replace("IntStack Extends Stack", "IntStack Extends ¦Stack"));
        assertThat(editor.hover()).contains("Class Stack<T>");
    }

    @Test
    void aMemberOfATypeParameterLeadsToEachInstance() throws IOException {
        editor.write("main.monkey", "Import ship\nImport pool\nGlobal ships:Pool<Ship>\nFunction Main()\nEnd");
        editor.type("pool.monkey", "Class Pool<T>\nMethod Run(item:T)\nitem.Mo¦ve 1\nEnd\nEnd");
        assertThat(Editor.places(editor.definitions())).containsExactly("ship.monkey:11");
    }

    @Test
    void referencesAndImplementationsSeeTheProgramThatImportsTheFile() throws IOException {
        editor.write("main.monkey", "Import ship\nFunction Main()\nEnd\nFunction Unreached(m:Mover)\nm.Move 1\nEnd");
        editor.type("ship.monkey", SHIP.replaceFirst("Move:", "Mo¦ve:"));
        assertThat(Editor.places(Editor.await(editor.documents.references(
                        new ReferenceParams(editor.document(), editor.cursor(), new ReferenceContext(false))))))
                .containsExactly("main.monkey:5");
        assertThat(implementations()).containsExactly("ship.monkey:11");
        editor.type("ship.monkey", SHIP.replaceFirst("Mover", "Mo¦ver"));
        assertThat(implementations()).containsExactly("ship.monkey:5");
    }

    private List<String> implementations() {
        return Editor.places(Editor.await(
                        editor.documents.implementation(new ImplementationParams(editor.document(), editor.cursor())))
                .getLeft());
    }

    @Test
    void highlightsOnlyTheSameVariable() {
        editor.type("ship.monkey", SHIP.replace("=speed", "=sp¦eed"));
        assertThat(Editor.await(editor.documents.documentHighlight(
                                new DocumentHighlightParams(editor.document(), editor.cursor())))
                        .stream()
                        .map(use -> use.getRange().getStart()))
                .containsExactly(new Position(7, 12), new Position(8, 13));
    }

    @Test
    void outlinesAFileAndSearchesTheWorkspace() {
        editor.type("ship.monkey", SHIP);
        DocumentSymbol ship = Editor.await(editor.documents.documentSymbol(new DocumentSymbolParams(editor.document())))
                .get(1)
                .getRight();
        assertThat(ship.getRange()).isEqualTo(new Range(new Position(4, 0), new Position(16, 3)));
        assertThat(ship.getChildren())
                .extracting(DocumentSymbol::getName)
                .containsExactly("speed", "New", "Move", "Count", "secret");
        // The client cannot tell the two forms of a symbol apart.
        assertThat(Editor.await(editor.server.getWorkspaceService().symbol(new WorkspaceSymbolParams("cnt")))
                        .get()
                        .toString())
                .contains("\"Count\"", "\"Ship\"")
                .doesNotContain("speed");
    }

    @Test
    void foldsRoutinesBlocksAndDirectives() {
        inMain("\tIf ship¶\t\tPrint 1¶\tEnd¶#Rem¶a¶#End¶#If False¶b¶#End");
        assertThat(Editor.await(editor.documents.foldingRange(new FoldingRangeRequestParams(editor.document()))))
                .extracting(fold -> fold.getStartLine() + "-" + fold.getEndLine())
                .containsExactly("1-11", "3-4", "6-8", "9-10");
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "==>", quoteCharacter = '§', textBlock = """
            a.monkey ==> Function F(n)¶Print "😀"+n ' 😀¶End \
                     ==> keyword Function, function F, parameter n, function Print, \
                         string "😀", parameter n, comment ' 😀, keyword End
            a.cxs    ==> #If False¶x¶#End        ==> macro #If False, comment x, macro #End
            a.shoo   ==> int n=1; /* a */        ==> keyword int, variable n, number 1, comment /* a */
            a.mky    ==> let s=f("a") // b       ==> keyword let, variable s, function f, string "a", comment // b
            a.ms     ==> def n=2 # c             ==> keyword def, variable n, number 2, comment # c
            """)
    void coloursEachLanguage(String file, String text, String expected) {
        editor.type(file, text.replace("¶", "\r\n"));
        List<Integer> data = Editor.await(
                        editor.documents.semanticTokensFull(new SemanticTokensParams(editor.document())))
                .getData();
        List<String> colours = new ArrayList<>();
        for (int i = 0, line = 0, column = 0; i < data.size(); i += 5) {
            line += data.get(i);
            column = data.get(i + 1) + (data.get(i) == 0 ? column : 0);
            colours.add(Colours.LEGEND.getTokenTypes().get(data.get(i + 3)) + " "
                    + text.split("¶", -1)[line].substring(column, column + data.get(i + 2)));
        }
        assertThat(colours).containsExactly(expected.split(", +"));
    }
}
