package org.monkeyc.siblings.grammar;

/** The base of each grammar's generated token class, which says where the token is. */
public class Lexeme {
    int start;
    int end;

    /** The token's position in {@link Lexemes}. */
    int index;

    protected Lexeme() {}
}
