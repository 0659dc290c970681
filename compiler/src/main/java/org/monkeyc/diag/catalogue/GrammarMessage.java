package org.monkeyc.diag.catalogue;

/** What Shoo, Book Monkey and MonkeyScript all have to say about tokens, syntax and unknown names. */
public enum GrammarMessage implements Message {
    EXPECTED("expected {0}, but found {1}"),
    EXPECTED_AFTER("expected {0} after {1}"),
    RESERVED_WORD("'{0}' is a reserved word, and cannot be a name"),
    UNEXPECTED_CHARACTER("unexpected character {0}"),
    TYPOGRAPHIC_QUOTE("{0} is a typographic quote; strings need the plain \""),
    UNCLOSED_STRING("this string has no closing quote"),
    UNCLOSED_COMMENT("this comment has no closing '*/'"),
    UNCLOSED_BLOCK("this '{0}' has no matching '{1}'"),
    EXTRA_CLOSER("this '{0}' has no block to close"),
    USE_DOUBLE_QUOTES("a string is written in double quotes"),
    NO_ESCAPES("strings have no escapes, so they cannot hold a double quote"),
    TOO_DEEP("this is nested more than {0} deep"),
    TOO_LONG("this chain of operators, calls or branches is more than {0} long"),
    UNKNOWN("unknown {0} '{1}'"),
    DID_YOU_MEAN("did you mean '{0}'?");

    private final String template;

    GrammarMessage(String template) {
        this.template = template;
    }

    @Override
    public String template() {
        return template;
    }
}
