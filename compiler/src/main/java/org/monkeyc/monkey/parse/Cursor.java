package org.monkeyc.monkey.parse;

/** The parser's place in the tokens. */
interface Cursor {
    /** The token that was consumed last. */
    Token last();

    /** The token that will be consumed next. */
    Token next();

    /** The token that follows another, however far ahead that is. */
    Token after(Token known);

    /** Moves, in either direction, so that the given token is the one consumed last. */
    void moveTo(Token last);

    default Token advance() {
        moveTo(next());
        return last();
    }

    default boolean atLineStart() {
        return last().endsLine();
    }
}
