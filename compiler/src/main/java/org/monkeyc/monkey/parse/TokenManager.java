package org.monkeyc.monkey.parse;

/** Where the generated parser gets its tokens. */
public interface TokenManager {
    /** After the last token, gives an end of file each time. */
    Token getNextToken();
}
