package org.monkeyc.monkey.parse;

import org.jspecify.annotations.Nullable;
import org.monkeyc.diag.Diagnostic;
import org.monkeyc.monkey.tree.ModuleTree.Doubt;

/** Finds where a line with a syntax error was meant to end, and how much of it can be trusted. */
final class BrokenLines implements GrammarConstants {
    private final Parser parser;
    private final Cursor cursor;
    private final SyntaxErrors errors;

    /** How many more tokens may be searched on a guess. It keeps a file of nothing but errors linear. */
    private int searchBudget = 2_000_000;

    BrokenLines(Parser parser, Cursor cursor, SyntaxErrors errors) {
        this.parser = parser;
        this.cursor = cursor;
        this.errors = errors;
    }

    boolean spend() {
        return searchBudget > 0 && --searchBudget > 0;
    }

    /** Gives the last token that was understood of the line that starts after {@code before}. */
    Token reportAndSkip(Diagnostic error, Token before) {
        parser.nesting.reset();
        Token last = before;
        Token previous = before;
        for (Token token = before; token != cursor.next(); token = cursor.after(token)) {
            Token following = cursor.after(token);
            if (token != before && following.kind == NEWLINE && following != cursor.next() && dangles(before, token)) {
                errors.report(errors.found(following, token.kind == DOT ? "a name" : "a value").diagnostic);
                errors.doubt(before.end, token.end, Doubt.ALL_BUT_NAMES);
                cursor.moveTo(token);
                return token;
            }
            if (token.kind == DOT && last.expectsMore()) {
                // A name of the module is rarer than a member that the fault has parted from its object.
                errors.doubt(token.start, following.end, Doubt.ALL);
            }
            if (token.kind != NEWLINE) {
                previous = last;
                last = token;
            }
        }
        errors.report(error);
        boolean isUnfinished = cursor.after(last).endsLine();
        skipLine(before);
        if (isUnfinished && cursor.next().kind == NEWLINE && isRestOfLine(last, cursor.after(cursor.next()))) {
            skipLine(cursor.advance());
        }
        // Within a line, the parser stops at a fault or just after it.
        int sure = isUnfinished ? last.end : Math.max(previous.start, before.end);
        // A line that starts as no statement can may be the rest of the one above.
        boolean continuesAbove = last == before && before.endsLine();
        errors.doubt(
                parser.layout.lineStart(continuesAbove || !before.endsLine() ? before : cursor.after(before)),
                sure,
                Doubt.ALL_BUT_NAMES);
        errors.doubt(sure, last.end, Doubt.ALL);
        errors.doubt(last.end, cursor.last().end, Doubt.MAY_DECLARE);
        parser.structure.skipped(before);
        return last;
    }

    /** Whether a line was broken where it cannot be: the one below an unfinished line cannot stand there by itself. */
    private boolean isRestOfLine(Token last, Token below) {
        return !below.startsFreshLine()
                && (!below.startsStatement()
                        || below.kind == LPAREN
                        || parser.layout.indent(below) < Math.max(1, parser.layout.indent(last)));
    }

    /**
     * Whether a line that ends in {@code last} was left unfinished, so that the next, which the parser has read as
     * its rest, is a statement of its own. It is then not indented as a continuation would be.
     */
    private boolean dangles(Token before, Token last) {
        Token first = cursor.after(before);
        Token lineEnd = cursor.after(last);
        Token below = cursor.after(lineEnd);
        if (!parser.layout.shareLine(first, last)) {
            return false;
        }
        if (errors.slipAt(lineEnd) != null) {
            return true;
        }
        int depth = openBrackets(before, lineEnd);
        // The rows of a long list are often not indented.
        boolean isList = depth > 0 ? closingBracket(lineEnd, depth) != null : last.kind == COMMA;
        return !isList
                && (below.kind == IDENTIFIER || below.kind == SELF || below.kind == SUPER)
                && cursor.next().kind != INVALID
                && parser.layout.indent(below) <= parser.layout.indent(first);
    }

    /** Skips to the end of the line that starts after {@code before}, and of any lines that continue it. */
    void skipLine(Token before) {
        if (cursor.last() != before && cursor.atLineStart() && cursor.next().startsFreshLine()) {
            return;
        }
        int depth = openBrackets(before, cursor.next());
        while (cursor.next().kind != EOF) {
            Token next = cursor.next();
            if (next.kind == NEWLINE) {
                Token closer = depth > 0 ? closingBracket(next, depth) : null;
                if (closer != null) {
                    cursor.moveTo(closer);
                    depth = 0;
                    continue;
                }
                if (!cursor.last().expectsMore()
                        || cursor.after(next).startsFreshLine()
                        || errors.slipAt(next) != null) {
                    return;
                }
            } else if (closesBlockOfThisLine(next) && (cursor.last() != before || !before.endsLine())) {
                return;
            }
            depth += cursor.advance().bracketChange();
        }
    }

    private int openBrackets(Token before, Token end) {
        int depth = 0;
        for (Token token = cursor.after(before); token != end; token = cursor.after(token)) {
            depth += token.bracketChange();
        }
        return depth;
    }

    private @Nullable Token closingBracket(Token from, int openBrackets) {
        int depth = openBrackets;
        for (Token token = from; spend(); token = cursor.after(token)) {
            depth += token.bracketChange();
            if (depth == 0) {
                return token;
            }
            if (token.endsLine() && cursor.after(token).startsFreshLine()) {
                break;
            }
        }
        return null;
    }

    private boolean closesBlockOfThisLine(Token token) {
        Block block = parser.blocks.innermost();
        Token following = cursor.after(token);
        boolean endsThere = token.kind == UNTIL
                || following.kind == SEMICOLON
                || following.kind == NEWLINE
                || following.startsFreshLine();
        if (!token.isCloser() || !endsThere || cursor.last().kind == DOT) {
            return false;
        }
        while (block != null && block.isOneLineIf) {
            block = block.outer;
        }
        return block != null && parser.layout.shareLine(block.keyword, token) && parser.blocks.owns(block, token);
    }
}
