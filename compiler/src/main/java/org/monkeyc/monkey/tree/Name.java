package org.monkeyc.monkey.tree;

import org.monkeyc.source.Span;

/** An identifier, without any {@code @}. */
public record Name(String text, Span span) {}
