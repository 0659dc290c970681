package org.monkeyc.opt;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.monkeyc.ir.BinaryOp;
import org.monkeyc.ir.Expr;
import org.monkeyc.ir.Field;
import org.monkeyc.ir.Local;
import org.monkeyc.ir.Primitive;
import org.monkeyc.ir.Stmt;
import org.monkeyc.ir.walk.Walker;

/**
 * Finds the string variables that may be appended to again and again: any field, and a local that outlives a loop or
 * that one block keeps extending. An append does not count if its loop has just read the whole text, as one that wraps
 * lines does, since a buffer would then only add a copy.
 */
final class AppendedVariables extends Walker {
    /** Fewer appends in one block copy less than it takes to set up a buffer. */
    private static final int SHORTEST_RUN = 3;

    final Set<Field> fields = new LinkedHashSet<>();
    final Set<Local> locals = new LinkedHashSet<>();

    private final Map<Local, Integer> declaredAtDepth = new HashMap<>();
    private int loopDepth;

    /** The strings that this pass of the innermost loop has read whole, whichever way it came here. */
    private final List<Local> read = new ArrayList<>();

    private int readBeforeLoop;

    static boolean isEmpty(Expr text) {
        return text instanceof Expr.Constant constant && "".equals(constant.value());
    }

    /** Such a comparison needs only the length of its left side. */
    static boolean testsForEmpty(Expr.Binary binary) {
        return isEmpty(binary.right());
    }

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
                if (loopDepth > declaredAtDepth.getOrDefault(set.local(), 0)
                        && read.lastIndexOf(set.local()) < readBeforeLoop) {
                    locals.add(set.local());
                }
            } else {
                fields.add(statement instanceof Stmt.SetField set ? set.field() : ((Stmt.SetGlobal) statement).field());
            }
        }
        int before = read.size();
        if (statement instanceof Stmt.Loop) {
            int outer = readBeforeLoop;
            readBeforeLoop = before;
            loopDepth++;
            visitChildren(statement);
            loopDepth--;
            readBeforeLoop = outer;
        } else {
            visitChildren(statement);
        }
        // A block may be a branch, and an append only seems to read its target.
        if (statement instanceof Stmt.Block || statement instanceof Stmt.Loop || piecesOf(statement) != null) {
            forgetReadsFrom(before);
        }
    }

    @Override
    public void visit(Expr expr) {
        int before = read.size();
        if (expr instanceof Expr.GetLocal get && expr.type() == Primitive.STRING) {
            read.add(get.local());
        }
        visitChildren(expr);
        if (mayNotReadWhole(expr)) {
            forgetReadsFrom(before);
        }
    }

    private static boolean mayNotReadWhole(Expr expr) {
        if (expr instanceof Expr.Binary binary) {
            return binary.op() == BinaryOp.AND || binary.op() == BinaryOp.OR || testsForEmpty(binary);
        }
        return expr instanceof Expr.Length || expr instanceof Expr.GetElement || expr instanceof Expr.Conditional;
    }

    private void forgetReadsFrom(int index) {
        while (read.size() > index) {
            read.remove(read.size() - 1);
        }
    }
}
