package org.monkeyc.opt;

import java.util.ArrayList;
import java.util.List;
import org.monkeyc.ir.Expr;
import org.monkeyc.ir.Primitive;
import org.monkeyc.ir.Program;
import org.monkeyc.opt.analysis.CallGraph;
import org.monkeyc.opt.analysis.Routine;

/**
 * Evaluates the parts of a joined string before allocating anything for it. With no call between its appends, the JIT
 * compiler allocates just the result.
 */
final class LateAllocation extends RoutinePass {
    /** A longer join is seldom hot, and would take a local for each part. */
    private static final int MAX_PARTS = 16;

    private LateAllocation(CallGraph graph) {
        super(graph);
    }

    static Program run(CallGraph graph) {
        return new LateAllocation(graph).run();
    }

    @Override
    boolean mayChange(Routine routine) {
        return routine.has(Routine.Trait.LONG_JOIN) && graph.frequency().mayRepeat(routine);
    }

    @Override
    public Expr rewrite(Expr original) {
        Expr expr = rewriteChildren(original);
        return expr instanceof Expr.Concat join ? joinLast(join) : expr;
    }

    private static Expr joinLast(Expr.Concat join) {
        if (join.parts().size() <= 2 || join.parts().size() > MAX_PARTS) {
            return join;
        }
        List<Expr> operands = new ArrayList<>();
        for (Expr part : join.parts()) {
            operands.add(
                    part instanceof Expr.Convert text && text.operand().type() == Primitive.INT32
                            ? text.operand()
                            : part);
        }
        Temporaries temporaries = new Temporaries();
        List<Expr> parts = new ArrayList<>();
        for (Expr saved : temporaries.saveAll(operands)) {
            parts.add(saved.type() == Primitive.STRING ? saved : new Expr.Convert(Primitive.STRING, saved));
        }
        return temporaries.before(new Expr.Concat(parts));
    }
}
