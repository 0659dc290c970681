package org.monkeyc.monkey.tree;

import org.monkeyc.source.Span;

/** An identifier, without any {@code @}. */
public record Name(String text, Span span) {
    /** The text of a name that a syntax error has cost. Its span is where it belongs. */
    public static final String MISSING = "";

    public boolean isMissing() {
        return text.equals(MISSING);
    }
}
