package org.monkeyc.monkey.check.symbols;

import org.monkeyc.source.Span;

/** Something that the source declares, and that a use of its name therefore leads back to. */
public interface Definition {
    String name();

    /** Its name where it is declared; for a module, the start of its file. */
    Span span();
}
