package org.monkeyc.monkey.parse;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.monkeyc.diag.Diagnostic;
import org.monkeyc.diag.catalogue.SyntaxMessage;
import org.monkeyc.source.SourceFile;
import org.monkeyc.source.Span;

/**
 * Recognises {@code n++} and {@code 'text'}. Both can be legal, as two signs and as a comment, and then join their line
 * to the next. So they are looked for only once an error has been found there, to name its cause.
 */
public final class Slips implements GrammarConstants {
    /** These keep the search cheap in generated files. */
    private static final int MAX_LINE_LENGTH = 1_000;

    private static final int MAX_LINES = 20;

    /** A line by itself: where it lies in the file, and its tokens, whose offsets count from there. */
    private record Line(SourceFile file, int start, int end, List<Token> tokens) {
        static Line at(SourceFile file, int offset) {
            int start = file.lineStartOf(offset);
            int end = Characters.lineEnd(file.text(), offset);
            List<Token> tokens = new ArrayList<>();
            if (end - start <= MAX_LINE_LENGTH) {
                Lexer lexer = new Lexer(new SourceFile("line", file.text().substring(start, end)), false)
                        .read(0, end - start);
                for (Token token = lexer.getNextToken(); !token.endsLine(); token = lexer.getNextToken()) {
                    tokens.add(token);
                }
            }
            return new Line(file, start, end, tokens);
        }

        /** The nearest line with code, above or below. */
        @Nullable
        Line neighbour(boolean below) {
            Line line = this;
            for (int i = 0; i < MAX_LINES && (below ? line.end < file.text().length() : line.start > 0); i++) {
                line = at(file, below ? line.end + 1 : line.start - 1);
                if (!line.tokens.isEmpty()) {
                    return line;
                }
            }
            return null;
        }

        Token last() {
            return tokens.get(tokens.size() - 1);
        }

        boolean has(int kind) {
            for (Token token : tokens) {
                if (token.kind == kind) {
                    return true;
                }
            }
            return false;
        }

        /** Whether the line below is set in as the rest of this one would be. */
        boolean isContinued() {
            Line below = neighbour(true);
            Token first = tokens.get(0);
            return below != null
                    && below.tokens.get(0).start > first.start
                    && !below.tokens.get(0).startsFreshLine()
                    && !first.opensBlock()
                    && !first.isBranch();
        }
    }

    private Slips() {}

    /** The slips that have joined the line of a fault to its neighbours. */
    public static List<Diagnostic> around(Span fault) {
        List<Diagnostic> found = new ArrayList<>();
        Line line = Line.at(fault.file(), fault.start());
        Line above = line.neighbour(false);
        Line at = above != null && ending(above) != null ? above : line;
        while (at != null && found.size() < MAX_LINES) {
            Diagnostic slip = ending(at);
            if (slip == null) {
                break;
            }
            found.add(slip);
            at = at.neighbour(true);
        }
        return found;
    }

    /** The slip that ends a line which needs more. */
    static @Nullable Diagnostic ending(SourceFile file, int offset) {
        return ending(Line.at(file, offset));
    }

    /** The string in single quotes that is all that follows a span, as after a call that lacks its argument. */
    public static @Nullable Diagnostic quotedAfter(Span code) {
        String text = code.file().text();
        int open = Characters.skipSpaces(text, code.end());
        if (!text.startsWith("'", open)) {
            return null;
        }
        int lineEnd = Characters.lineEnd(text, open);
        for (int close = open + 1; close < lineEnd; close++) {
            // The apostrophe of "don't" closes nothing.
            if (text.charAt(close) == '\'' && Characters.skipWord(text, close + 1) == close + 1) {
                return Diagnostic.error(new Span(code.file(), open, close + 1), SyntaxMessage.SINGLE_QUOTES)
                        .withHint(
                                SyntaxMessage.WRITE_STRING,
                                text.substring(open + 1, close).replace("\"", "~q"));
            }
        }
        return null;
    }

    /** The error for {@code ++} or {@code --}, if one starts at the offset. */
    static @Nullable Diagnostic increment(SourceFile file, int at) {
        return file.text().startsWith("++", at) || file.text().startsWith("--", at)
                ? Diagnostic.error(
                        new Span(file, at, at + 2),
                        SyntaxMessage.NO_INCREMENT,
                        file.text().charAt(at))
                : null;
    }

    private static @Nullable Diagnostic ending(Line line) {
        if (line.tokens.isEmpty()) {
            return null;
        }
        Token last = line.last();
        int end = line.start + last.end;
        Diagnostic increment = last.expectsMore() ? increment(line.file, end - 2) : null;
        if (increment != null) {
            return increment;
        }
        boolean needsValue = last.expectsMore()
                || switch (last.kind) {
                    case GREATER -> !line.has(LESS); // Otherwise it may close type arguments.
                    case IF, ELSEIF, WHILE, UNTIL, SELECT, CASE, EACHIN, IMPORT -> true;
                    default -> false;
                };
        Diagnostic quoted = needsValue ? quotedAfter(new Span(line.file, end, end)) : null;
        return quoted == null || line.isContinued() ? null : quoted;
    }
}
