package org.monkeyc.siblings.grammar;

import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.monkeyc.diag.catalogue.Message;

/** What error recovery needs to know of a language's tokens. */
public interface Punctuation {
    /** Whether the token is a name or a keyword. */
    static boolean isWord(String token) {
        return !token.isEmpty() && Character.isLetter(token.charAt(0));
    }

    /** Whether the token opens something that {@link #blockCloser} must close. */
    default boolean opensBlock(String previous, String token) {
        return token.equals("{");
    }

    default String blockCloser() {
        return "}";
    }

    /** Whether the token starts another part of the same block. */
    default boolean dividesBlock(String token) {
        return false;
    }

    /** The token after which a block's statements begin. */
    default String bodyStart() {
        return "{";
    }

    /** Whether statements are sure to follow a {@link #bodyStart} here, as opposed to the parts of a literal. */
    boolean startsStatements(String first, String previous);

    /** Whether a double quote starts a string. */
    default boolean hasStrings() {
        return true;
    }

    /** The keywords that start a statement, and stand nowhere else. */
    Set<String> statementKeywords();

    /** Advice on {@code found}, which cannot follow {@code previous} in a statement that starts with {@code first}. */
    @Nullable
    Message advice(String first, String previous, String found);

    /** Advice on an unknown name that means something in other languages. */
    @Nullable
    Message adviceOnName(String name);
}
