package org.monkeyc.runtime;

import java.util.Locale;

/** The methods of Monkey's strings. None depends on the locale. */
public final class Text {
    /** A number below this can take one more digit, and still be exact as a float. */
    private static final int EXACT_DIGITS = 1_000_000;

    private Text() {}

    /** Orders by UTF-16 code; only the sign counts. */
    public static int compare(String text, String other) {
        return text.compareTo(other);
    }

    /** The first match at or after {@code start}, or -1. */
    public static int find(String text, String wanted, int start) {
        if (wanted.length() == 1) {
            return text.indexOf(wanted.charAt(0), start);
        }
        return start > text.length() ? -1 : text.indexOf(wanted, start);
    }

    /** The last match, or -1. */
    public static int findLast(String text, String wanted) {
        return text.lastIndexOf(wanted);
    }

    /** The last match that begins at or before {@code start}, or -1. */
    public static int findLast(String text, String wanted, int start) {
        return text.lastIndexOf(wanted, start);
    }

    public static boolean contains(String text, String wanted) {
        return find(text, wanted, 0) >= 0;
    }

    public static boolean startsWith(String text, String prefix) {
        return text.startsWith(prefix);
    }

    public static boolean endsWith(String text, String suffix) {
        return text.endsWith(suffix);
    }

    /** Removes codes up to 32 from both ends. */
    public static String trim(String text) {
        return text.trim();
    }

    public static String toLower(String text) {
        return isOneAsciiCharacter(text) ? shiftLetter(text, 'A', 'Z', 'a' - 'A') : text.toLowerCase(Locale.ROOT);
    }

    public static String toUpper(String text) {
        return isOneAsciiCharacter(text) ? shiftLetter(text, 'a', 'z', 'A' - 'a') : text.toUpperCase(Locale.ROOT);
    }

    /** Replaces each match, from left to right, without looking at what it has put in. */
    public static String replace(String text, String old, String with) {
        if (old.length() == 1 && with.length() == 1) {
            return text.replace(old.charAt(0), with.charAt(0));
        }
        return text.replace(old, with);
    }

    /** Keeps empty pieces. An empty separator gives the single characters. */
    public static String[] split(String text, String separator) {
        if (separator.isEmpty()) {
            return characters(text);
        }
        String[] pieces = new String[occurrences(text, separator) + 1];
        int start = 0;
        for (int i = 0; i < pieces.length - 1; i++) {
            int end = find(text, separator, start);
            pieces[i] = Sequences.slice(text, start, end);
            start = end + separator.length();
        }
        pieces[pieces.length - 1] = text.substring(start);
        return pieces;
    }

    private static int occurrences(String text, String wanted) {
        if (wanted.length() == 1) {
            return occurrences(text, wanted.charAt(0));
        }
        int count = 0;
        for (int at = find(text, wanted, 0); at >= 0; at = find(text, wanted, at + wanted.length())) {
            count++;
        }
        return count;
    }

    /** Pieces are mostly short, and where each ends cannot be predicted, so this counts without a branch. */
    private static int occurrences(String text, char wanted) {
        int count = 0;
        for (int i = 0; i < text.length(); i++) {
            count += ((text.charAt(i) ^ wanted) - 1) >>> (Integer.SIZE - 1);
        }
        return count;
    }

    /** A null part, which only Java code can make, counts as empty. */
    public static String join(String separator, String[] parts) {
        for (String part : parts) {
            if (part == null) {
                return String.join(separator, withoutNulls(parts));
            }
        }
        return String.join(separator, parts);
    }

    private static String[] withoutNulls(String[] parts) {
        String[] copy = new String[parts.length];
        for (int i = 0; i < copy.length; i++) {
            copy[i] = parts[i] == null ? "" : parts[i];
        }
        return copy;
    }

    public static int[] toChars(String text) {
        int[] codes = new int[text.length()];
        for (int i = 0; i < codes.length; i++) {
            codes[i] = text.charAt(i);
        }
        return codes;
    }

    /** Takes the low 16 bits of each code. */
    public static String fromChars(int[] codes) {
        int bits = 0;
        for (int code : codes) {
            bits |= code;
        }
        if (bits == (char) bits) {
            return new String(codes, 0, codes.length);
        }
        char[] chars = new char[codes.length];
        for (int i = 0; i < codes.length; i++) {
            chars[i] = (char) codes[i];
        }
        return new String(chars);
    }

    /** Reads a sign and digits after any white space, and ignores the rest. Too many digits wrap, as a sum would. */
    public static int toInt(String text) {
        int start = skipSpace(text);
        int value = 0;
        for (int at = skipSign(text, start); isDigit(text, at); at++) {
            value = value * 10 + (text.charAt(at) - '0');
        }
        return is(text, start, '-') ? -value : value;
    }

    /** As {@link #toInt}, with a fraction and an exponent, and correctly rounded. */
    public static float toFloat(String text) {
        String decimal = leadingDecimal(text);
        int digits = 0;
        int scale = 0;
        for (int at = skipSign(decimal, 0); at < decimal.length(); at++) {
            if (is(decimal, at, '.')) {
                scale = 1;
            } else if (isDigit(decimal, at) && digits < EXACT_DIGITS && scale < EXACT_DIGITS) {
                digits = digits * 10 + (decimal.charAt(at) - '0');
                scale *= 10;
            } else {
                return Float.parseFloat(decimal);
            }
        }
        // A float holds both numbers exactly, so their quotient is correctly rounded.
        float value = (float) digits / Math.max(scale, 1);
        return is(decimal, 0, '-') ? -value : value;
    }

    /** As {@link #toFloat}, in 64 bits. */
    public static double toDouble(String text) {
        return Double.parseDouble(leadingDecimal(text));
    }

    /** Programs often change the case of one character at a time, which then needs no tables and no new string. */
    private static String shiftLetter(String character, char first, char last, int shift) {
        char code = character.charAt(0);
        return (code >= first && code <= last) ? Sequences.ofCode(code + shift) : character;
    }

    private static boolean isOneAsciiCharacter(String text) {
        return text.length() == 1 && text.charAt(0) < 0x80;
    }

    private static String[] characters(String text) {
        String[] pieces = new String[text.length()];
        for (int i = 0; i < pieces.length; i++) {
            pieces[i] = Sequences.ofCode(text.charAt(i));
        }
        return pieces;
    }

    private static String leadingDecimal(String text) {
        int start = skipSpace(text);
        int whole = skipSign(text, start);
        int end = skipDigits(text, whole);
        int digits = end - whole;
        if (is(text, end, '.')) {
            end = skipDigits(text, end + 1);
            digits = end - whole - 1;
        }
        if (digits == 0) {
            return "0";
        }
        if (is(text, end, 'e') || is(text, end, 'E')) {
            int exponent = skipSign(text, end + 1);
            if (isDigit(text, exponent)) {
                end = skipDigits(text, exponent);
            }
        }
        return text.substring(start, end);
    }

    private static int skipSpace(String text) {
        int at = 0;
        while (at < text.length() && text.charAt(at) <= ' ') {
            at++;
        }
        return at;
    }

    private static int skipSign(String text, int at) {
        return is(text, at, '-') || is(text, at, '+') ? at + 1 : at;
    }

    private static int skipDigits(String text, int start) {
        int at = start;
        while (isDigit(text, at)) {
            at++;
        }
        return at;
    }

    private static boolean isDigit(String text, int at) {
        return at < text.length() && text.charAt(at) >= '0' && text.charAt(at) <= '9';
    }

    private static boolean is(String text, int at, char wanted) {
        return at < text.length() && text.charAt(at) == wanted;
    }
}
