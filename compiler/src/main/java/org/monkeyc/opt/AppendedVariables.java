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

/**
 * Finds the string variables that may be appended to again and again: any field, and a local that outlives a loop or
 * that one block keeps extending.
 */
final class AppendedVariables extends Walker {
    /** Fewer appends in one block copy less than it takes to set up a buffer. */
    private static final int SHORTEST_RUN = 3;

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
                            && CharacterSlices.isSame(get.object(), set.object()));
        }
        return null;
    }

    private static @Nullable List<Expr> after(Expr.Concat text, boolean startsWithTarget) {
        return startsWithTarget && text.parts().size() > 1
                ? text.parts().subList(1, text.parts().size())
                : null;
    }

    private void findRuns(List<Stmt> statements) {
        Local last = null;
        int run = 0;
        for (int i = 0; i < statements.size(); i++) {
            if (statements.get(i) instanceof Stmt.SetLocal set && piecesOf(set) != null) {
                run = set.local() == last ? run + 1 : 1;
                last = set.local();
                if (run == SHORTEST_RUN) {
                    locals.add(last);
                }
            }
        }
    }

    @Override
    public void visit(Stmt statement) {
        if (statement instanceof Stmt.Declare declare && declare.local().type() == Primitive.STRING) {
            declaredAtDepth.put(declare.local(), loopDepth);
        } else if (statement instanceof Stmt.Block block) {
            findRuns(block.statements());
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
