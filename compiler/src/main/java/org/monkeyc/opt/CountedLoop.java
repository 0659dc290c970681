package org.monkeyc.opt;

import org.jspecify.annotations.Nullable;
import org.monkeyc.ir.BinaryOp;
import org.monkeyc.ir.Expr;
import org.monkeyc.ir.Local;
import org.monkeyc.ir.Primitive;
import org.monkeyc.ir.Stmt;

/**
 * A loop that adds a whole constant to an Int or Float local until that passes a limit, as a For does.
 *
 * @param start what the counter holds as the loop begins, if that is known to be a constant
 */
record CountedLoop(Stmt.Loop loop, Local counter, Expr.@Nullable Constant start, BinaryOp test, Expr limit, int step) {
    private static final int MAX_STEP = 1 << 20;

    /** Null if the loop is of another kind. It does not look whether the body assigns the counter too. */
    static @Nullable CountedLoop of(@Nullable Stmt before, Stmt statement) {
        if (!(statement instanceof Stmt.Loop loop
                && loop.condition() instanceof Expr.Binary test
                && loop.step().statements().size() == 1
                && loop.step().statements().get(0) instanceof Stmt.SetLocal set
                && set.value() instanceof Expr.Binary sum
                && sum.op() == BinaryOp.ADD
                && (sum.type() == Primitive.INT32 || sum.type() == Primitive.FLOAT32)
                && reads(sum.left(), set.local())
                && sum.right() instanceof Expr.Constant added
                && added.value() instanceof Number step)) {
            return null;
        }
        Expr tested = test.left() instanceof Expr.Convert wider && wider.type() == Primitive.FLOAT32
                ? wider.operand()
                : test.left();
        boolean nearsLimit = step.intValue() > 0
                ? test.op() == BinaryOp.LESS || test.op() == BinaryOp.LESS_OR_EQUAL
                : test.op() == BinaryOp.GREATER || test.op() == BinaryOp.GREATER_OR_EQUAL;
        double size = Math.abs(step.doubleValue());
        if (!reads(tested, set.local()) || !nearsLimit || size != Math.rint(size) || size < 1 || size > MAX_STEP) {
            return null;
        }
        return new CountedLoop(
                loop, set.local(), startOf(set.local(), before), test.op(), test.right(), step.intValue());
    }

    private static Expr.@Nullable Constant startOf(Local counter, @Nullable Stmt before) {
        Expr value = null;
        if (before instanceof Stmt.Declare declare && declare.local() == counter) {
            value = declare.value();
        } else if (before instanceof Stmt.SetLocal set && set.local() == counter) {
            value = set.value();
        }
        return value instanceof Expr.Constant constant ? constant : null;
    }

    static boolean reads(Expr expr, Local local) {
        return expr instanceof Expr.GetLocal get && get.local() == local;
    }
}
