package org.monkeyc.opt;

import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Map;
import org.monkeyc.ir.Expr;
import org.monkeyc.ir.Label;
import org.monkeyc.ir.Local;
import org.monkeyc.ir.Stmt;
import org.monkeyc.ir.walk.Rewriter;

/** Copies code that has no {@code Try}. The locals and loops that the code declares are new ones in the copy. */
class Copier extends Rewriter {
    private final Map<Local, Local> locals = new HashMap<>();
    private final IdentityHashMap<Label, Label> labels = new IdentityHashMap<>();

    /** Gives the local that stands for this one from now on. */
    final Local declare(Local original) {
        Local copy = Local.temporary(original.type());
        locals.put(original, copy);
        return copy;
    }

    @Override
    public Expr rewrite(Expr expr) {
        return expr instanceof Expr.GetLocal get
                ? new Expr.GetLocal(locals.getOrDefault(get.local(), get.local()))
                : rewriteChildren(expr);
    }

    @Override
    public Stmt rewrite(Stmt original) {
        if (original instanceof Stmt.Loop loop) {
            labels.put(loop.label(), new Label());
        }
        Stmt statement = rewriteChildren(original);
        if (statement instanceof Stmt.Declare declare) {
            return new Stmt.Declare(declare(declare.local()), declare.value(), declare.line());
        } else if (statement instanceof Stmt.SetLocal set) {
            return new Stmt.SetLocal(locals.getOrDefault(set.local(), set.local()), set.value(), set.line());
        } else if (statement instanceof Stmt.Loop loop) {
            return new Stmt.Loop(labelFor(loop.label()), loop.condition(), loop.body(), loop.step(), loop.line());
        } else if (statement instanceof Stmt.Break jump) {
            return new Stmt.Break(labelFor(jump.loop()), jump.line());
        } else if (statement instanceof Stmt.Continue jump) {
            return new Stmt.Continue(labelFor(jump.loop()), jump.line());
        }
        return statement;
    }

    private Label labelFor(Label original) {
        return labels.getOrDefault(original, original);
    }
}
