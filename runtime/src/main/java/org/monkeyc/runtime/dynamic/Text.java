package org.monkeyc.runtime.dynamic;

import org.jspecify.annotations.Nullable;

/**
 * A long string made by {@code +}: the start of a buffer that it shares with the strings made from it. Joining extends
 * the buffer when no other string has, so building a string piece by piece takes linear time in all.
 */
final class Text {
    /** Below this, copying and counting cost less than a buffer. */
    private static final int SHORTEST = 256;

    private final StringBuilder buffer;
    private final int length;
    private final long bytes;
    private @Nullable String flat;

    private Text(StringBuilder buffer, long bytes) {
        this.buffer = buffer;
        this.length = buffer.length();
        this.bytes = bytes;
    }

    static boolean isString(@Nullable Object value) {
        return value instanceof String || value instanceof Text;
    }

    /** Joins two values that are each a {@code String} or a {@code Text}. */
    static Object join(Object left, Object right) {
        if (left instanceof String a && right instanceof String b && a.length() < SHORTEST - b.length()) {
            return a.concat(b);
        }
        String tail = right.toString();
        StringBuilder buffer;
        if (left instanceof Text text && text.length == text.buffer.length()) {
            buffer = text.buffer;
        } else {
            String head = left.toString();
            buffer = new StringBuilder(Math.max(head.length() + tail.length(), 0)).append(head);
        }
        return new Text(buffer.append(tail), utf8Length(left) + utf8Length(right));
    }

    /** The size in bytes of a {@code String} or a {@code Text}. */
    static long utf8Length(Object string) {
        if (string instanceof Text text) {
            return text.bytes;
        }
        String codes = (String) string;
        long bytes = codes.length();
        for (int i = 0; i < codes.length(); i++) {
            char code = codes.charAt(i);
            if (code >= 0x80) {
                bytes += code < 0x800 || Character.isSurrogate(code) ? 1 : 2;
            }
        }
        return bytes;
    }

    @Override
    public String toString() {
        if (flat == null) {
            flat = buffer.substring(0, length);
        }
        return flat;
    }
}
