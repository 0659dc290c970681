package org.monkeyc.tools.editor.lsp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import org.eclipse.lsp4j.AnnotatedTextEdit;
import org.eclipse.lsp4j.ChangeAnnotation;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.WorkspaceClientCapabilities;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.WorkspaceEditCapabilities;
import org.eclipse.lsp4j.WorkspaceEditChangeAnnotationSupportCapabilities;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RenameTest extends EditorCase {
    @Test
    void followsInterfacesAndOverridesIntoEveryProgram() throws IOException {
        String other =
                "Import ship\nClass A Implements Mover\nMethod Move:Void(x#, y#)\nEnd\nEnd\nFunction Move()\nEnd\n";
        editor.write("other.monkey", other);
        WorkspaceEdit edit = inMain("ship.Mo¦ve 1").rename("Go");
        assertThat(editor.after(edit, "ship.monkey")).isEqualTo(SHIP.replace("Move:", "Go:"));
        assertThat(editor.after(edit, "other.monkey")).isEqualTo(other.replace("Move:", "Go:"));
        assertThat(editor.after(edit, "main.monkey")).contains("ship.Go 1");
        assertThat(editor.messages).isEmpty();
    }

    /** Each {@code old} is to be renamed. {@code OLD} is the same word where it must stay. */
    @ParameterizedTest
    @CsvSource(delimiterString = "==>", quoteCharacter = '§', textBlock = """
            Global OLD¶Function F(¦old)¶Print "😀"+old+.OLD ' OLD¶End                        ==>
            Class C¶Method ¦old() Property¶End¶Method old(n) Property¶old+=1¶End¶End         ==>
            Class ¦old¶End¶Alias B=old¶Global b:B, c:old=old(b)                              ==>
            Class C¶End¶Alias ¦old=C¶Global b:old, c:C                                       ==>
            Class B<¦old>¶End¶Class C Extends B<Int>¶Field n:old¶End                         ==>
            Extern¶Function ¦old()="A.b"¶Public¶Global n:=old()                              ==>
            Global ¦old¶#If False¶Global n=OLD¶#End¶#Rem¶OLD¶#End \
                ==> a.monkey:3 is in inactive text
            Class C¶Field ¦old¶End¶Class P<T>¶Field t:T¶Method M()¶t.OLD=1¶End¶End \
                ==> a.monkey:7 is a member of a type parameter
            Class C¶Field ¦old¶End¶Class D¶Field old¶End¶Class P<T>¶Method M(t:T)¶t.old=1¶End¶End¶Global c:P<C>,d:P<D> \
                ==> renamed in each class
            Import reflection¶Class ¦old¶End¶Global c:=GetClass("OLD") \
                ==> a.monkey:4 is a string
            """)
    void renamesWhatItIsSureOfAndTellsOfTheRest(String program, @Nullable String warning) throws IOException {
        String text = program.replace("¶", "\r\n");
        WorkspaceEdit edit = editor.type("a.monkey", text.replace("OLD", "old")).rename("fresh");
        assertThat(editor.after(edit, "a.monkey"))
                .isEqualTo(text.replace("¦", "").replace("old", "fresh").replace("OLD", "old"));
        assertThat(editor.messages)
                .hasSize(warning == null ? 0 : 1)
                .allMatch(message -> message.contains(String.valueOf(warning)));
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "==>", quoteCharacter = '§', textBlock = """
            Global ¦a                                                            ==> End  ==> is a keyword
            Global ¦a                                                            ==> a b  ==> not a name
            Global ¦a, b                                                         ==> b    ==> would clash
            Global b¶Function F(¦a)¶Return a+b¶End                               ==> b    ==> would clash
            Class A¶Method B()¶End¶End¶Class C Extends A¶Method ¦D()¶End¶End     ==> B    ==> would clash
            Function ¦Main()¶End                                                 ==> b    ==> starts at
            Global a:=¦Abs(1)                                                    ==> b    ==> cannot be changed
            Class A Extends IntList¶Method ¦Compare(a,b)¶End¶End                 ==> b    ==> cannot be changed
            Extern¶Function ¦Beep()                                              ==> b    ==> Add ="Beep"
            Class A¶Method ¦ToInt()¶End¶End¶Global n:Int=New A                   ==> b    ==> The language calls
            Import ¦ship                                                         ==> b    ==> name of its file
            """)
    void refusesWhatWouldBreakTheProgram(String program, String newName, String why) {
        editor.type("a.monkey", program.replace('¶', '\n'));
        assertThatThrownBy(() -> editor.rename(newName)).hasMessageContaining(why);
    }

    @Test
    void allowsANameThatIsInUseElsewhere() throws IOException {
        assertThat(editor.after(inMain("Local ¦n=ship.speed¶Print n").rename("speed"), "main.monkey"))
                .contains("Local speed=ship.speed\nPrint speed");
    }

    @Test
    void offersDoubtfulUsesToAnEditorThatCanAsk() throws IOException {
        WorkspaceEditCapabilities edits = new WorkspaceEditCapabilities();
        edits.setDocumentChanges(true);
        edits.setChangeAnnotationSupport(new WorkspaceEditChangeAnnotationSupportCapabilities());
        ClientCapabilities capabilities = new ClientCapabilities();
        capabilities.setWorkspace(new WorkspaceClientCapabilities());
        capabilities.getWorkspace().setWorkspaceEdit(edits);
        try (Editor asking = new Editor(folder, capabilities)) {
            WorkspaceEdit edit = asking.type("a.monkey", "Global ¦a\n#If False\nGlobal n=a\n#End")
                    .rename("b");
            assertThat(edit.getDocumentChanges().get(0).getLeft().getEdits())
                    .extracting(change -> ((AnnotatedTextEdit) change.getLeft()).getAnnotationId() != null)
                    .containsExactly(false, true);
            assertThat(edit.getChangeAnnotations().values())
                    .singleElement()
                    .matches(ChangeAnnotation::getNeedsConfirmation);
        }
    }
}
