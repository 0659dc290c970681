package org.monkeyc.opt;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.monkeyc.ir.BinaryOp;
import org.monkeyc.ir.Expr;
import org.monkeyc.ir.Foreign;
import org.monkeyc.ir.Function;
import org.monkeyc.ir.Local;
import org.monkeyc.ir.Stmt;
import org.monkeyc.opt.analysis.CallGraph;
import org.monkeyc.opt.analysis.Region;
import org.monkeyc.opt.analysis.Routine;

/**
 * Writes out each turn of a short loop with constant bounds, such as one over a cell's neighbours. HotSpot does so only
 * for the smallest bodies. Each turn then has a constant for its counter, and branches that are predicted apart.
 */
final class Unrolling {
    private static final int MAX_TURNS = 9;

    /** In statements and expressions, for all turns together, with the code that they call. */
    private static final int MAX_SIZE = 700;

    private static final int MAX_CALL_DEPTH = 3;

    private final CallGraph graph;

    Unrolling(CallGraph graph) {
        this.graph = graph;
    }

    /** 0 unless they are few, and known. */
    static int turnsOf(CountedLoop counted) {
        Expr.Constant start = counted.start();
        if (start == null
                || !(start.value() instanceof Integer first)
                || !(counted.limit() instanceof Expr.Constant limit && limit.value() instanceof Integer last)) {
            return 0;
        }
        boolean includesLast = counted.test() == BinaryOp.LESS_OR_EQUAL || counted.test() == BinaryOp.GREATER_OR_EQUAL;
        long distance = ((long) last - first) * Integer.signum(counted.step()) - (includesLast ? 0 : 1);
        long turns = distance < 0 ? 0 : distance / Math.abs(counted.step()) + 1;
        long end = first + turns * counted.step();
        return turns <= MAX_TURNS && end == (int) end ? (int) turns : 0;
    }

    boolean suits(int turns, Region body) {
        int size = body.size();
        for (Function callee : body.callees()) {
            size += size > MAX_SIZE ? 0 : sizeOf(callee, 1);
        }
        return turns > 0 && body.loops() == 0 && turns * size <= MAX_SIZE;
    }

    /** HotSpot would compile a copy of the function into each turn. */
    private int sizeOf(Function function, int depth) {
        Foreign foreign = function.foreign();
        if (foreign != null) {
            return foreign.name().startsWith("java.lang.Math.") ? 0 : MAX_SIZE;
        }
        Routine routine = graph.onlyTarget(function);
        if (routine == null || routine.has(Routine.Trait.LOOP) || depth > MAX_CALL_DEPTH) {
            return MAX_SIZE;
        }
        int size = routine.size();
        for (Routine.Site site : routine.sites()) {
            size += size > MAX_SIZE ? 0 : sizeOf(site.callee(), depth + 1);
        }
        return size;
    }

    static Stmt unroll(CountedLoop counted, Stmt.Block body, Region region) {
        Stmt.Loop loop = counted.loop();
        int value = (Integer)
                Objects.requireNonNull(Objects.requireNonNull(counted.start()).value());
        Stmt turn = Jumps.asTurn(body, loop);
        List<Stmt> turns = new ArrayList<>();
        for (int left = turnsOf(counted); left > 0; left--) {
            turns.add(withCounter(turn, counted.counter(), Expr.Constant.of(value)));
            value += counted.step();
            turns.add(new Stmt.SetLocal(counted.counter(), Expr.Constant.of(value), loop.line()));
        }
        Stmt all = new Stmt.Block(turns);
        return region.left().contains(loop.label()) ? Jumps.breakable(loop.label(), all, loop.line()) : all;
    }

    private static Stmt withCounter(Stmt turn, Local counter, Expr value) {
        return new Copier() {
            @Override
            public Expr rewrite(Expr expr) {
                return CountedLoop.reads(expr, counter) ? value : super.rewrite(expr);
            }
        }.rewrite(turn);
    }
}
