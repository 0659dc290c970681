package org.monkeyc.opt;

import java.util.ArrayList;
import java.util.List;
import org.monkeyc.ir.ClassType;
import org.monkeyc.ir.Expr;
import org.monkeyc.ir.Primitive;
import org.monkeyc.ir.Program;
import org.monkeyc.ir.walk.Walker;
import org.monkeyc.opt.analysis.CallGraph;
import org.monkeyc.opt.analysis.Routine;

/**
 * Evaluates the arguments for a new object before allocating it, where nothing can tell. With no call between an
 * allocation and the stores that fill it, the JIT compiler leaves out both the zeroing and the collector's barriers.
 * The same goes for the parts of a joined string: with no call between its appends, it allocates just the result.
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
        for (Routine.Site site : routine.sites()) {
            if (site.arguments().size() > 1 && site.arguments().get(0) instanceof Expr.New) {
                return true;
            }
        }
        return routine.has(Routine.Trait.LONG_JOIN) && graph.frequency().mayRepeat(routine);
    }

    @Override
    public Expr rewrite(Expr original) {
        Expr expr = rewriteChildren(original);
        if (expr instanceof Expr.Concat join) {
            return joinLast(join);
        }
        if (!(expr instanceof Expr.Call call)
                || call.arguments().size() < 2
                || !(call.arguments().get(0) instanceof Expr.New fresh)
                || !fresh.arguments().isEmpty()
                || !SmallClasses.onlySetsConstants(fresh.constructor(), graph)) {
            return expr;
        }
        List<Expr> rest = call.arguments().subList(1, call.arguments().size());
        if (!CallsAndObjects.occurIn(rest)) {
            return expr;
        }
        Temporaries temporaries = new Temporaries();
        List<Expr> arguments = new ArrayList<>(List.of(fresh));
        arguments.addAll(temporaries.saveAll(rest));
        return temporaries.before(new Expr.Call(call.function(), arguments, call.line()));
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

    /** Looks for a call, among arguments of which at least one is a reference: only storing those needs a barrier. */
    private static final class CallsAndObjects extends Walker {
        private boolean hasCall;

        static boolean occurIn(List<Expr> arguments) {
            CallsAndObjects search = new CallsAndObjects();
            boolean hasObject = false;
            for (Expr argument : arguments) {
                hasObject |= argument.type() instanceof ClassType && !(argument instanceof Expr.Constant);
                search.visit(argument);
            }
            return hasObject && search.hasCall;
        }

        @Override
        public void visit(Expr expr) {
            hasCall |= expr instanceof Expr.Call || expr instanceof Expr.New;
            if (!hasCall) {
                visitChildren(expr);
            }
        }
    }
}
