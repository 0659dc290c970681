package org.monkeyc.runtime;

import org.jspecify.annotations.Nullable;

/**
 * Lets a string variable be appended to in linear time. Such a variable holds null for the empty string, a String, or a
 * buffer that no other variable holds. A buffer only ever grows, so its text at any earlier moment is a prefix.
 */
public final class TextBuffer {
    /** Below this length, copying a field's text is cheaper than giving each object a buffer. */
    private static final int SHORT = 96;

    private final StringBuilder text;

    /** The text as it was last read; it is current while the lengths agree. */
    private String read;

    /** Most text starts empty and stays short, and this much is small enough for the JIT to inline. */
    private TextBuffer() {
        text = new StringBuilder();
        read = "";
    }

    private TextBuffer(String start) {
        text = new StringBuilder(start.length() + Math.max(32, start.length() / 2)).append(start);
        read = start;
    }

    public static Object hold(String value) {
        return value;
    }

    public static String read(@Nullable Object held) {
        if (held instanceof String value) {
            return value;
        }
        return held == null ? "" : ((TextBuffer) held).current();
    }

    private String current() {
        if (read.length() != text.length()) {
            read = text.toString();
        }
        return read;
    }

    public static int length(@Nullable Object held) {
        return held instanceof TextBuffer buffer
                ? buffer.text.length()
                : read(held).length();
    }

    /** A bad index fails just as it does on a string. */
    public static int codeAt(@Nullable Object held, int index) {
        return held instanceof TextBuffer buffer && index >= 0 && index < buffer.text.length()
                ? buffer.text.charAt(index)
                : Sequences.codeAt(read(held), index);
    }

    /** Appends to what a field held when its length was taken: the code that made the piece may have appended too. */
    public static Object append(@Nullable Object held, int length, String piece) {
        if (held instanceof TextBuffer buffer) {
            return buffer.text.length() == length
                    ? buffer.add(piece)
                    : buffer.text.substring(0, length).concat(piece);
        }
        return length < SHORT ? read(held).concat(piece) : new TextBuffer(read(held)).add(piece);
    }

    /** The buffer for a local that a loop appends to. */
    public static TextBuffer open(@Nullable Object held) {
        if (held instanceof TextBuffer buffer) {
            return buffer;
        }
        String start = read(held);
        return start.isEmpty() ? new TextBuffer() : new TextBuffer(start);
    }

    public TextBuffer add(String piece) {
        if (piece.length() == 1) {
            text.append(piece.charAt(0));
        } else {
            text.append(piece);
        }
        return this;
    }

    public TextBuffer addNumber(int number) {
        text.append(number);
        return this;
    }

    public TextBuffer addCode(int code) {
        text.append((char) code);
        return this;
    }
}
