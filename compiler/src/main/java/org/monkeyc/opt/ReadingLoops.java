package org.monkeyc.opt;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.monkeyc.ir.Expr;
import org.monkeyc.ir.Local;
import org.monkeyc.ir.Stmt;
import org.monkeyc.ir.walk.Rewriter;
import org.monkeyc.ir.walk.Walker;

/**
 * Gives a loop that only reads an appended local a plain copy of it, so that text which is first built and then scanned
 * is not scanned through its buffer. Inside a loop that changes the local there is no copy: each would take the time
 * that the buffer saves.
 */
final class ReadingLoops extends Rewriter {
    private final Set<Local> appended;
    private final Map<Local, Local> copies = new HashMap<>();
    private final Set<Local> changing = new HashSet<>();

    ReadingLoops(Set<Local> appended) {
        this.appended = appended;
    }

    @Override
    public Expr rewrite(Expr expr) {
        Local copy = expr instanceof Expr.GetLocal get ? copies.get(get.local()) : null;
        return copy == null ? rewriteChildren(expr) : new Expr.GetLocal(copy);
    }

    @Override
    public Stmt rewrite(Stmt statement) {
        if (!(statement instanceof Stmt.Loop loop)) {
            return rewriteChildren(statement);
        }
        Uses uses = new Uses();
        uses.visit(loop);
        if (uses.read.isEmpty()) {
            return loop;
        }
        Set<Local> changedHere = uses.ofOuterLocals(uses.assigned);
        changing.addAll(changedHere);
        Set<Local> copiedHere = uses.ofOuterLocals(uses.read);
        List<Stmt> statements = new ArrayList<>();
        for (Local local : copiedHere) {
            Local copy = Local.temporary(local.type());
            copies.put(local, copy);
            statements.add(new Stmt.Declare(copy, new Expr.GetLocal(local), loop.line()));
        }
        statements.add(rewriteChildren(loop));
        copies.keySet().removeAll(copiedHere);
        changing.removeAll(changedHere);
        return copiedHere.isEmpty() ? statements.get(0) : new Stmt.Block(statements);
    }

    /** What one loop does with the appended locals. */
    private final class Uses extends Walker {
        private final Set<Local> read = new LinkedHashSet<>();
        private final Set<Local> assigned = new HashSet<>();
        private final Set<Local> declared = new HashSet<>();

        /** Those that are declared outside the loop, and that are neither copied nor known to be changing. */
        Set<Local> ofOuterLocals(Set<Local> locals) {
            Set<Local> outer = new LinkedHashSet<>();
            for (Local local : locals) {
                if (!declared.contains(local) && !changing.contains(local) && !copies.containsKey(local)) {
                    outer.add(local);
                }
            }
            return outer;
        }

        @Override
        public void visit(Stmt statement) {
            if (statement instanceof Stmt.Declare declare && appended.contains(declare.local())) {
                declared.add(declare.local());
            } else if (statement instanceof Stmt.SetLocal set && appended.contains(set.local())) {
                assigned.add(set.local());
            }
            visitChildren(statement);
        }

        @Override
        public void visit(Expr expr) {
            if (expr instanceof Expr.GetLocal get && appended.contains(get.local())) {
                read.add(get.local());
            }
            visitChildren(expr);
        }
    }
}
