package org.monkeyc.siblings.closure;

import java.util.List;
import org.monkeyc.ir.BinaryOp;
import org.monkeyc.ir.Expr;
import org.monkeyc.ir.Local;
import org.monkeyc.ir.Primitive;
import org.monkeyc.ir.Stmt;

/** The "and" and "or" that evaluate both operands, as the IR's do not. */
public final class EagerLogic {
    private EagerLogic() {}

    public static Expr of(BinaryOp op, Expr left, Expr right, int line) {
        if (isSkippable(right)) {
            return Expr.Binary.of(op, left, right, line);
        }
        Local first = Local.temporary(Primitive.BOOL);
        Local second = Local.temporary(Primitive.BOOL);
        return new Expr.Sequence(
                List.of(new Stmt.Declare(first, left, line), new Stmt.Declare(second, right, line)),
                Expr.Binary.of(op, new Expr.GetLocal(first), new Expr.GetLocal(second), line));
    }

    /** Whether nobody could tell that the expression was not evaluated. */
    private static boolean isSkippable(Expr expr) {
        if (expr instanceof Expr.Binary binary) {
            boolean mayTrap = binary.op() == BinaryOp.DIVIDE || binary.op() == BinaryOp.REMAINDER;
            return !mayTrap && isSkippable(binary.left()) && isSkippable(binary.right());
        }
        if (expr instanceof Expr.Unary unary) {
            return isSkippable(unary.operand());
        }
        return expr instanceof Expr.Constant || expr instanceof Expr.GetLocal;
    }
}
