package org.monkeyc.monkey.check.symbols;

import org.monkeyc.source.Span;

/** A piece of source text, and the scope in which it was read. */
public record Origin(Scope scope, Span span) {}
