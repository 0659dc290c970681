package org.monkeyc.jvm.fit;

import org.monkeyc.ir.Expr;
import org.monkeyc.ir.Primitive;
import org.monkeyc.ir.Type;

/** The limits of the class file format, less the margins that estimates need. */
public final class Limits {
    /** A constant holds 65,535 bytes of modified UTF-8, in which a code takes up to three. */
    public static final int STRING_CHUNK = 65_535 / 3;

    /** A constant pool has 65,535 entries. The rest are for the runtime's helpers, bridges and attribute names. */
    static final int POOL_ENTRIES = 50_000;

    /** A method has 255 parameter slots. The rest are for the receiver and a constructor's markers. */
    static final int PARAMETER_SLOTS = 250;

    /** A line table holds 16-bit numbers. */
    static final int LINES = 65_535;

    /** Below this, storing the elements one by one is small enough, and lets the JIT see them. */
    private static final int FEWEST_PACKED_ELEMENTS = 64;

    private Limits() {}

    /** Whether an array literal is stored as a string, in which an element costs no code and no pool entry. */
    public static boolean isPacked(Expr.ArrayOf literal) {
        Type element = literal.type().element();
        if (literal.elements().size() < FEWEST_PACKED_ELEMENTS
                || (element != Primitive.INT32 && element != Primitive.FLOAT32)) {
            return false;
        }
        for (Expr value : literal.elements()) {
            if (!(value instanceof Expr.Constant)) {
                return false;
            }
        }
        return true;
    }
}
