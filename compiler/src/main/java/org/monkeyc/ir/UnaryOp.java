package org.monkeyc.ir;

/** The result has the type of the operand. */
public enum UnaryOp {
    NEGATE,
    COMPLEMENT,
    NOT
}
