package org.monkeyc.siblings.shoo;

import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.monkeyc.diag.catalogue.Message;
import org.monkeyc.diag.catalogue.ShooMessage;
import org.monkeyc.siblings.grammar.Punctuation;

/** Guides the recovery from syntax errors in Shoo. */
final class ShooPunctuation implements Punctuation {
    private static final Set<String> ARITHMETIC = Set.of("+", "-", "*", "/", "%");
    private static final Set<String> BASIC_TYPES = Set.of("int", "float", "bool", "string", "void");

    @Override
    public Set<String> statementKeywords() {
        return Set.of("if", "for", "while", "return", "struct");
    }

    @Override
    public boolean startsStatements(String first, String previous) {
        return first.equals("function") || previous.equals(")") || previous.equals("else");
    }

    @Override
    public @Nullable Message advice(String first, String previous, String found) {
        if (previous.equals("else") && found.equals("if")) {
            return ShooMessage.USE_ELIF;
        }
        if (found.equals("else") || found.equals("elif")) {
            return ShooMessage.NEEDS_IF;
        }
        boolean isWord = Punctuation.isWord(found);
        if (isWord && previous.equals("function")) {
            return ShooMessage.NAMED_FUNCTION_VALUE;
        }
        if (isWord && previous.equals("{")) {
            return ShooMessage.NO_BARE_BLOCKS;
        }
        return previous.equals("new") ? ShooMessage.NEW_NEEDS_BRACKETS : adviceOnHabitsFromC(first, previous, found);
    }

    @Override
    public @Nullable Message adviceOnName(String name) {
        return switch (name) {
            case "break", "continue" -> ShooMessage.NO_JUMPS;
            case "len", "length" -> ShooMessage.NO_LENGTH;
            default -> null;
        };
    }

    private static @Nullable Message adviceOnHabitsFromC(String first, String previous, String found) {
        return switch (found) {
            case "=" -> ARITHMETIC.contains(previous) ? ShooMessage.NO_COMPOUND_ASSIGNMENT : null;
            case "++", "--" -> ShooMessage.ONLY_POSTFIX;
            case ";" -> first.equals(";") && previous.equals("}") ? ShooMessage.NO_SEMICOLON_AFTER_BLOCK : null;
            case "[" -> BASIC_TYPES.contains(first) ? ShooMessage.ARRAY_TYPE : null;
            case "(" -> BASIC_TYPES.contains(first) ? ShooMessage.FUNCTION_HEADING : null;
            case "{" -> first.equals("function") && previous.equals(")") ? ShooMessage.FUNCTION_HEADING : null;
            default -> null;
        };
    }
}
