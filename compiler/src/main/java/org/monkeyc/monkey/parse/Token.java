package org.monkeyc.monkey.parse;

import org.jspecify.annotations.Nullable;
import org.monkeyc.diag.Diagnostic;

/** One token, in the shape that the generated parser expects. A line end is empty and sits after the last token. */
public class Token implements GrammarConstants {
    /** One of the {@link GrammarConstants}. Error recovery may change it, to read on as the user meant. */
    public int kind;

    public final int start;
    public final int end;

    /** A word as spelt, without any {@code @}; the value of a string; the digits of a number; else empty. */
    public String image;

    @Nullable
    Token next;

    /** Text that is no token. It is reported only if the parser stops at it, so that a bad line gives one error. */
    static final class Invalid extends Token {
        final Diagnostic problem;

        Invalid(int start, int end, Diagnostic problem) {
            super(INVALID, start, end, "");
            this.problem = problem;
        }
    }

    /** What precedes the first token. */
    Token() {
        this(EOF, 0, 0, "");
    }

    Token(int kind, int start, int end, String image) {
        this.kind = kind;
        this.start = start;
        this.end = end;
        this.image = image;
    }

    public final boolean isKeyword() {
        return kind >= VOID && kind <= ENUMERATE;
    }

    public final boolean endsLine() {
        return kind == NEWLINE || kind == EOF;
    }

    /** Whether it ends the part of a file in which imports may stand. */
    public final boolean endsImports() {
        return switch (kind) {
            case CONST, GLOBAL, ENUMERATE, FUNCTION, CLASS, INTERFACE, EXTERN -> true;
            default -> false;
        };
    }

    /** Whether it can start something in a module or a class. */
    public final boolean startsDeclaration() {
        return kind == CONST || kind == ENUMERATE || startsOnlyDeclaration();
    }

    /** Whether it starts something that has no place among statements. */
    final boolean startsOnlyDeclaration() {
        return switch (kind) {
            case GLOBAL, FIELD, FUNCTION, METHOD, CLASS, INTERFACE -> true;
            case PUBLIC, PRIVATE, PROTECTED, EXTERN, STRICT, IMPORT, FRIEND, ALIAS, INCLUDE -> true;
            default -> false;
        };
    }

    final boolean isStatementKeyword() {
        return switch (kind) {
            case IF, SELECT, WHILE, REPEAT, FOR, TRY, THROW, EXIT, CONTINUE, RETURN, LOCAL, CONST, ENUMERATE -> true;
            default -> false;
        };
    }

    final boolean startsStatement() {
        return switch (kind) {
            case IDENTIFIER, LPAREN, DOT, NEW, SELF, SUPER, BOOL, INT, FLOAT, STRING, OBJECT, THROWABLE -> true;
            default -> isStatementKeyword();
        };
    }

    final boolean opensBlock() {
        return switch (kind) {
            case IF, SELECT, WHILE, REPEAT, FOR, TRY, FUNCTION, METHOD, CLASS, INTERFACE -> true;
            default -> false;
        };
    }

    final boolean isCloser() {
        return switch (kind) {
            case END, ENDIF, WEND, NEXT, UNTIL, FOREVER -> true;
            default -> false;
        };
    }

    /** Whether it starts a further branch of a block. */
    final boolean isBranch() {
        return switch (kind) {
            case ELSE, ELSEIF, CASE, OTHERWISE, CATCH -> true;
            default -> false;
        };
    }

    /** Whether a line that starts with it cannot be the rest of an expression. */
    final boolean startsFreshLine() {
        return kind == EOF || isStatementKeyword() || startsDeclaration() || isCloser() || isBranch();
    }

    /** Whether a line that ends with it must go on. A {@code >} may not, because it also ends a type. */
    final boolean expectsMore() {
        return switch (kind) {
            case COMMA, DOT, RANGE, LPAREN, LBRACKET, DEFINE, UPDATE, NOT -> true;
            default -> kind != GREATER && Precedence.of(kind) >= Precedence.LOOSEST;
        };
    }

    /** Whether the name before it is being declared. */
    final boolean marksType() {
        return switch (kind) {
            case COLON, DEFINE, QUESTION, HASH, DOLLAR -> true;
            default -> false;
        };
    }

    /** How it changes the number of open brackets. */
    final int bracketChange() {
        return switch (kind) {
            case LPAREN, LBRACKET -> 1;
            case RPAREN, RBRACKET -> -1;
            default -> 0;
        };
    }
}
