package org.monkeyc.source;

import java.util.Arrays;

/** The decoded text of one file. Every line ends in a bare line feed, however the file was saved. */
public final class SourceFile {
    private final String path;
    private final String text;
    private final int[] lineStarts;

    /** {@code path} is the name that diagnostics show. */
    public SourceFile(String path, String text) {
        this.path = path;
        this.text = text;
        this.lineStarts = findLineStarts(text);
    }

    public String path() {
        return path;
    }

    /** The path without its folders, as stack traces show it. */
    public String name() {
        return path.substring(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1);
    }

    /** Whether it is the compiler's own, as a standard module is. The path of such a file starts with a bracket. */
    public boolean isBuiltIn() {
        return path.startsWith("<");
    }

    /** Whether it is an internal part of a standard module, such as {@code graphics_image}, which no message names. */
    public boolean isInternal() {
        return isBuiltIn() && name().indexOf('_') >= 0;
    }

    public String text() {
        return text;
    }

    /** The line, counted from 1, that holds the character at {@code offset}. */
    public int lineOf(int offset) {
        int found = Arrays.binarySearch(lineStarts, offset);
        return found >= 0 ? found + 1 : -found - 1;
    }

    /** The offset at which the line that holds {@code offset} starts. */
    public int lineStartOf(int offset) {
        return lineStarts[lineOf(offset) - 1];
    }

    /** The offset at which a line starts, counted from 1. */
    public int startOfLine(int line) {
        return lineStarts[Math.min(line, lineStarts.length) - 1];
    }

    /** The column, counted from 1 in code points, of the character at {@code offset}. */
    public int columnOf(int offset) {
        return text.codePointCount(lineStartOf(offset), offset) + 1;
    }

    private static int[] findLineStarts(String text) {
        int[] starts = new int[64];
        int count = 1;
        for (int end = text.indexOf('\n'); end >= 0; end = text.indexOf('\n', end + 1)) {
            if (count == starts.length) {
                starts = Arrays.copyOf(starts, count * 2);
            }
            starts[count++] = end + 1;
        }
        return Arrays.copyOf(starts, count);
    }
}
