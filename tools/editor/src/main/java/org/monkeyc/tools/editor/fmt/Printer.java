package org.monkeyc.tools.editor.fmt;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.monkeyc.monkey.parse.Characters;
import org.monkeyc.monkey.parse.GrammarConstants;
import org.monkeyc.monkey.parse.Roles;
import org.monkeyc.monkey.parse.Token;

/** Writes a file that has parsed out again, line for line. It never joins, splits, adds or drops a line. */
final class Printer implements GrammarConstants {
    private static final int TAB_STOP = 4;

    /** An open bracket, and the indentation of its line and of those that it holds. */
    private record Bracket(boolean opensList, int indent, int indentInside) {}

    private final Tokens tokens;
    private final Roles roles;
    private final Spacing spacing;
    private final String text;
    private final StringBuilder out = new StringBuilder();
    private final Deque<Bracket> brackets = new ArrayDeque<>();

    /** The index of the first token that has not been written. */
    private int next;

    /** That of the latest statement or declaration. */
    private int level;

    private boolean isInHead;

    private Printer(Tokens tokens) {
        this.tokens = tokens;
        this.roles = tokens.roles();
        this.spacing = new Spacing(tokens);
        this.text = tokens.file().text();
    }

    static String print(Tokens tokens) {
        Printer printer = new Printer(tokens);
        int end = printer.line(0);
        while (end < printer.text.length()) {
            printer.out.append('\n');
            end = printer.line(end + 1);
        }
        return printer.out.toString();
    }

    /** Gives the offset at which the line ends, which is further down if a string in it spans lines. */
    private int line(int start) {
        int end = Characters.lineEnd(text, start);
        int first = Characters.skipSpaces(text, start);
        Token token = upcoming();
        if (!tokens.active().get(start)) {
            out.append(text, start, end);
        } else if (token != null && token.start == first) {
            return code(token);
        } else if (first < end) {
            out.append("\t".repeat(indentOfComment(first))).append(text, first, end);
        }
        return end;
    }

    private int code(Token first) {
        int indent = indentOf(first);
        out.append("\t".repeat(indent));
        List<Token> line = takeLine();
        Set<Token> rowEnds = new HashSet<>(spacing.commasBetweenRows(line));
        Token last = first;
        for (Token token : line) {
            boolean closesList = track(token, indent);
            if (token != first && (rowEnds.contains(last) || spacing.separates(last, token, closesList))) {
                out.append(' ');
            }
            out.append(tokens.spelling(token));
            last = token;
        }
        int end = Characters.lineEnd(text, last.end);
        int comment = Characters.skipSpaces(text, last.end);
        if (comment < end) {
            // The gap stays, because it may line the comment up with others.
            out.append(comment == last.end ? " " : "").append(text, last.end, end);
        }
        return end;
    }

    private List<Token> takeLine() {
        List<Token> all = tokens.all();
        int first = next++;
        while (next < all.size() && Characters.skipSpaces(text, all.get(next - 1).end) == all.get(next).start) {
            next++;
        }
        return all.subList(first, next);
    }

    /** Follows statements and brackets. Gives true if the token closes a list of arguments or parameters. */
    private boolean track(Token token, int indent) {
        if (roles.levelOf(token) >= 0) {
            level = roles.levelOf(token);
            isInHead = token.kind == FUNCTION || token.kind == METHOD;
        }
        if (token.kind == LPAREN || token.kind == LBRACKET) {
            // Parameters go further in than the body below them.
            int inside = indent + (isInHead && brackets.isEmpty() ? 2 : 1);
            brackets.push(new Bracket(roles.of(token) == Roles.Role.LIST_BRACKET, indent, inside));
        }
        return closesBracket(token) && brackets.pop().opensList();
    }

    /** A line that carries on another is one step in from its bracket's line, or else from its statement. */
    private int indentOf(Token first) {
        if (roles.levelOf(first) >= 0) {
            return roles.levelOf(first);
        }
        Bracket open = brackets.peek();
        return open == null ? level + 1 : closesBracket(first) ? open.indent() : open.indentInside();
    }

    /** A comment goes with the code below it, unless that ends its block. Above a branch, its old column decides. */
    private int indentOfComment(int start) {
        Token below = upcoming();
        if (below == null) {
            return 0;
        }
        boolean endsBlock = roles.isCloser(below) || (roles.isBranch(below) && column(start) > column(below.start));
        return indentOf(below) + (endsBlock ? 1 : 0);
    }

    private int column(int offset) {
        int width = 0;
        for (int at = tokens.file().lineStartOf(offset); at < offset; at++) {
            width += text.charAt(at) == '\t' ? TAB_STOP - width % TAB_STOP : 1;
        }
        return width;
    }

    private static boolean closesBracket(Token token) {
        return token.kind == RPAREN || token.kind == RBRACKET;
    }

    private @Nullable Token upcoming() {
        List<Token> all = tokens.all();
        return next < all.size() ? all.get(next) : null;
    }
}
