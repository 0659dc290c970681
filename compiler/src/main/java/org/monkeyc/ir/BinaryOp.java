package org.monkeyc.ir;

/** Both operands have the same type, except that a shift count is an INT32 and that any two objects can be compared. */
public enum BinaryOp {
    ADD,
    SUBTRACT,
    MULTIPLY,
    /** Integers truncate towards zero, and trap on a zero divisor. */
    DIVIDE,
    /** Takes the sign of the left operand. */
    REMAINDER,
    /** Only the low five bits of the count matter, or six for INT64. */
    SHIFT_LEFT,
    /** Keeps the sign. */
    SHIFT_RIGHT,
    BIT_AND,
    BIT_OR,
    BIT_XOR,
    /** Strings compare by content, code by code, and objects by identity. NaN is unequal to everything. */
    EQUAL,
    NOT_EQUAL,
    LESS,
    LESS_OR_EQUAL,
    GREATER,
    GREATER_OR_EQUAL,
    /** Evaluates the right operand only if the left is true. */
    AND,
    /** Evaluates the right operand only if the left is false. */
    OR;

    public boolean isComparison() {
        return compareTo(EQUAL) >= 0 && compareTo(GREATER_OR_EQUAL) <= 0;
    }
}
