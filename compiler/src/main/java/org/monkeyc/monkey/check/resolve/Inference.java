package org.monkeyc.monkey.check.resolve;

import org.monkeyc.ir.Type;
import org.monkeyc.monkey.check.symbols.DefaultArgument;
import org.monkeyc.monkey.check.symbols.Variable;

/** Gives the type of what is declared with {@code :=}. That takes checking an expression, which a later room does. */
public interface Inference {
    Type typeOf(Variable variable);

    Type typeOf(DefaultArgument parameter);
}
