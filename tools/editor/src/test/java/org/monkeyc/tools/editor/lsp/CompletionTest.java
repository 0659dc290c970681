package org.monkeyc.tools.editor.lsp;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Objects;
import org.eclipse.lsp4j.SignatureHelp;
import org.eclipse.lsp4j.SignatureHelpParams;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CompletionTest extends EditorCase {
    @ParameterizedTest
    @CsvSource(delimiterString = "==>", quoteCharacter = '§', textBlock = """
            ship.¦                                   ==> speed Move Count
            ship.¦¶Print 1                           ==> speed Move Count
            If ship.¦                                ==> speed Move Count
            Print(Max(1, ship.sp¦                    ==> speed
            For Local i:=0 Until ship.¦              ==> speed Move Count
            Local x:=1+ship.¦¶x=2                    ==> speed Move Count
            Ship.¦                                   ==> Count
            [ship].¦                                 ==> Length Resize
            "a".ToL¦                                 ==> ToLower
            New List<Ship>().First().¦               ==> speed Move Count
            Local m:Move¦                            ==> Mover
            Local far¦                               ==>
            ' ship.¦                                 ==>
            Print "ship.¦"                           ==>
            Local shipment=1¶shipm¦¶Local shipman=2  ==> shipment
            Forev¦                                   ==> Forever
            """)
    void offersWhatFits(String lines, @Nullable String expected) {
        assertThat(String.join(" ", inMain(lines).completions())).isEqualTo(Objects.requireNonNullElse(expected, ""));
    }

    @Test
    void offersLocalsFirstOnAnEmptyLine() {
        assertThat(inMain("\t¦").completions()).startsWith("ship").contains("Ship", "Print", "While");
    }

    @Test
    void worksInAGenericClassOfAModuleThatNothingUses() {
        editor.type("pool.monkey", "Class Pool<T>\n\tField items:Stack<T>\n\tMethod Add(item:T)\n\t\titems.Pu¦\n");
        assertThat(editor.completions()).contains("Push");
    }

    @Test
    void offersModulesAfterImport() {
        assertThat(editor.type("main.monkey", "Import ¦").completions()).contains("ship", "mojo", "brl");
        assertThat(editor.type("main.monkey", "Import brl.¦").completions())
                .contains("json")
                .doesNotContain("ship");
    }

    @Test
    void knowsCerberus() {
        assertThat(editor.type("a.cxs", "Enumerate RED, GREEN\nFunction Main()\n\tPrint GREE¦\nEnd")
                        .completions())
                .contains("GREEN");
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "==>", quoteCharacter = '§', textBlock = """
            ship.Move(¦                 ==> Move:Void(dx:Float, dy:Float=0) 0
            ship.Move(Max(1,2), ¦)      ==> Move:Void(dx:Float, dy:Float=0) 1
            ship.Move 1, ¦¶Print 1      ==> Move:Void(dx:Float, dy:Float=0) 1
            ship=New Ship(¦             ==> New(speed:Float) 0
            Print "a".Replace("a",¦     ==> Replace:String(old:String, with:String) 1
            """)
    void showsTheCallAroundTheCursor(String lines, String expected) {
        inMain(lines);
        SignatureHelp help = Editor.await(
                editor.documents.signatureHelp(new SignatureHelpParams(editor.document(), editor.cursor())));
        assertThat(help.getSignatures().get(help.getActiveSignature()).getLabel() + " " + help.getActiveParameter())
                .isEqualTo(expected);
    }
}
