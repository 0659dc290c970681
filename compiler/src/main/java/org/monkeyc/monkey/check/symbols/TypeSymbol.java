package org.monkeyc.monkey.check.symbols;

import org.jspecify.annotations.Nullable;
import org.monkeyc.ir.Type;

/** A name for a type that needs no arguments: a type parameter, or an alias of a built-in type. */
public record TypeSymbol(Type type, @Nullable TypeParameter parameter) implements Symbol {
    /** Stands for any name whose fault has been reported. */
    public static final TypeSymbol BROKEN = new TypeSymbol(Types.ERROR, null);

    @Override
    public Kind kind() {
        return Kind.TYPE;
    }
}
