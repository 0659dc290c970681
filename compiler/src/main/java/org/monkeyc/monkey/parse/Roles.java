package org.monkeyc.monkey.parse;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What the parser took tokens for, where their kinds leave that open. Only the formatter needs this. */
public final class Roles {
    /** The part that one token plays. */
    public enum Role {
        /** A word in the path of a module, where a keyword is a name. */
        PATH,
        /** The last token of an operator with two operands. */
        INFIX,
        /** The bracket that opens a list of arguments or parameters. */
        LIST_BRACKET,
        /** The first token of arguments that have no brackets. */
        BARE_ARGUMENTS
    }

    static final Roles UNWANTED = new Roles(false);

    private final boolean isWanted;
    private final Map<Integer, Role> roles = new HashMap<>();
    private final Map<Integer, Integer> levels = new HashMap<>();

    public Roles() {
        this(true);
    }

    private Roles(boolean isWanted) {
        this.isWanted = isWanted;
    }

    public @Nullable Role of(Token token) {
        return roles.get(token.start);
    }

    /** How many blocks surround a token that starts a declaration, statement, branch or closer; -1 for any other. */
    public int levelOf(Token token) {
        return levels.getOrDefault(token.start, -1);
    }

    /** Whether a token closes a block. The {@code Until} of a {@code For} does not. */
    public boolean isCloser(Token token) {
        return token.isCloser() && levelOf(token) >= 0;
    }

    /** Whether a token starts a further branch of a block. */
    public boolean isBranch(Token token) {
        return token.isBranch() && levelOf(token) >= 0;
    }

    void note(Token token, Role role) {
        if (isWanted) {
            roles.put(token.start, role);
        }
    }

    /** A one-line If indents nothing, even if a block inside it has several lines. */
    void startsIn(Token token, @Nullable Block innermost) {
        if (isWanted) {
            int level = 0;
            for (Block block = innermost; block != null; block = block.outer) {
                level += block.isOneLineIf ? 0 : 1;
            }
            levels.put(token.start, level);
        }
    }
}
