package org.monkeyc.monkey.check.symbols;

/** A symbol that can be the key of a {@link Table}. Scopes are numbered among scopes, and members among members. */
public interface Numbered {
    int number();
}
