package org.monkeyc.bookmonkey;

import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.monkeyc.diag.Message;
import org.monkeyc.diag.catalogue.UntypedMessage;
import org.monkeyc.grammar.Punctuation;

/** Guides the recovery from syntax errors in Book Monkey. */
final class BookMonkeyPunctuation implements Punctuation {
    @Override
    public Set<String> statementKeywords() {
        return Set.of("let", "return", "while", "break", "continue");
    }

    @Override
    public @Nullable Message advice(String previous, String found) {
        if (previous.equals("return")) {
            return UntypedMessage.RETURN_NEEDS_VALUE;
        }
        if (previous.equals("else") && found.equals("if")) {
            return UntypedMessage.NEST_IF_IN_BRACES;
        }
        return found.equals("=") && !previous.equals("let") ? UntypedMessage.ASSIGN_WITH_LET : null;
    }
}
