package org.monkeyc.siblings.grammar;

import java.io.Reader;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.monkeyc.source.SourceFile;
import org.monkeyc.source.Span;

/** The tokens that a generated lexer has found so far in a file. */
public final class Lexemes {
    private static final int TAB_WIDTH = 4;

    private final SourceFile file;
    private final String repaired;
    private final List<Lexeme> found = new ArrayList<>();
    private int commentDepth;
    private int commentStart;

    /** The lexer reads {@code repaired}, which is as long as the file's own text. */
    Lexemes(SourceFile file, String repaired) {
        this.file = file;
        this.repaired = repaired;
    }

    public Reader reader() {
        return new StringReader(repaired);
    }

    /** A character buffer of this size never wraps, so that positions in it are offsets in the file. */
    public int bufferSize() {
        return repaired.length() + 1;
    }

    /** Takes note of a token, given the offset of its last character. The end of the file has an empty image. */
    public void add(Lexeme token, String image, int last) {
        token.end = image.isEmpty() ? file.text().length() : last + 1;
        token.start = token.end - image.length();
        token.index = found.size();
        found.add(token);
    }

    /** Enters a comment that can nest, given the offset of the last character of its two-character opener. */
    public void openComment(int last) {
        if (commentDepth++ == 0) {
            commentStart = last - 1;
        }
    }

    /** Leaves a comment, and says whether it was the outermost. */
    public boolean closeComment() {
        return --commentDepth == 0;
    }

    @Nullable
    Span unclosedComment() {
        return commentDepth == 0 ? null : new Span(file, commentStart, commentStart + 2);
    }

    SourceFile file() {
        return file;
    }

    List<Lexeme> all() {
        return found;
    }

    Span span(Lexeme token) {
        return new Span(file, token.start, token.end);
    }

    String text(Lexeme token) {
        return span(token).text();
    }

    /** The token before, or the token itself if it is the first. */
    Lexeme before(Lexeme token) {
        return found.get(Math.max(token.index - 1, 0));
    }

    boolean startsLine(Lexeme token) {
        return file.lineOf(before(token).end) < file.lineOf(token.start);
    }

    /** How far the token's line is indented. */
    int indentation(Lexeme token) {
        String text = file.text();
        int lineStart = file.lineStartOf(token.start);
        int width = 0;
        for (int at = lineStart; at < token.start && Character.isWhitespace(text.charAt(at)); at++) {
            width += text.charAt(at) == '\t' ? TAB_WIDTH - width % TAB_WIDTH : 1;
        }
        return width;
    }
}
