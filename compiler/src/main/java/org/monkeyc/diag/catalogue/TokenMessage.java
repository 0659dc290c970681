package org.monkeyc.diag.catalogue;

/** Monkey text that makes no token. */
public enum TokenMessage implements Message {
    UNEXPECTED_CHARACTER("unexpected character {0}"),
    NON_ASCII_NAME("the name '{0}' has a letter outside ASCII"),
    NAME_LETTERS("names are made of A to Z, a to z, digits and '_'"),
    TYPOGRAPHIC_QUOTE("typographic quote {0} where a straight quote is needed"),
    USE_STRAIGHT_QUOTE("replace it with {0}"),
    UNCLOSED_STRING("this string is never closed"),
    ADD_QUOTE("end it with a \""),
    UNKNOWN_ESCAPE("unknown escape '{0}' in a string"),
    KNOWN_ESCAPES("write ~~ for a tilde; the other escapes are ~q ~n ~r ~t ~z ~0 and ~uXXXX"),
    BAD_UNICODE_ESCAPE("'~u' must be followed by exactly four hexadecimal digits"),
    UNCLOSED_CHARACTER("this character literal is never closed"),
    LONG_CHARACTER("a character literal holds one character, but this has {0}"),
    CERBERUS_ONLY("character literals belong to Cerberus X; in Monkey X write \"A\"[0]"),
    MALFORMED_NUMBER("'{0}' is not a number"),
    HEXADECIMAL_FORM("hexadecimal numbers start with '$', as in $FF"),
    NO_SUFFIX("numbers take no suffix");

    private final String template;

    TokenMessage(String template) {
        this.template = template;
    }

    @Override
    public String template() {
        return template;
    }
}
