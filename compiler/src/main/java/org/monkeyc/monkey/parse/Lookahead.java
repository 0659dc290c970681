package org.monkeyc.monkey.parse;

import java.util.Arrays;
import java.util.BitSet;

/** Settles the choices that the next token alone cannot. Over a whole file, the work is linear. */
final class Lookahead implements GrammarConstants {
    private final Cursor cursor;

    /** The offsets of each {@code <} already known to be a comparison, which keeps {@code a<b<c<…} linear. */
    private final BitSet comparisons = new BitSet();

    private int[] openAngles = new int[8];

    Lookahead(Cursor cursor) {
        this.cursor = cursor;
    }

    /** Whether a bare call or Return stops here, and so has no arguments. */
    boolean endsStatement() {
        int kind = cursor.next().kind;
        return kind == NEWLINE || kind == SEMICOLON || kind == ELSE || kind == ELSEIF || kind == EOF;
    }

    boolean isElseIf() {
        return cursor.next().kind == ELSEIF || cursor.after(cursor.next()).kind == IF;
    }

    /** Whether the {@code (} after a statement's name holds all the arguments, and not just the start of the first. */
    boolean opensArguments() {
        Token open = cursor.next();
        Token previous = open;
        int depth = 1;
        while (true) {
            Token token = cursor.after(previous);
            depth += token.bracketChange();
            if (depth == 0) {
                int following = cursor.after(token).kind;
                return previous == open || (following != COMMA && Precedence.of(following) < Precedence.LOOSEST);
            }
            boolean isUnclosed = token.endsLine() && !previous.expectsMore() && previous.kind != GREATER;
            if (isUnclosed || (token.kind == COMMA && depth == 1)) {
                return true;
            }
            previous = token;
        }
    }

    /** Whether the name that comes next is followed by a whole list of type arguments. */
    boolean startsGenericType() {
        Token token = afterQualifiedName(cursor.next());
        if (token.kind != LESS || comparisons.get(token.start)) {
            return false;
        }
        int depth = 0;
        while (token.kind == LESS || token.kind == COMMA) {
            if (token.kind == LESS) {
                openAngles = depth < openAngles.length ? openAngles : Arrays.copyOf(openAngles, depth * 2);
                openAngles[depth++] = token.start;
            }
            Token argument = cursor.after(token);
            argument = argument.kind == NEWLINE && token.kind == COMMA ? cursor.after(argument) : argument;
            if (argument.kind != IDENTIFIER && (argument.kind < VOID || argument.kind > THROWABLE)) {
                break;
            }
            token = argument.kind == IDENTIFIER ? afterQualifiedName(argument) : cursor.after(argument);
            boolean takesArguments = argument.kind == IDENTIFIER;
            while (token.kind == BRACKETS || token.kind == GREATER) {
                if (token.kind == GREATER && --depth == 0) {
                    return true;
                }
                takesArguments = false;
                token = cursor.after(token);
            }
            if (token.kind == LESS && !takesArguments) {
                break;
            }
        }
        for (int i = 1; i < depth; i++) {
            comparisons.set(openAngles[i]);
        }
        return false;
    }

    /** The token after {@code name} or {@code module.name}. */
    private Token afterQualifiedName(Token name) {
        Token token = cursor.after(name);
        if (token.kind != DOT) {
            return token;
        }
        Token second = cursor.after(token);
        return second.kind == IDENTIFIER ? cursor.after(second) : token;
    }
}
