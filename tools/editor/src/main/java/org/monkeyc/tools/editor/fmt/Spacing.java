package org.monkeyc.tools.editor.fmt;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.monkeyc.monkey.parse.GrammarConstants;
import org.monkeyc.monkey.parse.Roles;
import org.monkeyc.monkey.parse.Roles.Role;
import org.monkeyc.monkey.parse.Token;

/** Decides whether a space stands between two tokens of a line. Words get spaces, and most symbols do not. */
final class Spacing implements GrammarConstants {
    private final Tokens tokens;
    private final Roles roles;

    Spacing(Tokens tokens) {
        this.tokens = tokens;
        this.roles = tokens.roles();
    }

    /** {@code closesList} says that {@code right} ends a list of arguments or parameters. */
    boolean separates(Token left, Token right, boolean closesList) {
        if (right.kind == SEMICOLON) {
            return false;
        }
        if (roles.levelOf(right) >= 0 || roles.of(right) == Role.BARE_ARGUMENTS) {
            return true;
        }
        boolean opensList = roles.of(left) == Role.LIST_BRACKET;
        if (opensList || closesList) {
            return opensList != closesList;
        }
        if (isBitOperator(left) || isBitOperator(right) || wouldBlur(left, right)) {
            return true;
        }
        if (tokens.isKeyword(left) && !isOperand(left)) {
            // As in "Mod=" and "New( x )".
            return right.kind != EQUAL && roles.of(right) != Role.LIST_BRACKET;
        }
        return isWord(right) && endsOperand(left);
    }

    /** Spaces after every second comma or more set out the rows of a matrix, as in {@code 1,0,0, 0,1,0, 0,0,1}. */
    List<Token> commasBetweenRows(List<Token> line) {
        List<Token> commas = line.stream().filter(token -> token.kind == COMMA).toList();
        List<Token> spaced = new ArrayList<>();
        for (int i = 0; i + 1 < line.size(); i++) {
            if (line.get(i).kind == COMMA && line.get(i).end < line.get(i + 1).start) {
                spaced.add(line.get(i));
            }
        }
        int width = spaced.size() < 2 ? 0 : commas.indexOf(spaced.get(0)) + 1;
        boolean isRegular = width > 1
                && spaced.size() * width <= commas.size()
                && IntStream.range(0, spaced.size())
                        .allMatch(row -> commas.get((row + 1) * width - 1) == spaced.get(row));
        return isRegular ? spaced : List.of();
    }

    private boolean isBitOperator(Token token) {
        return (token.kind == AMPERSAND || token.kind == BAR || token.kind == TILDE) && roles.of(token) == Role.INFIX;
    }

    /** Whether they would look like other tokens if they touched, as in {@code a- -b} or {@code s:Stack<T> =Null}. */
    private boolean wouldBlur(Token left, Token right) {
        return switch (left.kind) {
            case GREATER -> right.kind == EQUAL && roles.of(right) != Role.INFIX;
            case PLUS, MINUS -> right.kind == left.kind;
            case RANGE, INT_LITERAL, FLOAT_LITERAL ->
                right.kind != RANGE && tokens.spelling(right).startsWith(".");
            default -> false;
        };
    }

    private static boolean isOperand(Token token) {
        return switch (token.kind) {
            case IDENTIFIER, INT_LITERAL, FLOAT_LITERAL, STRING_LITERAL, SELF, SUPER, TRUE, FALSE, NULL -> true;
            case VOID, BOOL, INT, FLOAT, STRING, OBJECT, THROWABLE -> true;
            default -> false;
        };
    }

    private static boolean isWord(Token token) {
        return token.isKeyword() || isOperand(token);
    }

    private boolean endsOperand(Token token) {
        return switch (token.kind) {
            case RPAREN, RBRACKET, BRACKETS, QUESTION, PERCENT, HASH, DOLLAR -> true;
            case GREATER -> roles.of(token) != Role.INFIX;
            default -> isWord(token);
        };
    }
}
