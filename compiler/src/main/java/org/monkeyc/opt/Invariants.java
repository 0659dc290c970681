package org.monkeyc.opt;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.monkeyc.ir.Expr;
import org.monkeyc.ir.Field;
import org.monkeyc.ir.Function;
import org.monkeyc.ir.Local;
import org.monkeyc.ir.Primitive;
import org.monkeyc.ir.Program;
import org.monkeyc.ir.Stmt;
import org.monkeyc.ir.walk.Walker;
import org.monkeyc.opt.analysis.CallGraph;
import org.monkeyc.opt.analysis.Region;
import org.monkeyc.opt.analysis.Routine;
import org.monkeyc.opt.analysis.Steadiness;

/**
 * Reads the arrays and limits that a loop cannot change into locals before it. After a call that it has not inlined,
 * HotSpot must read every field again, and so it can neither count the loop nor move its range checks out. Only globals
 * and the receiver's fields are read early, because that cannot trap.
 */
final class Invariants extends RoutinePass {
    private static final int MAX_PER_LOOP = 6;

    /** Each loop is surveyed with all that it holds, so deeper ones are left alone. */
    private static final int MAX_DEPTH = 4;

    private final Steadiness steadiness;
    private final Map<Field, Local> copies = new HashMap<>();
    private int depth;

    private Invariants(CallGraph graph) {
        super(graph);
        steadiness = new Steadiness(graph);
    }

    static Program run(CallGraph graph) {
        return new Invariants(graph).run();
    }

    @Override
    boolean mayChange(Routine routine) {
        for (Routine.Site site : routine.sites()) {
            if (site.loops() > 0) {
                return routine.function().kind() != Function.Kind.CONSTRUCTOR
                        && !routine.reads().isEmpty();
            }
        }
        return false;
    }

    @Override
    public Expr rewrite(Expr expr) {
        Field field = fieldOf(expr);
        Local copy = field == null ? null : copies.get(field);
        return copy == null ? rewriteChildren(expr) : new Expr.GetLocal(copy);
    }

    @Override
    public Stmt rewrite(Stmt statement) {
        if (!Region.repeats(statement) || depth == MAX_DEPTH) {
            return rewriteChildren(statement);
        }
        Map<Field, Expr> reads = steadyReadsIn(statement);
        List<Stmt> statements = new ArrayList<>();
        for (Map.Entry<Field, Expr> read : reads.entrySet()) {
            Local copy = Local.temporary(read.getKey().type());
            copies.put(read.getKey(), copy);
            statements.add(new Stmt.Declare(copy, read.getValue(), statement.line()));
        }
        depth++;
        statements.add(rewriteChildren(statement));
        depth--;
        copies.keySet().removeAll(reads.keySet());
        return reads.isEmpty() ? statements.get(0) : new Stmt.Block(statements);
    }

    private Map<Field, Expr> steadyReadsIn(Stmt loop) {
        Candidates candidates = new Candidates();
        candidates.visit(loop);
        Map<Field, Expr> steady = new LinkedHashMap<>();
        Region region = candidates.reads.isEmpty() ? null : new Region(loop);
        if (region != null && !region.callees().isEmpty()) {
            for (Map.Entry<Field, Expr> read : candidates.reads.entrySet()) {
                if (steady.size() < MAX_PER_LOOP && steadiness.holds(read.getKey(), region)) {
                    steady.put(read.getKey(), read.getValue());
                }
            }
        }
        return steady;
    }

    /** What the expression reads, if that could be read early. A snapshot is better left a constant. */
    private @Nullable Field fieldOf(Expr expr) {
        if (expr instanceof Expr.GetGlobal get) {
            return get.field().original() == null ? get.field() : null;
        }
        return expr instanceof Expr.GetField get
                        && routine().function().kind() == Function.Kind.METHOD
                        && CountedLoop.reads(
                                get.object(),
                                routine().definition().parameters().get(0))
                ? get.field()
                : null;
    }

    /** Finds the arrays that are indexed, and the numbers that loops test. */
    private final class Candidates extends Walker {
        private final Map<Field, Expr> reads = new LinkedHashMap<>();
        private boolean isInTest;

        @Override
        public void visit(Stmt statement) {
            if (statement instanceof Stmt.Loop loop) {
                isInTest = true;
                visit(loop.condition());
                isInTest = false;
                visit(loop.body());
                return;
            }
            if (statement instanceof Stmt.SetElement set) {
                consider(set.array());
            }
            visitChildren(statement);
        }

        @Override
        public void visit(Expr expr) {
            if (expr instanceof Expr.GetElement get) {
                consider(get.sequence());
            } else if (isInTest && expr.type() == Primitive.INT32) {
                consider(expr);
            }
            visitChildren(expr);
        }

        private void consider(Expr expr) {
            Field field = fieldOf(expr);
            if (field != null && !copies.containsKey(field)) {
                reads.putIfAbsent(field, expr);
            }
        }
    }
}
