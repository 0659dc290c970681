package org.monkeyc.siblings.bookmonkey;

import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.monkeyc.diag.catalogue.Message;
import org.monkeyc.diag.catalogue.UntypedMessage;
import org.monkeyc.siblings.grammar.Punctuation;

/** Guides the recovery from syntax errors in Book Monkey. */
final class BookMonkeyPunctuation implements Punctuation {
    @Override
    public Set<String> statementKeywords() {
        return Set.of("let", "return", "while", "break", "continue");
    }

    @Override
    public boolean startsStatements(String first, String previous) {
        return previous.equals(")") || previous.equals("else");
    }

    @Override
    public @Nullable Message advice(String first, String previous, String found) {
        if (first.equals("for")) {
            return UntypedMessage.ONLY_WHILE;
        }
        if (found.startsWith("#") || found.startsWith("/*")) {
            return UntypedMessage.COMMENT_WITH_SLASHES;
        }
        if (previous.equals("fn")) {
            return UntypedMessage.FUNCTIONS_ARE_FN;
        }
        if (previous.equals("return")) {
            return UntypedMessage.RETURN_NEEDS_VALUE;
        }
        if (previous.equals("else") && found.equals("if")) {
            return UntypedMessage.NEST_IF_IN_BRACES;
        }
        return switch (found) {
            case "=" -> previous.equals("let") ? null : UntypedMessage.ASSIGN_WITH_LET;
            case "." -> UntypedMessage.NO_FRACTIONS_OR_FIELDS;
            default -> null;
        };
    }

    @Override
    public @Nullable Message adviceOnName(String name) {
        return switch (name) {
            case "null", "nil" -> UntypedMessage.NO_NULL_LITERAL;
            case "print", "println" -> UntypedMessage.PRINT_WITH_PUTS;
            case "for" -> UntypedMessage.ONLY_WHILE;
            case "function", "func" -> UntypedMessage.FUNCTIONS_ARE_FN;
            default -> null;
        };
    }
}
