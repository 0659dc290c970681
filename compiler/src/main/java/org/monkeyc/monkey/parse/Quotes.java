package org.monkeyc.monkey.parse;

/**
 * Finds where quoted text ends. A string may span lines, so one forgotten quote would turn the rest of a file inside
 * out. This notices that from the text which follows, and gives the preprocessor and the lexer the same answer.
 */
public final class Quotes {
    /** How many strings that span lines, each starting on the line where the last ended, are examined. */
    private static final int MAX_CHAIN = 20;

    private Quotes() {}

    /** The offset of the quote that closes the string or character at {@code open}, or -1 if it was forgotten. */
    public static int closing(String text, int open) {
        char quote = text.charAt(open);
        for (int at = open + 1; at < text.length(); at++) {
            char c = text.charAt(at);
            if (c == quote) {
                return at;
            }
            if (c == '\n') {
                int close = quote == '"' ? text.indexOf('"', at) : -1;
                return close >= 0 && codeFollows(text, close) ? close : -1;
            }
        }
        return -1;
    }

    /** Whether what follows a quote reads as code, and not as the inside of another string. */
    private static boolean codeFollows(String text, int firstClose) {
        int close = firstClose;
        for (int link = 0; link < MAX_CHAIN; link++) {
            int lineEnd = Characters.lineEnd(text, close);
            int unpaired = -1;
            boolean inComment = false;
            for (int at = close + 1; at < lineEnd; at++) {
                if (text.charAt(at) == '"') {
                    unpaired = unpaired < 0 ? at : -1;
                }
                inComment |= unpaired < 0 && text.charAt(at) == '\'';
            }
            if (unpaired >= 0 && !canFollowString(text, Characters.skipSpaces(text, close + 1))) {
                return false;
            }
            if (unpaired < 0 || inComment) {
                return true;
            }
            close = text.indexOf('"', lineEnd);
            if (close < 0) {
                return false;
            }
        }
        return true;
    }

    private static boolean canFollowString(String text, int at) {
        String word = text.substring(at, Characters.skipWord(text, at));
        if (word.isEmpty()) {
            return "+,.;)[]=<>'".indexOf(text.charAt(at)) >= 0;
        }
        return Keywords.kindOf(word, false) != GrammarConstants.IDENTIFIER;
    }
}
