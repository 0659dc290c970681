package org.monkeyc.siblings.grammar;

import org.monkeyc.source.Span;

/** A token as an editor needs it. A word that is no name is a keyword, and any text between tokens is a comment. */
public record Spelt(Span span, boolean isName) {}
