package org.monkeyc.monkey.check.expression;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.monkeyc.ir.BinaryOp;
import org.monkeyc.ir.Expr;
import org.monkeyc.ir.Folding;
import org.monkeyc.ir.Stmt;
import org.monkeyc.ir.UnaryOp;
import org.monkeyc.monkey.check.symbols.Types;

/** Small facts about checked expressions, and the operators that fold when their operands are constants. */
public final class Values {
    /** Stands for whatever has a reported fault. */
    public static final Expr BROKEN = new Expr.Constant(Types.ERROR, null);

    private Values() {}

    public static boolean isBroken(Expr value) {
        return value.type() == Types.ERROR;
    }

    /** An empty array counts, because nothing can change it or tell it from another. */
    static boolean isConstant(Expr value) {
        return value instanceof Expr.Constant
                || (value instanceof Expr.ArrayOf array && array.elements().isEmpty());
    }

    /** A variable declared as {@code :=Null} or {@code :=[]} can hold nothing else, so it stands for that value. */
    public static boolean isUntyped(Expr value) {
        return value.type() == Types.NULL || value.type() == Types.EMPTY_ARRAY;
    }

    public static Expr apply(UnaryOp op, Expr operand) {
        if (isBroken(operand)) {
            return operand;
        }
        return operand instanceof Expr.Constant constant
                ? Folding.unary(op, constant)
                : new Expr.Unary(operand.type(), op, operand);
    }

    public static Expr apply(BinaryOp op, Expr left, Expr right, int line) {
        if (isBroken(left) || isBroken(right)) {
            return BROKEN;
        }
        Expr folded =
                left instanceof Expr.Constant a && right instanceof Expr.Constant b ? Folding.binary(op, a, b) : null;
        return folded != null ? folded : Expr.Binary.of(op, left, right, line);
    }

    /** The statement that assigns to what {@code target} reads. */
    public static Stmt store(Expr target, Expr value, int line) {
        if (target instanceof Expr.GetLocal local) {
            return new Stmt.SetLocal(local.local(), value, line);
        }
        if (target instanceof Expr.GetField field) {
            return new Stmt.SetField(field.object(), field.field(), value, line);
        }
        if (target instanceof Expr.GetElement element) {
            return new Stmt.SetElement(element.sequence(), element.index(), value, line);
        }
        return target instanceof Expr.GetGlobal global
                ? new Stmt.SetGlobal(global.field(), value, line)
                : Stmt.Block.EMPTY;
    }

    /** A static member reached through an object needs no object, but the calls that made that object still happen. */
    static Expr after(@Nullable Expr receiver, Expr value) {
        return receiver == null || isPlainRead(receiver) || isBroken(value)
                ? value
                : new Expr.Sequence(List.of(new Stmt.Evaluate(receiver, 0)), value);
    }

    private static boolean isPlainRead(Expr expr) {
        if (expr instanceof Expr.GetField field) {
            return isPlainRead(field.object());
        }
        if (expr instanceof Expr.GetElement element) {
            return isPlainRead(element.sequence()) && isPlainRead(element.index());
        }
        return expr instanceof Expr.GetLocal || expr instanceof Expr.GetGlobal || expr instanceof Expr.Constant;
    }
}
