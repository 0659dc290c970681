package org.monkeyc.monkey.check;

import org.jspecify.annotations.Nullable;
import org.monkeyc.ir.Expr;
import org.monkeyc.monkey.tree.Name;

/**
 * A parameter, Local or local Const.
 *
 * @param value reads the variable, or is the constant
 * @param depth how many blocks enclose it
 * @param hidden the local of the same name in an outer block
 */
record LocalSymbol(
        Name name, Expr value, int depth, @Nullable LocalSymbol hidden) implements Symbol {}
