package org.monkeyc.monkeyscript;

import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.monkeyc.diag.Message;
import org.monkeyc.diag.catalogue.UntypedMessage;
import org.monkeyc.grammar.Punctuation;

/** Guides the recovery from syntax errors in MonkeyScript. */
final class MonkeyScriptPunctuation implements Punctuation {
    @Override
    public Set<String> blockOpeners() {
        return Set.of("if", "while", "fn");
    }

    @Override
    public String blockCloser() {
        return "end";
    }

    @Override
    public boolean hasStrings() {
        return false;
    }

    @Override
    public Set<String> statementKeywords() {
        return Set.of("def", "if", "while");
    }

    @Override
    public @Nullable Message advice(String previous, String found) {
        return switch (found) {
            case "=" -> previous.equals("def") ? null : UntypedMessage.ASSIGN_WITH_DEF;
            case "-" -> UntypedMessage.NO_NEGATION;
            case "<=", ">=", "%", "&&", "||" -> UntypedMessage.NO_SUCH_OPERATOR;
            case "\"", "." -> UntypedMessage.ONLY_INTEGERS;
            case "_" -> UntypedMessage.NO_UNDERSCORES;
            case "if" -> previous.equals("else") ? UntypedMessage.NEST_IF_AFTER_COLON : null;
            default -> null;
        };
    }
}
