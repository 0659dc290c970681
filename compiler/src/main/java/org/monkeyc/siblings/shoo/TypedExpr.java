package org.monkeyc.siblings.shoo;

import org.monkeyc.ir.Expr;

/** A checked expression: its code and its type. */
record TypedExpr(ShooType type, Expr code) {
    static final TypedExpr ERROR = new TypedExpr(ShooType.Basic.ERROR, Expr.Constant.of(0));

    boolean isError() {
        return type == ShooType.Basic.ERROR;
    }
}
