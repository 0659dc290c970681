package org.monkeyc.monkey.parse;

import java.util.ArrayList;
import java.util.List;

/** Guesses, from the tokens of a line that would not parse, which variables it was meant to declare. */
final class DeclaredVariables implements GrammarConstants {
    private DeclaredVariables() {}

    /** The names between {@code before} and the cursor. */
    static List<Token> since(Token before, Cursor cursor) {
        List<Token> names = new ArrayList<>();
        Token first = cursor.after(before);
        boolean inList = false;
        boolean inType = false;
        boolean nameIsDue = false;
        int depth = 0;
        for (Token token = first; token != cursor.next(); token = cursor.after(token)) {
            if (token.kind == IDENTIFIER) {
                Token following = cursor.after(token);
                boolean mayStartList = token == first || token == cursor.after(first);
                boolean isListed = inList && depth == 0 && !inType && following.kind == EQUAL;
                boolean followsType = token == cursor.after(first) && first.kind >= BOOL && first.kind <= STRING;
                if (nameIsDue || isListed || followsType || ((inList || mayStartList) && following.marksType())) {
                    names.add(token);
                    inList = true;
                }
            }
            inType = token.kind == COLON || (inType && token.kind != EQUAL && (depth > 0 || token.kind != COMMA));
            int angle = token.kind == LESS ? 1 : token.kind == GREATER ? -1 : 0;
            depth = Math.max(0, depth + token.bracketChange() + (inType ? angle : 0));
            inList |= startsList(token);
            boolean followsComma = inList && token.kind == COMMA && depth == 0;
            boolean isStillDue = nameIsDue
                    && token.kind != IDENTIFIER
                    && token.kind != EQUAL
                    && token.kind != COLON
                    && token.kind != DEFINE;
            nameIsDue = startsList(token) || followsComma || isStillDue;
        }
        return names;
    }

    private static boolean startsList(Token token) {
        return switch (token.kind) {
            case LOCAL, CONST, GLOBAL, FIELD, ENUMERATE, ALIAS -> true;
            default -> false;
        };
    }
}
