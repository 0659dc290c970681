package org.monkeyc.tools.editor.lsp;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextEdit;
import org.monkeyc.driver.Language;
import org.monkeyc.source.SourceFile;
import org.monkeyc.tools.editor.fmt.Formatter;

/** Answers with an edit for each line that {@code monkeyc fmt} would change, so the editor keeps its own line ends. */
final class Formatting {
    private Formatting() {}

    /** None for text that does not parse: its errors are on show already, and saving it should not raise another. */
    static List<TextEdit> edits(Request request) {
        SourceFile file = request.snapshot().read(request.path());
        Language language = Workspace.languageOf(request.path(), file);
        if (!language.isMonkey()) {
            return List.of();
        }
        try {
            return differences(file.text(), Formatter.format(file.path(), file.text(), language == Language.CERBERUS));
        } catch (Formatter.Refusal e) {
            return List.of();
        }
    }

    private static List<TextEdit> differences(String text, String formatted) {
        String[] before = text.split("\n", -1);
        String[] after = formatted.split("\n", -1);
        List<TextEdit> edits = new ArrayList<>();
        for (int line = 0; line < before.length; line++) {
            if (!before[line].equals(after[line])) {
                Range whole = new Range(new Position(line, 0), new Position(line, before[line].length()));
                edits.add(new TextEdit(whole, after[line]));
            }
        }
        return edits;
    }
}
