package org.monkeyc.opt;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.monkeyc.ir.BinaryOp;
import org.monkeyc.ir.Expr;
import org.monkeyc.ir.Primitive;

/** Recognises the slices of a string that end one place after they start, such as {@code s[i-1..i]}. */
final class CharacterSlices {
    private final List<Expr> added = new ArrayList<>();
    private final List<Expr> subtracted = new ArrayList<>();
    private int constant;

    private CharacterSlices() {}

    /** If so, the end has no effect, and cannot trap unless the text or the start has, so it need not be evaluated. */
    static boolean isOne(Expr.Slice slice) {
        if (slice.type() != Primitive.STRING) {
            return false;
        }
        boolean isOpen = valueOf(slice.end()) instanceof Integer end && end == Integer.MAX_VALUE;
        CharacterSlices width = new CharacterSlices();
        width.add(isOpen ? new Expr.Length(slice.sequence()) : slice.end(), 1);
        width.add(slice.start(), -1);
        if (width.constant != 1 || width.added.size() != width.subtracted.size()) {
            return false;
        }
        for (int i = 0; i < width.added.size(); i++) {
            if (!isSame(width.added.get(i), width.subtracted.get(i))) {
                return false;
            }
        }
        return true;
    }

    private void add(Expr term, int sign) {
        if (valueOf(term) instanceof Integer number) {
            constant += sign * number;
        } else if (term instanceof Expr.Binary sum && (sum.op() == BinaryOp.ADD || sum.op() == BinaryOp.SUBTRACT)) {
            add(sum.left(), sign);
            add(sum.right(), sum.op() == BinaryOp.ADD ? sign : -sign);
        } else {
            (sign > 0 ? added : subtracted).add(term);
        }
    }

    private static @Nullable Object valueOf(Expr expr) {
        return expr instanceof Expr.Constant constant ? constant.value() : null;
    }

    /** Whether two expressions have no effects, and give one value when evaluated one straight after the other. */
    static boolean isSame(Expr first, Expr second) {
        if (first instanceof Expr.GetField a && second instanceof Expr.GetField b) {
            return a.field() == b.field() && isSame(a.object(), b.object());
        }
        if (first instanceof Expr.GetElement a && second instanceof Expr.GetElement b) {
            return isSame(a.sequence(), b.sequence()) && isSame(a.index(), b.index());
        }
        if (first instanceof Expr.Binary a && second instanceof Expr.Binary b) {
            return a.op() == b.op() && isSame(a.left(), b.left()) && isSame(a.right(), b.right());
        }
        if (first instanceof Expr.Length a && second instanceof Expr.Length b) {
            return isSame(a.sequence(), b.sequence());
        }
        if (first instanceof Expr.GetGlobal a && second instanceof Expr.GetGlobal b) {
            return a.field() == b.field();
        }
        if (first instanceof Expr.GetLocal a && second instanceof Expr.GetLocal b) {
            return a.local() == b.local();
        }
        Object value = valueOf(first);
        return value != null && value.equals(valueOf(second));
    }
}
