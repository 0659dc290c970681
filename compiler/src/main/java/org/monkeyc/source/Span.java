package org.monkeyc.source;

/** The characters of a file from {@code start} up to, but not including, {@code end}. */
public record Span(SourceFile file, int start, int end) {
    public int line() {
        return file.lineOf(start);
    }

    public int column() {
        return file.columnOf(start);
    }

    public String text() {
        return file.text().substring(start, end);
    }

    /** From the start of this span to the end of {@code last}. */
    public Span to(Span last) {
        return new Span(file, start, last.end);
    }
}
