package org.monkeyc.runtime;

import org.jspecify.annotations.Nullable;

/**
 * Lets a string variable be appended to in linear time. Such a variable holds null for the empty string, a String, or a
 * buffer that no other variable holds. During an append a buffer only grows, so its earlier text is a prefix.
 */
public final class TextBuffer {
    /** Below this length, copying a field's text is cheaper than giving each object a buffer. */
    private static final int SHORT = 96;

    /** A buffer that has grown beyond this is not worth keeping when its text goes. */
    private static final int LONGEST_REUSED = 4096;

    private final StringBuilder text;

    /** The text as it was last read; it is current while the lengths agree. */
    private String read;

    /** How many appends have begun and not ended. */
    private int appends;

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

    /** Code that builds a text often looks at its end, which must not cost a copy of it all. */
    public static String slice(@Nullable Object held, int start, int end) {
        if (!(held instanceof TextBuffer buffer)) {
            return Sequences.slice(read(held), start, end);
        }
        StringBuilder text = buffer.text;
        int from = Sequences.clamp(start, text.length());
        int to = Sequences.end(from, end, text.length());
        return to - from == 1 ? Sequences.ofCode(text.charAt(from)) : text.substring(from, to);
    }

    /** Assigns the empty string. A variable such as a scanner's token is emptied and filled over and over. */
    public static Object clear(@Nullable Object held) {
        if (held instanceof TextBuffer buffer && buffer.appends == 0 && buffer.text.length() <= LONGEST_REUSED) {
            buffer.text.setLength(0);
            buffer.read = "";
            return buffer;
        }
        return "";
    }

    /** Begins an append to a field, and gives the length for {@link #append}. */
    public static int begin(@Nullable Object held) {
        if (held instanceof TextBuffer buffer) {
            buffer.appends++;
        }
        return length(held);
    }

    /** Appends to what a field held when the append began: the code that made the piece may have appended too. */
    public static Object append(@Nullable Object held, int length, String piece) {
        if (held instanceof TextBuffer buffer) {
            buffer.appends--;
            return buffer.text.length() == length
                    ? buffer.add(piece)
                    : buffer.text.substring(0, length).concat(piece);
        }
        if (length == 0) {
            return piece;
        }
        // Text that grows by single characters usually has more to come.
        return length < SHORT && piece.length() != 1 ? read(held).concat(piece) : new TextBuffer(read(held)).add(piece);
    }

    /** As {@link #append}, for what {@link Characters} makes. */
    public static Object appendCharacter(@Nullable Object held, int length, int character) {
        if (held instanceof TextBuffer buffer && buffer.text.length() == length) {
            buffer.appends--;
            return buffer.addCharacter(character);
        }
        return append(held, length, Characters.toText(character));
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

    /** Takes what {@link Characters} makes. */
    public TextBuffer addCharacter(int character) {
        return character == 0 ? this : addCode(character - 1);
    }

    public TextBuffer addCode(int code) {
        text.append((char) code);
        return this;
    }
}
