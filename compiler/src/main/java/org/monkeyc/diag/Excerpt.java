package org.monkeyc.diag;

import org.monkeyc.source.Span;

/**
 * The first line of a span as a terminal should show it: tabs expanded, control characters made visible, and a long
 * line cut down to the part around the span.
 *
 * @param indent the number of terminal cells before the span
 * @param width the number of cells that the span covers, at least one
 */
record Excerpt(String text, int indent, int width) {
    private static final int TAB_STOP = 4;

    /** The most characters shown of one line, and the most of those that come before the span of a longer one. */
    private static final int MAX_SHOWN = 140;

    private static final int MAX_BEFORE = 60;
    private static final String CUT = "...";

    /** The first and last code of each range that terminals draw two cells wide: East Asian scripts and emoji. */
    private static final int[] WIDE = {
        0x1100, 0x115F, 0x231A, 0x231B, 0x2614, 0x2615, 0x26A1, 0x26A1, 0x2705, 0x2705, 0x2728, 0x2728, 0x274C, 0x274C,
        0x2B50, 0x2B50, 0x2E80, 0x303E, 0x3041, 0xA4CF, 0xAC00, 0xD7A3, 0xF900, 0xFAFF, 0xFE30, 0xFE6F, 0xFF00, 0xFF60,
        0xFFE0, 0xFFE6, 0x1F300, 0x1F64F, 0x1F680, 0x1F7FF, 0x1F900, 0x1FAFF, 0x20000, 0x3FFFD
    };

    static Excerpt of(Span span) {
        String source = span.file().text();
        int lineStart = source.lastIndexOf('\n', span.start() - 1) + 1;
        int lineFeed = source.indexOf('\n', span.start());
        int lineEnd = lineFeed < 0 ? source.length() : lineFeed;
        int from = lineEnd - lineStart <= MAX_SHOWN ? lineStart : Math.max(lineStart, span.start() - MAX_BEFORE);
        if (from > lineStart && Character.isLowSurrogate(source.charAt(from))) {
            from--;
        }
        int to = Math.min(lineEnd, from + MAX_SHOWN);

        StringBuilder text = new StringBuilder(from > lineStart ? CUT : "");
        int cells = text.length();
        int indent = cells;
        int end = cells;
        int at = from;
        while (at < to) {
            int code = source.codePointAt(at);
            cells += append(text, code, cells);
            indent = at < span.start() ? cells : indent;
            end = at < span.end() ? cells : end;
            at += Character.charCount(code);
        }
        return new Excerpt(text.append(at < lineEnd ? CUT : "").toString(), indent, Math.max(1, end - indent));
    }

    /** Replaces what would move a terminal's cursor or reorder its text. */
    static int printable(int code) {
        boolean reorders = (code >= 0x202A && code <= 0x202E) || (code >= 0x2066 && code <= 0x2069);
        return Character.isISOControl(code) || reorders || Character.getType(code) == Character.SURROGATE
                ? 0xFFFD
                : code;
    }

    /** Returns the number of cells that the character takes. */
    private static int append(StringBuilder text, int code, int column) {
        if (code == '\t') {
            int spaces = TAB_STOP - column % TAB_STOP;
            text.append(" ".repeat(spaces));
            return spaces;
        }
        int shown = printable(code);
        text.appendCodePoint(shown);
        int type = Character.getType(shown);
        if (type == Character.NON_SPACING_MARK || type == Character.ENCLOSING_MARK || type == Character.FORMAT) {
            return 0;
        }
        for (int i = 0; i < WIDE.length && shown >= WIDE[i]; i += 2) {
            if (shown <= WIDE[i + 1]) {
                return 2;
            }
        }
        return 1;
    }
}
