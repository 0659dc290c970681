package org.monkeyc.shoo;

import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.monkeyc.diag.Message;
import org.monkeyc.diag.catalogue.ShooMessage;
import org.monkeyc.grammar.Punctuation;

/** Guides the recovery from syntax errors in Shoo. */
final class ShooPunctuation implements Punctuation {
    @Override
    public Set<String> statementKeywords() {
        return Set.of("if", "for", "while", "return", "struct");
    }

    @Override
    public @Nullable Message advice(String previous, String found) {
        if (previous.equals("else") && found.equals("if")) {
            return ShooMessage.USE_ELIF;
        }
        if (found.equals("else") || found.equals("elif")) {
            return ShooMessage.NEEDS_IF;
        }
        boolean isWord = !found.isEmpty() && Character.isLetter(found.charAt(0));
        if (isWord && previous.equals("function")) {
            return ShooMessage.NAMED_FUNCTION_VALUE;
        }
        return isWord && previous.equals("{") ? ShooMessage.NO_BARE_BLOCKS : null;
    }
}
