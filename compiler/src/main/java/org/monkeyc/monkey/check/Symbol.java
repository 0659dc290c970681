package org.monkeyc.monkey.check;

import java.util.List;
import org.monkeyc.ir.Type;

/** What a name can stand for. */
sealed interface Symbol
        permits ModuleSymbol, ClassTemplate, Variable, AliasSymbol, LocalSymbol, Symbol.Overloads, Symbol.OfType {

    /** Stands for a name whose fault has been reported. */
    Symbol BROKEN = new OfType(Types.ERROR);

    /** The functions and methods of one name in one scope. */
    record Overloads(List<Routine> routines) implements Symbol {}

    /** A type parameter, or an alias of a built-in type. */
    record OfType(Type type) implements Symbol {}
}
