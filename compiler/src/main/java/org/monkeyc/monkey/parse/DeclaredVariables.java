package org.monkeyc.monkey.parse;

import java.util.ArrayList;
import java.util.List;
import org.monkeyc.monkey.tree.Name;

/** Guesses, from the tokens of a line that would not parse, which variables it was meant to declare. */
final class DeclaredVariables implements GrammarConstants {
    private DeclaredVariables() {}

    /** The names between {@code before} and the cursor, with a placeholder where one is missing. */
    static List<Token> since(Token before, Token lastUnderstood, Cursor cursor) {
        List<Token> names = new ArrayList<>();
        Token first = cursor.after(before);
        boolean inList = false;
        boolean inType = false;
        boolean nameIsDue = false;
        int depth = 0;
        for (Token token = first; token != cursor.next(); token = cursor.after(token)) {
            if (nameIsDue && token.kind != IDENTIFIER && token.kind != NEWLINE) {
                names.add(new Token(IDENTIFIER, token.start, token.start, Name.MISSING));
            }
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
        // A name that runs into the fault may be only a part of what was meant.
        Token fault = cursor.after(lastUnderstood);
        if (nameIsDue || (names.contains(lastUnderstood) && fault.start == lastUnderstood.end && !fault.endsLine())) {
            names.add(new Token(IDENTIFIER, cursor.last().end, cursor.last().end, Name.MISSING));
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
