package org.monkeyc.opt;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.monkeyc.ir.BinaryOp;
import org.monkeyc.ir.Expr;
import org.monkeyc.ir.Function;
import org.monkeyc.ir.FunctionDef;
import org.monkeyc.ir.Local;
import org.monkeyc.ir.Program;
import org.monkeyc.ir.Stmt;
import org.monkeyc.ir.walk.Rewriter;
import org.monkeyc.ir.walk.Walker;
import org.monkeyc.opt.analysis.CallGraph;
import org.monkeyc.opt.analysis.Routine;

/**
 * Copies the opening {@code If … Return} tests of a function that calls itself more than once to those calls. Most
 * calls in such a tree are its leaves, and those are then not made. Only tests that cannot trap are copied, so that no
 * frame is ever missing from a trace.
 */
final class BaseCases extends CallRewriter {
    /** Copying more would make the function too large to be inlined into itself. */
    private static final int MAX_COPIED_NODES = 80;

    private final List<Shortcut> baseCases = new ArrayList<>();

    private BaseCases(CallGraph graph) {
        super(graph);
    }

    static Program run(CallGraph graph) {
        return new BaseCases(graph).run();
    }

    @Override
    boolean mayChange(Routine routine) {
        int calls = 0;
        for (Routine.Site site : routine.sites()) {
            calls += site.callee() == routine.function() ? 1 : 0;
        }
        baseCases.clear();
        if (calls >= 2 && !graph.isVirtual(routine.function())) {
            collect(routine.body(), new Safety(routine.definition(), MAX_COPIED_NODES / calls), baseCases);
        }
        return !baseCases.isEmpty();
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

    @Override
    boolean hasShortcuts(Expr.Call call) {
        return call.function() == routine().function();
    }

    @Override
    List<Shortcut> shortcuts(Expr.Call call) {
        Rewriter substitution = new Rewriter() {
            @Override
            public Expr rewrite(Expr expr) {
                return expr instanceof Expr.GetLocal get
                        ? call.arguments()
                                .get(routine().definition().parameters().indexOf(get.local()))
                        : rewriteChildren(expr);
            }
        };
        List<Shortcut> shortcuts = new ArrayList<>();
        for (Shortcut baseCase : baseCases) {
            Expr test = substitution.rewrite(baseCase.test());
            if (call.function().kind() == Function.Kind.METHOD) {
                Expr receiver = call.arguments().get(0);
                Expr exists = Expr.Binary.of(BinaryOp.NOT_EQUAL, receiver, Expr.zero(receiver.type()), 0);
                test = Expr.Binary.of(BinaryOp.AND, exists, test, 0);
            }
            Expr outcome = baseCase.outcome();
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
