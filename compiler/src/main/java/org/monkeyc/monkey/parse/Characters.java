package org.monkeyc.monkey.parse;

import java.util.HexFormat;
import java.util.Locale;

/** The classes of character that the lexer and the preprocessor agree on. */
public final class Characters {
    private static final char ZERO_WIDTH_SPACE = '\u200B';

    /** Found in the middle of files that were joined together. */
    private static final char BYTE_ORDER_MARK = '\uFEFF';

    private Characters() {}

    /** White space within a line, including what web pages and word processors put there. */
    public static boolean isSpace(char c) {
        return c < 0x80
                ? c <= ' ' && c != '\n'
                : Character.isSpaceChar(c) || c == ZERO_WIDTH_SPACE || c == BYTE_ORDER_MARK;
    }

    public static boolean isWordPart(char c) {
        return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || (c >= '0' && c <= '9') || c == '_';
    }

    /** The offset of the first character at or after {@code from} that is not white space within a line. */
    public static int skipSpaces(String text, int from) {
        int at = from;
        while (at < text.length() && isSpace(text.charAt(at))) {
            at++;
        }
        return at;
    }

    public static int skipWord(String text, int from) {
        int at = from;
        while (at < text.length() && isWordPart(text.charAt(at))) {
            at++;
        }
        return at;
    }

    /** The offset of the next line feed, or the length of the text. */
    public static int lineEnd(String text, int from) {
        int end = text.indexOf('\n', from);
        return end < 0 ? text.length() : end;
    }

    static boolean isDigit(char c) {
        return c >= '0' && c <= '9';
    }

    static boolean isTypographicDoubleQuote(int c) {
        return (c >= 0x201C && c <= 0x201F) || c == 0xAB || c == 0xBB || c == 0x2033 || c == 0xFF02;
    }

    static boolean isTypographicSingleQuote(int c) {
        return (c >= 0x2018 && c <= 0x201B) || c == 0xB4 || c == 0x2032;
    }

    /** Names a character so that it can be told from those that look like it. */
    static String describe(int code) {
        if (code > ' ' && code <= '~') {
            return "'" + (char) code + "'";
        }
        String digits = HexFormat.of().toHexDigits(code).substring(code > 0xFFFF ? 3 : 4);
        return "'" + Character.toString(code) + "' (U+" + digits.toUpperCase(Locale.ROOT) + ")";
    }
}
