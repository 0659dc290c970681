package org.monkeyc.tools.web.page.jdk;

import org.jspecify.annotations.Nullable;
import org.monkeyc.runtime.Text;
import org.monkeyc.tools.web.page.Reaches;
import org.monkeyc.tools.web.page.Replaces;
import org.monkeyc.tools.web.page.Strings;

/** Makes strings by copying runs of characters. TeaVM's own code inserts them one by one. */
final class Texts {
    private static final String BUILDER = "java.lang.StringBuilder";

    /** Up to this length a loop is quicker than the engine's own copy, which is a call out of Wasm. */
    private static final int SHORT = 16;

    private static final int LONGEST_INT = 11;

    private Texts() {}

    @Replaces(String.class)
    static String concat(String first, String second) {
        char[] left = Strings.characters(first);
        char[] right = Strings.characters(second);
        if (left.length == 0 || right.length == 0) {
            return left.length == 0 ? second : first;
        }
        char[] both = new char[left.length + right.length];
        copy(left, 0, both, 0, left.length);
        copy(right, 0, both, left.length, right.length);
        return Strings.fromArray(both);
    }

    @Replaces(String.class)
    static String substring(String text, int start, int end) {
        char[] codes = Strings.characters(text);
        if (start < 0 || start > end || end > codes.length) {
            throw new StringIndexOutOfBoundsException();
        }
        return end - start == codes.length ? text : part(codes, start, end - start);
    }

    @Replaces(Text.class)
    static String replace(String text, String old, String with) {
        if (old.isEmpty()) {
            return text.isEmpty()
                    ? with
                    : with.concat(join(with, Text.split(text, old))).concat(with);
        }
        return Text.contains(text, old) ? join(with, Text.split(text, old)) : text;
    }

    @Replaces(Text.class)
    static String fromChars(int[] codes) {
        char[] characters = new char[codes.length];
        for (int i = 0; i < codes.length; i++) {
            characters[i] = (char) codes[i];
        }
        return Strings.fromArray(characters);
    }

    @Replaces(Text.class)
    static String join(String separator, String[] parts) {
        char[] between = Strings.characters(separator);
        int length = Math.max(0, parts.length - 1) * between.length;
        for (String part : parts) {
            length += part == null ? 0 : part.length();
        }
        char[] all = new char[length];
        int at = 0;
        for (int i = 0; i < parts.length; i++) {
            if (i > 0) {
                copy(between, 0, all, at, between.length);
                at += between.length;
            }
            if (parts[i] != null) {
                copy(Strings.characters(parts[i]), 0, all, at, parts[i].length());
                at += parts[i].length();
            }
        }
        return Strings.fromArray(all);
    }

    @Replaces(String.class)
    static int indexOf(String text, String wanted, int start) {
        char[] codes = Strings.characters(text);
        char[] pattern = Strings.characters(wanted);
        if (pattern.length == 0) {
            return Math.max(0, Math.min(start, codes.length));
        }
        char first = pattern[0];
        for (int at = Math.max(0, start); at <= codes.length - pattern.length; at++) {
            if (codes[at] == first) {
                int matched = 1;
                while (matched < pattern.length && codes[at + matched] == pattern[matched]) {
                    matched++;
                }
                if (matched == pattern.length) {
                    return at;
                }
            }
        }
        return -1;
    }

    @Replaces(String.class)
    static String valueOf(int number) {
        char[] digits = new char[LONGEST_INT];
        return part(digits, 0, write(number, digits, 0));
    }

    @Replaces(StringBuilder.class)
    static StringBuilder append(StringBuilder text, @Nullable String piece) {
        char[] codes = Strings.characters(piece == null ? "null" : piece);
        int start = length(text);
        copy(codes, 0, room(text, codes.length), start, codes.length);
        length(text, start + codes.length);
        return text;
    }

    @Replaces(StringBuilder.class)
    static StringBuilder append(StringBuilder text, char code) {
        int start = length(text);
        room(text, 1)[start] = code;
        length(text, start + 1);
        return text;
    }

    @Replaces(StringBuilder.class)
    static StringBuilder append(StringBuilder text, int number) {
        length(text, write(number, room(text, LONGEST_INT), length(text)));
        return text;
    }

    @Replaces(StringBuilder.class)
    static String toString(StringBuilder text) {
        return part(buffer(text), 0, length(text));
    }

    private static char[] room(StringBuilder text, int more) {
        return length(text) + more <= buffer(text).length ? buffer(text) : grow(text, more);
    }

    private static char[] grow(StringBuilder text, int more) {
        char[] larger = new char[2 * (length(text) + more)];
        copy(buffer(text), 0, larger, 0, length(text));
        buffer(text, larger);
        return larger;
    }

    /** Gives the end of what it has written. */
    private static int write(int number, char[] target, int start) {
        int end = start;
        if (number < 0) {
            target[end++] = '-';
        }
        int rest = number;
        do {
            end++;
            rest /= 10;
        } while (rest != 0);
        int at = end;
        rest = number;
        do {
            target[--at] = (char) ('0' + Math.abs(rest % 10));
            rest /= 10;
        } while (rest != 0);
        return end;
    }

    private static String part(char[] codes, int start, int length) {
        char[] copy = new char[length];
        copy(codes, start, copy, 0, length);
        return Strings.fromArray(copy);
    }

    private static void copy(char[] source, int from, char[] target, int to, int count) {
        if (count > SHORT) {
            System.arraycopy(source, from, target, to, count);
            return;
        }
        for (int i = 0; i < count; i++) {
            target[to + i] = source[from + i];
        }
    }

    @Reaches(BUILDER)
    private static native char[] buffer(StringBuilder text);

    @Reaches(BUILDER)
    private static native void buffer(StringBuilder text, char[] value);

    @Reaches(BUILDER)
    private static native int length(StringBuilder text);

    @Reaches(BUILDER)
    private static native void length(StringBuilder text, int value);
}
