package org.monkeyc.monkey.parse;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A block that has been opened and not yet closed. */
final class Block implements GrammarConstants {
    final Token keyword;
    final @Nullable Block outer;
    final int depth;
    final int faultsBefore;

    boolean isOneLineIf;
    boolean hasBranch;

    /** The token that stopped it is not its own. */
    boolean isAbandoned;

    @Nullable
    String loopVariable;

    /** Its Else or Default. */
    @Nullable
    Token lastBranch;

    /** The latest one-line If directly inside it, which a stray Else or End may have been meant for. */
    @Nullable
    Token oneLineIf;

    /** The indentation of a stray Else or Case in it. Whatever else strays at that depth has the same cause. */
    int strayIndent = -1;

    @Nullable
    Token lastStray;

    Block(Token keyword, @Nullable Block outer, int faultsBefore) {
        this.keyword = keyword;
        this.outer = outer;
        this.depth = outer == null ? 1 : outer.depth + 1;
        this.faultsBefore = faultsBefore;
    }

    boolean holdsMembers() {
        return keyword.kind == CLASS || keyword.kind == INTERFACE;
    }

    boolean isRoutine() {
        return keyword.kind == FUNCTION || keyword.kind == METHOD;
    }

    /** Whether a token, with the one that follows it, closes this block or starts another of its branches. */
    boolean owns(Token token, Token following) {
        return switch (token.kind) {
            case END ->
                !isOneLineIf && keyword.kind != REPEAT && (following.kind == keyword.kind || !namesBlock(following));
            case ENDIF -> keyword.kind == IF && !isOneLineIf;
            case ELSE, ELSEIF -> keyword.kind == IF;
            case CASE, OTHERWISE -> keyword.kind == SELECT;
            case CATCH -> keyword.kind == TRY;
            case WEND -> keyword.kind == WHILE;
            case NEXT -> keyword.kind == FOR;
            case UNTIL, FOREVER -> keyword.kind == REPEAT;
            default -> false;
        };
    }

    /**
     * Whether the token after an End says what is being closed. If more follows it on the line, it opens something new
     * instead. {@link Blocks} has already looked that far ahead.
     */
    static boolean namesBlock(Token token) {
        return token.opensBlock() && (token.next == null || token.next.endsLine());
    }

    String name() {
        return Keywords.spelling(keyword);
    }

    /** What the user should write to close it. */
    String closer() {
        return switch (keyword.kind) {
            case WHILE -> "'Wend'";
            case FOR -> "'Next'";
            case REPEAT -> "'Until' or 'Forever'";
            default -> "'End'";
        };
    }

    /** The closers that a misspelt word may have been meant as. */
    List<String> closers() {
        return switch (keyword.kind) {
            case WHILE -> List.of("Wend", "End", "End While");
            case FOR -> List.of("Next", "End", "End For");
            case REPEAT -> List.of("Until", "Forever");
            case IF -> List.of("End", "EndIf");
            default -> List.of("End", "End " + name());
        };
    }
}
