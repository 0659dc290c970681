package org.monkeyc.monkey.parse;

import org.monkeyc.source.SourceFile;

/** Where tokens stand on the page. It means nothing to a correct program, but shows what a broken one meant. */
final class Layout {
    private static final int TAB_STOP = 4;

    /** Keeps a question cheap on a line that is nothing but indentation. */
    private static final int MAX_INDENT = 1_000;

    private final SourceFile file;

    Layout(SourceFile file) {
        this.file = file;
    }

    /** The indentation of the token's line. */
    int indent(Token token) {
        String text = file.text();
        int width = 0;
        int at = file.lineStartOf(token.start);
        while (at < token.start && width < MAX_INDENT && Characters.isSpace(text.charAt(at))) {
            width += text.charAt(at++) == '\t' ? TAB_STOP - width % TAB_STOP : 1;
        }
        return width;
    }

    int lineStart(Token token) {
        return file.lineStartOf(token.start);
    }

    int line(Token token) {
        return file.lineOf(token.start);
    }

    boolean shareLine(Token first, Token second) {
        return line(first) == line(second);
    }
}
