package org.monkeyc.siblings.shoo;

import org.monkeyc.ir.Expr;

/** A checked expression: its code and its type. */
record Typed(ShooType type, Expr code) {
    static final Typed ERROR = new Typed(ShooType.Basic.ERROR, Expr.Constant.of(0));

    boolean isError() {
        return type == ShooType.Basic.ERROR;
    }
}
