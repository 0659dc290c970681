package org.monkeyc.siblings.monkeyscript;

import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.monkeyc.diag.catalogue.Message;
import org.monkeyc.diag.catalogue.UntypedMessage;
import org.monkeyc.siblings.grammar.Punctuation;

/** Guides the recovery from syntax errors in MonkeyScript. */
final class MonkeyScriptPunctuation implements Punctuation {
    /** Whoever writes 'else if' gives the two one 'end'. */
    @Override
    public boolean opensBlock(String previous, String token) {
        return token.equals("while") || token.equals("fn") || (token.equals("if") && !previous.equals("else"));
    }

    @Override
    public boolean dividesBlock(String token) {
        return token.equals("else");
    }

    @Override
    public String bodyStart() {
        return ":";
    }

    @Override
    public boolean startsStatements(String first, String previous) {
        return true;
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
    public @Nullable Message advice(String first, String previous, String found) {
        if (previous.equals("return")) {
            return UntypedMessage.NO_RETURN;
        }
        if (found.startsWith("//")) {
            return UntypedMessage.COMMENT_WITH_HASH;
        }
        if (found.startsWith("\"") || found.equals(".")) {
            return UntypedMessage.ONLY_INTEGERS;
        }
        return switch (found) {
            case "=" -> previous.equals("def") ? null : UntypedMessage.ASSIGN_WITH_DEF;
            case "-" -> UntypedMessage.NO_NEGATION;
            case "<=", ">=", "%", "&&", "||" -> UntypedMessage.NO_SUCH_OPERATOR;
            case "_" -> UntypedMessage.NO_UNDERSCORES;
            case "if" -> previous.equals("else") ? UntypedMessage.NEST_IF_AFTER_COLON : null;
            default -> null;
        };
    }

    @Override
    public @Nullable Message adviceOnName(String name) {
        return switch (name) {
            case "print", "println", "puts" -> UntypedMessage.PRINT_BY_STATEMENT;
            case "return" -> UntypedMessage.NO_RETURN;
            default -> null;
        };
    }
}
