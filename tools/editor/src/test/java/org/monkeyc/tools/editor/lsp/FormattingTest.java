package org.monkeyc.tools.editor.lsp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.util.List;
import org.eclipse.lsp4j.DocumentFormattingParams;
import org.eclipse.lsp4j.FormattingOptions;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextEdit;
import org.junit.jupiter.api.Test;

class FormattingTest extends EditorCase {
    private List<TextEdit> edits(String name, String text) {
        var asked = new DocumentFormattingParams(editor.type(name, text).document(), new FormattingOptions(2, true));
        return List.copyOf(Editor.await(editor.documents.formatting(asked)));
    }

    @Test
    void editsOnlyTheLinesThatChange() {
        assertThat(edits("a.cxs", "Function Main()\r\nenumerate A , B\r\nEnd\r\n"))
                .extracting(TextEdit::getRange, TextEdit::getNewText)
                .containsExactly(tuple(new Range(new Position(1, 0), new Position(1, 15)), "\tEnumerate A,B"));
    }

    @Test
    void leavesBrokenTextAndOtherLanguagesAlone() {
        assertThat(edits("a.monkey", "function Main(\n")).isEmpty();
        assertThat(edits("b.shoo", "int  a = 1;\n")).isEmpty();
    }
}
