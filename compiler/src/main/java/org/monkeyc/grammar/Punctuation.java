package org.monkeyc.grammar;

import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.monkeyc.diag.Message;

/** What error recovery needs to know of a language's tokens. */
public interface Punctuation {
    /** The tokens that open a block. */
    default Set<String> blockOpeners() {
        return Set.of("{");
    }

    /** The token that closes a block. */
    default String blockCloser() {
        return "}";
    }

    /** Whether a double quote starts a string. */
    default boolean hasStrings() {
        return true;
    }

    /** The keywords that start a statement, and stand nowhere else. */
    Set<String> statementKeywords();

    /** Advice for a user who wrote {@code found}, which cannot follow {@code previous}. */
    @Nullable
    Message advice(String previous, String found);
}
