package org.monkeyc.opt;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.monkeyc.ir.Expr;
import org.monkeyc.ir.Primitive;
import org.monkeyc.ir.Stmt;
import org.monkeyc.opt.analysis.CallGraph;

/** Replaces some calls by a chain of tests, each with a cheaper way to the result, that ends in the call itself. */
abstract class CallRewriter extends RoutinePass {
    /** When the test holds, the outcome stands for the call. Null means that there is nothing to do. */
    record Shortcut(Expr test, @Nullable Expr outcome) {}

    CallRewriter(CallGraph graph) {
        super(graph);
    }

    /** Asked once for each call that could be replaced. */
    abstract boolean hasShortcuts(Expr.Call call);

    /** The arguments of this call are locals and constants, and may be used any number of times. */
    abstract List<Shortcut> shortcuts(Expr.Call call);

    @Override
    public Expr rewrite(Expr original) {
        Expr expr = rewriteChildren(original);
        if (!(expr instanceof Expr.Call call) || call.type() == Primitive.VOID || !hasShortcuts(call)) {
            return expr;
        }
        Temporaries temporaries = new Temporaries();
        Expr.Call plain = new Expr.Call(call.function(), temporaries.saveAll(call.arguments()), call.line());
        List<Shortcut> shortcuts = shortcuts(plain);
        Expr chain = plain;
        for (int i = shortcuts.size() - 1; i >= 0; i--) {
            Expr outcome = shortcuts.get(i).outcome();
            if (outcome != null) {
                chain = new Expr.Conditional(call.type(), shortcuts.get(i).test(), outcome, chain);
            }
        }
        return temporaries.before(chain);
    }

    @Override
    public Stmt rewrite(Stmt original) {
        Stmt statement = rewriteChildren(original);
        if (!(statement instanceof Stmt.Evaluate evaluate && evaluate.expr() instanceof Expr.Call call)
                || call.type() != Primitive.VOID
                || !hasShortcuts(call)) {
            return statement;
        }
        int line = evaluate.line();
        Temporaries temporaries = new Temporaries();
        Expr.Call plain = new Expr.Call(call.function(), temporaries.saveAll(call.arguments()), call.line());
        List<Shortcut> shortcuts = shortcuts(plain);
        Stmt chain = new Stmt.Evaluate(plain, line);
        for (int i = shortcuts.size() - 1; i >= 0; i--) {
            Expr outcome = shortcuts.get(i).outcome();
            Stmt.Block then = outcome == null ? Stmt.Block.EMPTY : Stmt.Block.of(new Stmt.Evaluate(outcome, line));
            chain = new Stmt.If(shortcuts.get(i).test(), then, Stmt.Block.of(chain), line);
        }
        return temporaries.before(chain, line);
    }
}
