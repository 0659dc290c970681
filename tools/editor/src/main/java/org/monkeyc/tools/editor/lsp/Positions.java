package org.monkeyc.tools.editor.lsp;

import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.monkeyc.monkey.parse.Characters;
import org.monkeyc.source.SourceFile;
import org.monkeyc.source.Span;

/** Converts between offsets and the protocol's positions. Both count UTF-16 units, and a tab is one. */
final class Positions {
    private Positions() {}

    static Position of(SourceFile file, int offset) {
        return new Position(file.lineOf(offset) - 1, offset - file.lineStartOf(offset));
    }

    static Range of(Span span) {
        return new Range(of(span.file(), span.start()), of(span.file(), span.end()));
    }

    /** A position beyond the end of its line, or of the text, means that end. */
    static int offset(String text, Position position) {
        int start = 0;
        for (int line = 0; line < position.getLine() && start < text.length(); line++) {
            start = Math.min(Characters.lineEnd(text, start) + 1, text.length());
        }
        return start + Math.max(0, Math.min(position.getCharacter(), Characters.lineEnd(text, start) - start));
    }
}
