package org.monkeyc.monkey.parse;

import java.util.Locale;

/** The reserved words, which ignore case. */
public final class Keywords implements GrammarConstants {
    private static final int LONGEST = "implements".length();

    private Keywords() {}

    /** The kind of token that a word makes. */
    static int kindOf(String word, boolean cerberus) {
        if (word.length() < 2 || word.length() > LONGEST) {
            return IDENTIFIER;
        }
        return switch (word.toLowerCase(Locale.ROOT)) {
            case "void" -> VOID;
            case "bool" -> BOOL;
            case "int" -> INT;
            case "float" -> FLOAT;
            case "string" -> STRING;
            case "object" -> OBJECT;
            case "throwable" -> THROWABLE;
            case "mod" -> MOD;
            case "shl" -> SHL;
            case "shr" -> SHR;
            case "and" -> AND;
            case "or" -> OR;
            case "not" -> NOT;
            case "new" -> NEW;
            case "self" -> SELF;
            case "super" -> SUPER;
            case "true" -> TRUE;
            case "false" -> FALSE;
            case "null" -> NULL;
            case "if" -> IF;
            case "then" -> THEN;
            case "else" -> ELSE;
            case "elseif" -> ELSEIF;
            case "endif" -> ENDIF;
            case "end" -> END;
            case "select" -> SELECT;
            case "case" -> CASE;
            case "while" -> WHILE;
            case "wend" -> WEND;
            case "repeat" -> REPEAT;
            case "until" -> UNTIL;
            case "forever" -> FOREVER;
            case "for" -> FOR;
            case "eachin" -> EACHIN;
            case "to" -> TO;
            case "step" -> STEP;
            case "next" -> NEXT;
            case "try" -> TRY;
            case "catch" -> CATCH;
            case "throw" -> THROW;
            case "exit" -> EXIT;
            case "continue" -> CONTINUE;
            case "return" -> RETURN;
            case "local" -> LOCAL;
            case "const" -> CONST;
            case "global" -> GLOBAL;
            case "field" -> FIELD;
            case "function" -> FUNCTION;
            case "method" -> METHOD;
            case "class" -> CLASS;
            case "interface" -> INTERFACE;
            case "extends" -> EXTENDS;
            case "implements" -> IMPLEMENTS;
            case "abstract" -> ABSTRACT;
            case "final" -> FINAL;
            case "property" -> PROPERTY;
            case "public" -> PUBLIC;
            case "private" -> PRIVATE;
            case "protected" -> PROTECTED;
            case "extern" -> EXTERN;
            case "strict" -> STRICT;
            case "import" -> IMPORT;
            case "friend" -> FRIEND;
            case "alias" -> ALIAS;
            case "default" -> OTHERWISE;
            case "array", "module", "inline" -> RESERVED;
            case "include" -> cerberus ? INCLUDE : RESERVED;
            case "enumerate" -> cerberus ? ENUMERATE : IDENTIFIER;
            default -> IDENTIFIER;
        };
    }

    /** A keyword as messages and the formatter write it, however the user did. */
    public static String spelling(Token keyword) {
        return switch (keyword.kind) {
            case ELSEIF -> "ElseIf";
            case ENDIF -> "EndIf";
            default ->
                keyword.image.substring(0, 1).toUpperCase(Locale.ROOT)
                        + keyword.image.substring(1).toLowerCase(Locale.ROOT);
        };
    }
}
