package org.monkeyc.monkey.parse;

import java.util.HexFormat;
import org.monkeyc.diag.Diagnostic;
import org.monkeyc.diag.catalogue.TokenMessage;
import org.monkeyc.source.SourceFile;
import org.monkeyc.source.Span;

/** Makes the tokens for quoted text, and for text that is no token at all. */
final class Literals implements GrammarConstants {
    private final SourceFile file;
    private final String text;
    private final boolean cerberus;

    Literals(SourceFile file, boolean cerberus) {
        this.file = file;
        this.text = file.text();
        this.cerberus = cerberus;
    }

    /** A string, or a character between backticks, which becomes the Int that is its code. */
    Token quoted(int start) {
        boolean isString = text.charAt(start) == '"';
        int close = Quotes.closing(text, start);
        if (close < 0) {
            return unclosed(start, isString);
        }
        Token string = unescape(start, close);
        if (isString || string.kind == INVALID) {
            return string;
        }
        if (string.image.length() > 1) {
            return invalid(
                    start, string.end, error(start, string.end, TokenMessage.LONG_CHARACTER, string.image.length()));
        }
        return new Token(
                INT_LITERAL, start, string.end, Integer.toString(string.image.isEmpty() ? 0 : string.image.charAt(0)));
    }

    private Token unclosed(int start, boolean isString) {
        int end = Characters.lineEnd(text, start);
        for (int at = start; at < end; at++) {
            if (isString && Characters.isTypographicDoubleQuote(text.charAt(at))) {
                return invalid(start, end, typographic(at, "\""));
            }
        }
        return invalid(
                start,
                end,
                isString
                        ? error(start, end, TokenMessage.UNCLOSED_STRING).withHint(TokenMessage.ADD_QUOTE)
                        : error(start, end, TokenMessage.UNCLOSED_CHARACTER));
    }

    private Token unescape(int start, int close) {
        String raw = text.substring(start + 1, close);
        if (raw.indexOf('~') < 0) {
            return new Token(STRING_LITERAL, start, close + 1, raw);
        }
        StringBuilder value = new StringBuilder(raw.length());
        int at = start + 1;
        while (at < close) {
            int code = text.charAt(at);
            int length = 1;
            if (code == '~') {
                boolean isUnicode = text.charAt(at + 1) == 'u';
                code = isUnicode ? fourHexDigits(at + 2) : escaped(text.charAt(at + 1));
                if (code < 0) {
                    return invalid(start, close + 1, badEscape(at, close, isUnicode));
                }
                length = isUnicode ? 6 : 2;
            }
            value.append((char) code);
            at += length;
        }
        return new Token(STRING_LITERAL, start, close + 1, value.toString());
    }

    private int escaped(char letter) {
        return switch (letter) {
            case 'q' -> '"';
            case 'n' -> '\n';
            case 'r' -> '\r';
            case 't' -> '\t';
            case 'z', '0' -> 0;
            case '~' -> '~';
            case 'g' -> cerberus ? '`' : -1;
            default -> -1;
        };
    }

    /** The closing quote is no digit, so this cannot run past it. */
    private int fourHexDigits(int from) {
        for (int at = from; at < from + 4; at++) {
            if (!HexFormat.isHexDigit(text.charAt(at))) {
                return -1;
            }
        }
        return HexFormat.fromHexDigits(text, from, from + 4);
    }

    private Diagnostic badEscape(int at, int close, boolean isUnicode) {
        if (isUnicode) {
            return error(at, at + 2, TokenMessage.BAD_UNICODE_ESCAPE);
        }
        int end = at + 1 == close || text.charAt(at + 1) == '\n' ? at + 1 : text.offsetByCodePoints(at, 2);
        return error(at, end, TokenMessage.UNKNOWN_ESCAPE, text.substring(at, end))
                .withHint(TokenMessage.KNOWN_ESCAPES);
    }

    /** A number written as in C or Java. */
    Token malformedNumber(int start, int end, TokenMessage hint) {
        return invalid(
                start,
                end,
                error(start, end, TokenMessage.MALFORMED_NUMBER, text.substring(start, end))
                        .withHint(hint));
    }

    /** What starts at {@code start} is a character that Monkey does not use, or a word with such a letter. */
    Token unexpected(int start) {
        int code = text.codePointAt(start);
        int end = start;
        while (end < text.length()
                && (Character.isLetter(text.charAt(end)) || Characters.isWordPart(text.charAt(end)))) {
            end++;
        }
        if (end > start) {
            Diagnostic problem = error(start, end, TokenMessage.NON_ASCII_NAME, text.substring(start, end));
            return invalid(start, end, problem.withHint(TokenMessage.NAME_LETTERS));
        }
        end = start + Character.charCount(code);
        if (Characters.isTypographicDoubleQuote(code)) {
            return invalid(start, end, typographic(start, "\""));
        }
        if (Characters.isTypographicSingleQuote(code)) {
            return invalid(start, end, typographic(start, "'"));
        }
        Diagnostic problem = error(start, end, TokenMessage.UNEXPECTED_CHARACTER, Characters.describe(code));
        return invalid(start, end, code == '`' ? problem.withHint(TokenMessage.CERBERUS_ONLY) : problem);
    }

    private Diagnostic typographic(int at, String straight) {
        return error(at, at + 1, TokenMessage.TYPOGRAPHIC_QUOTE, Characters.describe(text.charAt(at)))
                .withHint(TokenMessage.USE_STRAIGHT_QUOTE, straight);
    }

    private Diagnostic error(int start, int end, TokenMessage message, Object... arguments) {
        return Diagnostic.error(new Span(file, start, end), message, arguments);
    }

    private static Token invalid(int start, int end, Diagnostic problem) {
        return new Token.Invalid(start, end, problem);
    }
}
