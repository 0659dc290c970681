package org.monkeyc.monkey.parse;

import java.util.HexFormat;
import org.jspecify.annotations.Nullable;
import org.monkeyc.diag.catalogue.TokenMessage;
import org.monkeyc.source.SourceFile;

/** Splits the active parts of a file into tokens, on demand and in one pass. */
public final class Lexer implements TokenManager, GrammarConstants {
    private static final int MAX_CACHED_WORDS = 1 << 14;

    /** A file with more faulty tokens than this is not Monkey, and reading on would only cost time and memory. */
    private static final int MAX_INVALID = 10_000;

    /** Indexed by an ASCII code. A table, because most builds end before the JIT has compiled a test. */
    private static final boolean[] IS_WORD_PART = wordParts();

    final SourceFile file;
    final boolean cerberus;
    private final Literals literals;

    /** The text, then two line feeds, so that looking ahead needs no test of the bounds. */
    private final char[] chars;

    /** The last token made from a word of each hash, so that a repeated word costs no new string or look-up. */
    private final @Nullable Token[] words;

    private int[] ranges = {};
    private int nextRange;
    private int at;
    private int limit;
    private int lastEnd;
    private int invalidCount;
    private boolean lineHasToken;

    public Lexer(SourceFile file, boolean cerberus) {
        this.file = file;
        this.cerberus = cerberus;
        this.literals = new Literals(file, cerberus);
        int length = file.text().length();
        this.chars = new char[length + 2];
        file.text().getChars(0, length, chars, 0);
        chars[length] = '\n';
        chars[length + 1] = '\n';
        this.words = new Token[Math.min(Integer.highestOneBit(length / 8 + 64), MAX_CACHED_WORDS)];
    }

    /** Starts again, on the given pairs of start and end offsets. Each end is the end of a line. */
    public Lexer read(int... activeRanges) {
        ranges = activeRanges;
        nextRange = 0;
        invalidCount = 0;
        at = 0;
        limit = 0;
        lastEnd = ranges.length == 0 ? 0 : ranges[0];
        lineHasToken = false;
        return this;
    }

    @Override
    public Token getNextToken() {
        char[] text = chars;
        while (true) {
            char c = at < limit ? text[at] : '\n';
            if (c == '\n') {
                if (lineHasToken) {
                    lineHasToken = false;
                    return new Token(NEWLINE, lastEnd, lastEnd, "");
                }
                if (++at >= limit && !enterNextRange()) {
                    return new Token(EOF, lastEnd, lastEnd, "");
                }
            } else if (c <= ' ' || (c >= 0x80 && Characters.isSpace(c))) {
                at++;
            } else if (c == '\'') {
                int end = at;
                while (text[end] != '\n') {
                    end++;
                }
                at = end;
            } else {
                Token token = c < 0x80 && IS_WORD_PART[c] && c > '9' ? word(at) : symbolOrLiteral(c);
                at = token.end;
                lastEnd = at;
                lineHasToken = true;
                if (token.kind == INVALID && ++invalidCount > MAX_INVALID) {
                    limit = at;
                    nextRange = ranges.length;
                }
                return token;
            }
        }
    }

    /** Whether the end of file came early, because of too many faults. */
    boolean gaveUp() {
        return invalidCount > MAX_INVALID;
    }

    private boolean enterNextRange() {
        if (nextRange == ranges.length) {
            at = limit;
            return false;
        }
        at = ranges[nextRange++];
        limit = ranges[nextRange++];
        return true;
    }

    private Token word(int start) {
        char[] text = chars;
        int end = start;
        int hash = 0;
        char c = text[end];
        while (c < 0x80 && IS_WORD_PART[c]) {
            hash = 31 * hash + c;
            c = text[++end];
        }
        if (c >= 0x80 && Character.isLetter(c)) {
            return literals.unexpected(start);
        }
        int slot = (hash ^ (hash >>> 12)) & (words.length - 1);
        Token known = words[slot];
        if (known == null || !repeats(known, start, end)) {
            String spelling = file.text().substring(start, end);
            known = new Token(Keywords.kindOf(spelling, cerberus), start, end, spelling);
            words[slot] = known;
        }
        return new Token(known.kind, start, end, known.image);
    }

    private boolean repeats(Token known, int start, int end) {
        if (known.end - known.start != end - start) {
            return false;
        }
        char[] text = chars;
        for (int i = start, j = known.start; i < end; i++, j++) {
            if (text[i] != text[j]) {
                return false;
            }
        }
        return true;
    }

    private Token symbolOrLiteral(char c) {
        char following = chars[at + 1];
        return switch (c) {
            case '(' -> symbol(LPAREN, 1);
            case ')' -> symbol(RPAREN, 1);
            case '[' -> openBracket();
            case ']' -> symbol(RBRACKET, 1);
            case ',' -> symbol(COMMA, 1);
            case ';' -> symbol(SEMICOLON, 1);
            case '=' -> symbol(EQUAL, 1);
            case '<' -> symbol(LESS, 1);
            case '>' -> symbol(GREATER, 1);
            case '?' -> symbol(QUESTION, 1);
            case '#' -> symbol(HASH, 1);
            case ':' -> following == '=' ? symbol(DEFINE, 2) : symbol(COLON, 1);
            case '+' -> operator(PLUS);
            case '-' -> operator(MINUS);
            case '*' -> operator(STAR);
            case '/' -> operator(SLASH);
            case '&' -> operator(AMPERSAND);
            case '|' -> operator(BAR);
            case '~' -> operator(TILDE);
            case '.' -> following == '.' ? symbol(RANGE, 2) : Characters.isDigit(following) ? number() : symbol(DOT, 1);
            case '%' -> following == '0' || following == '1' ? prefixedNumber(2) : symbol(PERCENT, 1);
            case '$' -> HexFormat.isHexDigit(following) ? prefixedNumber(16) : symbol(DOLLAR, 1);
            case '0', '1', '2', '3', '4', '5', '6', '7', '8', '9' -> number();
            case '"' -> literals.quoted(at);
            case '`' -> cerberus ? literals.quoted(at) : literals.unexpected(at);
            case '@' -> Characters.isWordPart(following) && following > '9' ? escapedName() : literals.unexpected(at);
            default -> literals.unexpected(at);
        };
    }

    private Token symbol(int kind, int length) {
        return new Token(kind, at, at + length, "");
    }

    private Token operator(int kind) {
        return chars[at + 1] == '=' ? symbol(UPDATE, 2) : symbol(kind, 1);
    }

    private Token openBracket() {
        int end = at + 1;
        while (Characters.isSpace(chars[end])) {
            end++;
        }
        return chars[end] == ']' ? symbol(BRACKETS, end + 1 - at) : symbol(LBRACKET, 1);
    }

    private Token escapedName() {
        Token word = word(at + 1);
        return word.kind == INVALID ? word : new Token(IDENTIFIER, at, word.end, word.image);
    }

    private Token prefixedNumber(int radix) {
        int end = at + 1;
        while (HexFormat.isHexDigit(chars[end]) && HexFormat.fromHexDigit(chars[end]) < radix) {
            end++;
        }
        return new Token(INT_LITERAL, at, end, file.text().substring(at, end));
    }

    private Token number() {
        int kind = INT_LITERAL;
        int end = skipDigits(at);
        if (chars[end] == '.' && Characters.isDigit(chars[end + 1])) {
            kind = FLOAT_LITERAL;
            end = skipDigits(end + 1);
        }
        if (chars[end] == 'e' || chars[end] == 'E') {
            int digits = chars[end + 1] == '+' || chars[end + 1] == '-' ? end + 2 : end + 1;
            if (Characters.isDigit(chars[digits])) {
                kind = FLOAT_LITERAL;
                end = skipDigits(digits);
            }
        }
        if (chars[at] == '0' && end == at + 1 && chars[end] == 'x' && HexFormat.isHexDigit(chars[end + 1])) {
            return literals.malformedNumber(at, Characters.skipWord(file.text(), end), TokenMessage.HEXADECIMAL_FORM);
        }
        if (chars[end] == 'f' && kind == FLOAT_LITERAL && !Characters.isWordPart(chars[end + 1])) {
            return literals.malformedNumber(at, end + 1, TokenMessage.NO_SUFFIX);
        }
        return new Token(kind, at, end, file.text().substring(at, end));
    }

    private int skipDigits(int from) {
        int end = from;
        while (chars[end] >= '0' && chars[end] <= '9') {
            end++;
        }
        return end;
    }

    private static boolean[] wordParts() {
        boolean[] table = new boolean[0x80];
        for (char c = 0; c < table.length; c++) {
            table[c] = Characters.isWordPart(c);
        }
        return table;
    }
}
