package org.monkeyc.monkey.check.symbols;

/** What looking up a name can find. */
public interface Symbol {
    /** The kinds of symbol. A switch expression over them must name each one. */
    enum Kind {
        MODULE,
        CLASS,
        TYPE,
        VARIABLE,
        OVERLOADS,
        ALIAS,
        LOCAL
    }

    Kind kind();
}
