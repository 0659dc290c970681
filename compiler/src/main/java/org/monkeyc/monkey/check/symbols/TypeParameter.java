package org.monkeyc.monkey.check.symbols;

import org.monkeyc.source.Span;

/** The {@code T} of {@code Class Box<T>}. */
public record TypeParameter(String name, Span span) implements Definition {}
