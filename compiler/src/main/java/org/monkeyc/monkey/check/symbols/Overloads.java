package org.monkeyc.monkey.check.symbols;

import java.util.List;

/** The functions and methods that have one name in one scope. */
public record Overloads(List<Routine> routines) implements Symbol {
    @Override
    public Kind kind() {
        return Kind.OVERLOADS;
    }
}
