package org.monkeyc.opt.analysis;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.monkeyc.ir.Expr;
import org.monkeyc.ir.Field;
import org.monkeyc.ir.Function;
import org.monkeyc.ir.InlinedLine;
import org.monkeyc.ir.Label;
import org.monkeyc.ir.Local;
import org.monkeyc.ir.Stmt;
import org.monkeyc.ir.walk.Symbols;
import org.monkeyc.ir.walk.Walker;

/** What a part of a function holds, and what it needs of the code around it. */
public final class Region {
    private final Set<Local> used = new LinkedHashSet<>();
    private final Set<Local> assigned = new LinkedHashSet<>();
    private final Set<Field> stored = new HashSet<>();
    private final Set<Label> left = new HashSet<>();
    private final Set<Label> continued = new HashSet<>();
    private final Set<Object> own = new HashSet<>();
    private final List<Function> callees = new ArrayList<>();
    private int size;
    private int loops;
    private int writtenLoops;
    private boolean returns;
    private boolean catches;

    public Region(Stmt code) {
        new Survey().visit(code);
    }

    /** Inlined and unrolled code uses a loop that ends in a jump as a block to jump out of. That is no real loop. */
    public static boolean repeats(Stmt statement) {
        if (!(statement instanceof Stmt.Loop loop)) {
            return false;
        }
        List<Stmt> body = loop.body().statements();
        return body.isEmpty() || !(body.get(body.size() - 1) instanceof Stmt.Break);
    }

    /** The outer locals that it reads or assigns. */
    public Set<Local> used() {
        return used;
    }

    /** The outer locals that it assigns. */
    public Set<Local> assigned() {
        return assigned;
    }

    /** The fields and globals that it assigns itself. */
    public Set<Field> stored() {
        return stored;
    }

    /** The outer loops that it may leave. */
    public Set<Label> left() {
        return left;
    }

    /** The outer loops whose step it may jump to. */
    public Set<Label> continued() {
        return continued;
    }

    /** One for each call and each {@code New}. */
    public List<Function> callees() {
        return callees;
    }

    /** The number of its statements and expressions. */
    public int size() {
        return size;
    }

    /** The number of its real loops. */
    public int loops() {
        return loops;
    }

    /** As {@link #loops}, without those that inlining brought, such as a walker's, which seldom turn. */
    public int writtenLoops() {
        return writtenLoops;
    }

    public boolean returns() {
        return returns;
    }

    public boolean catches() {
        return catches;
    }

    private final class Survey extends Walker {
        @Override
        public void visit(Stmt statement) {
            size++;
            if (statement instanceof Stmt.Declare declare) {
                own.add(declare.local());
            } else if (statement instanceof Stmt.Loop loop) {
                own.add(loop.label());
                loops += repeats(loop) ? 1 : 0;
                writtenLoops += repeats(loop) && loop.line() < InlinedLine.FIRST ? 1 : 0;
            } else if (statement instanceof Stmt.SetLocal set) {
                note(set.local(), used);
                note(set.local(), assigned);
            } else if (statement instanceof Stmt.SetField set) {
                stored.add(set.field());
            } else if (statement instanceof Stmt.SetGlobal set) {
                stored.add(set.field());
            } else if (statement instanceof Stmt.Break exit) {
                note(exit.loop(), left);
            } else if (statement instanceof Stmt.Continue next) {
                note(next.loop(), continued);
            } else if (statement instanceof Stmt.Try) {
                own.addAll(Symbols.declared(statement));
                catches = true;
            }
            returns |= statement instanceof Stmt.Return;
            visitChildren(statement);
        }

        @Override
        public void visit(Expr expr) {
            size++;
            Function callee = Symbols.function(expr);
            if (callee != null) {
                callees.add(callee);
            } else if (expr instanceof Expr.GetLocal get) {
                note(get.local(), used);
            }
            visitChildren(expr);
        }

        private <T> void note(T symbol, Set<T> outer) {
            if (!own.contains(symbol)) {
                outer.add(symbol);
            }
        }
    }
}
