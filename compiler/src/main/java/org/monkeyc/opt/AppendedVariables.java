package org.monkeyc.opt;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.monkeyc.ir.Expr;
import org.monkeyc.ir.Field;
import org.monkeyc.ir.Local;
import org.monkeyc.ir.Primitive;
import org.monkeyc.ir.Stmt;
import org.monkeyc.ir.walk.Walker;

/** Finds the string variables that may be appended to again and again: any field, and a local that outlives a loop. */
final class AppendedVariables extends Walker {
    final Set<Field> fields = new LinkedHashSet<>();
    final Set<Local> locals = new LinkedHashSet<>();

    private final Map<Local, Integer> declaredAtDepth = new HashMap<>();
    private int loopDepth;

    /** For {@code x = x + pieces}, the pieces. */
    static @Nullable List<Expr> piecesOf(Stmt statement) {
        if (statement instanceof Stmt.SetLocal set && set.value() instanceof Expr.Concat text) {
            return after(text, text.parts().get(0) instanceof Expr.GetLocal get && get.local() == set.local());
        }
        if (statement instanceof Stmt.SetGlobal set && set.value() instanceof Expr.Concat text) {
            return after(text, text.parts().get(0) instanceof Expr.GetGlobal get && get.field() == set.field());
        }
        if (statement instanceof Stmt.SetField set && set.value() instanceof Expr.Concat text) {
            return after(
                    text,
                    text.parts().get(0) instanceof Expr.GetField get
                            && get.field() == set.field()
                            && isSameObject(get.object(), set.object()));
        }
        return null;
    }

    private static @Nullable List<Expr> after(Expr.Concat text, boolean startsWithTarget) {
        return startsWithTarget && text.parts().size() > 1
                ? text.parts().subList(1, text.parts().size())
                : null;
    }

    /** Whether two expressions, evaluated one straight after the other, give one object. */
    private static boolean isSameObject(Expr first, Expr second) {
        if (first instanceof Expr.GetField a && second instanceof Expr.GetField b) {
            return a.field() == b.field() && isSameObject(a.object(), b.object());
        }
        if (first instanceof Expr.GetGlobal a && second instanceof Expr.GetGlobal b) {
            return a.field() == b.field();
        }
        return first instanceof Expr.GetLocal a && second instanceof Expr.GetLocal b && a.local() == b.local();
    }

    @Override
    public void visit(Stmt statement) {
        if (statement instanceof Stmt.Declare declare && declare.local().type() == Primitive.STRING) {
            declaredAtDepth.put(declare.local(), loopDepth);
        } else if (piecesOf(statement) != null) {
            if (statement instanceof Stmt.SetLocal set) {
                if (loopDepth > declaredAtDepth.getOrDefault(set.local(), 0)) {
                    locals.add(set.local());
                }
            } else {
                fields.add(statement instanceof Stmt.SetField set ? set.field() : ((Stmt.SetGlobal) statement).field());
            }
        }
        int nesting = statement instanceof Stmt.Loop ? 1 : 0;
        loopDepth += nesting;
        visitChildren(statement);
        loopDepth -= nesting;
    }
}
