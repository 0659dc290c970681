package org.monkeyc.monkey.check.symbols;

import org.monkeyc.ir.Type;
import org.monkeyc.source.Span;

/**
 * A parameter, a Local or a local Const.
 *
 * @param number how many locals its routine declared before it
 */
public record LocalSymbol(String name, Span span, Type type, int number) implements Symbol, Definition {
    @Override
    public Kind kind() {
        return Kind.LOCAL;
    }
}
