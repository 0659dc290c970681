package org.monkeyc.opt;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.monkeyc.ir.BinaryOp;
import org.monkeyc.ir.Expr;
import org.monkeyc.ir.Function;
import org.monkeyc.ir.FunctionDef;
import org.monkeyc.ir.Local;
import org.monkeyc.ir.Stmt;
import org.monkeyc.ir.walk.Rewriter;
import org.monkeyc.ir.walk.Walker;
import org.monkeyc.opt.Shortcuts.Shortcut;
import org.monkeyc.opt.analysis.CallGraph;
import org.monkeyc.opt.analysis.Routine;

/**
 * Copies the opening {@code If … Return} tests of a function that HotSpot will not inline to its calls: one that is
 * large, or that calls itself more than once. Most calls in such a tree are its leaves, and those are then not made.
 * Only tests that cannot trap are copied, so that no frame is ever missing from a trace.
 */
final class EarlyReturns {
    /** For all the calls that a function makes of itself. More would make it too large to be inlined into itself. */
    private static final int MAX_COPIED_NODES = 80;

    /** In statements and expressions: about as much as HotSpot inlines. */
    private static final int LARGE = 160;

    private final Map<Function, List<Shortcut>> known = new HashMap<>();
    private final CallGraph graph;

    EarlyReturns(CallGraph graph) {
        this.graph = graph;
    }

    int countIn(Function function) {
        return openingOf(function).size();
    }

    private List<Shortcut> openingOf(Function function) {
        List<Shortcut> found = known.get(function);
        if (found == null) {
            found = new ArrayList<>(0);
            known.put(function, found);
            Routine routine = graph.onlyTarget(function);
            int calls = routine == null ? 0 : callsOfItself(routine);
            if (routine != null && (calls >= 2 || routine.size() > LARGE)) {
                collect(routine.body(), new Safety(routine.definition(), MAX_COPIED_NODES / Math.max(calls, 2)), found);
            }
        }
        return found;
    }

    private static int callsOfItself(Routine routine) {
        int calls = 0;
        for (Routine.Site site : routine.sites()) {
            calls += site.callee() == routine.function() ? 1 : 0;
        }
        return calls;
    }

    private static boolean collect(Stmt.Block block, Safety safety, List<Shortcut> found) {
        for (Stmt statement : block.statements()) {
            if (!(statement instanceof Stmt.If branch)
                    || branch.then().statements().size() != 1
                    || !(branch.then().statements().get(0) instanceof Stmt.Return exit)
                    || !safety.allows(branch.condition())
                    || (exit.value() != null && !safety.allows(exit.value()))) {
                return false;
            }
            found.add(new Shortcut(branch.condition(), exit.value()));
            if (!collect(branch.otherwise(), safety, found)) {
                return false;
            }
        }
        return true;
    }

    List<Shortcut> before(Expr.Call call) {
        List<Local> parameters = Objects.requireNonNull(graph.routineOf(call.function()))
                .definition()
                .parameters();
        Rewriter substitution = new Rewriter() {
            @Override
            public Expr rewrite(Expr expr) {
                return expr instanceof Expr.GetLocal get
                        ? call.arguments().get(parameters.indexOf(get.local()))
                        : rewriteChildren(expr);
            }
        };
        List<Shortcut> shortcuts = new ArrayList<>();
        for (Shortcut early : openingOf(call.function())) {
            Expr test = substitution.rewrite(early.test());
            if (call.function().kind() == Function.Kind.METHOD) {
                Expr receiver = call.arguments().get(0);
                Expr exists = Expr.Binary.of(BinaryOp.NOT_EQUAL, receiver, Expr.zero(receiver.type()), 0);
                test = Expr.Binary.of(BinaryOp.AND, exists, test, 0);
            }
            Expr outcome = early.outcome();
            shortcuts.add(new Shortcut(test, outcome == null ? null : substitution.rewrite(outcome)));
        }
        return shortcuts;
    }

    /** Accepts expressions that can neither trap nor have an effect, up to a total size. */
    private static final class Safety extends Walker {
        private final @Nullable Local receiver;
        private int budget;

        Safety(FunctionDef definition, int budget) {
            boolean isMethod = definition.function().kind() == Function.Kind.METHOD;
            this.receiver = isMethod ? definition.parameters().get(0) : null;
            this.budget = budget;
        }

        boolean allows(Expr expr) {
            visit(expr);
            return budget >= 0;
        }

        @Override
        public void visit(Expr expr) {
            budget = isSafe(expr) ? budget - 1 : -1;
            if (budget >= 0) {
                visitChildren(expr);
            }
        }

        private boolean isSafe(Expr expr) {
            if (expr instanceof Expr.Binary binary) {
                return binary.op() != BinaryOp.DIVIDE && binary.op() != BinaryOp.REMAINDER;
            }
            if (expr instanceof Expr.GetField get) {
                return get.field().foreign() == null
                        && get.object() instanceof Expr.GetLocal object
                        && object.local() == receiver;
            }
            return expr instanceof Expr.GetLocal
                    || expr instanceof Expr.Constant
                    || expr instanceof Expr.Unary
                    || expr instanceof Expr.Length
                    || expr instanceof Expr.Convert
                    || (expr instanceof Expr.GetGlobal get && get.field().foreign() == null);
        }
    }
}
