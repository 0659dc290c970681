package org.monkeyc.opt;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.monkeyc.ir.BinaryOp;
import org.monkeyc.ir.Expr;
import org.monkeyc.ir.Folding;
import org.monkeyc.ir.Function;
import org.monkeyc.ir.FunctionDef;
import org.monkeyc.ir.Local;
import org.monkeyc.ir.Primitive;
import org.monkeyc.ir.Program;
import org.monkeyc.ir.Stmt;
import org.monkeyc.ir.walk.Rewriter;
import org.monkeyc.opt.analysis.CallGraph;
import org.monkeyc.opt.analysis.Routine;

/**
 * Writes out the calls of a program's own {@code Mid}, {@code Left} and the like that ask for one character. Such a
 * helper only tests its parameters and returns slices of them, so it cannot trap, and no trace can miss it.
 */
final class SliceHelpers extends Rewriter {
    private final Map<Function, FunctionDef> helpers = new HashMap<>();

    private SliceHelpers() {}

    static Program run(CallGraph graph) {
        SliceHelpers pass = new SliceHelpers();
        Map<Function, FunctionDef> callers = new HashMap<>();
        for (Routine routine : graph.routines()) {
            Function function = routine.function();
            List<Routine.Site> calls = routine.has(Routine.Trait.SLICE) ? graph.allCallsOf(function) : null;
            if (calls != null
                    && function.kind() == Function.Kind.STATIC
                    && function.result() == Primitive.STRING
                    && new Expansion(routine.definition()).result() != null) {
                pass.helpers.put(function, routine.definition());
                for (Routine.Site call : calls) {
                    callers.put(call.caller().function(), call.caller().definition());
                }
            }
        }
        for (Map.Entry<Function, FunctionDef> caller : callers.entrySet()) {
            caller.setValue(pass.rewrite(caller.getValue()));
        }
        return graph.with(callers);
    }

    @Override
    public Expr rewrite(Expr original) {
        Expr expr = rewriteChildren(original);
        FunctionDef helper = expr instanceof Expr.Call call ? helpers.get(call.function()) : null;
        if (helper == null) {
            return expr;
        }
        Temporaries temporaries = new Temporaries();
        List<Expr> arguments = temporaries.saveAll(((Expr.Call) expr).arguments());
        Expansion expansion = new Expansion(helper);
        for (int i = 0; i < arguments.size(); i++) {
            expansion.arguments.put(helper.parameters().get(i), arguments.get(i));
        }
        Expr result = expansion.result();
        return result != null && ShortStrings.isShortValue(result) ? temporaries.before(result) : expr;
    }

    /** A helper's body as one expression, without the branches that constant arguments rule out. */
    private static final class Expansion extends Rewriter {
        /** Real helpers have two or three, and each nests the expression deeper. */
        private static final int MOST_TESTS = 8;

        private final Map<Local, Expr> arguments = new HashMap<>();
        private final List<Stmt> body;
        private int tests;
        private boolean isHarmless = true;

        Expansion(FunctionDef helper) {
            body = helper.body() == null ? List.of() : helper.body().statements();
        }

        @Nullable
        Expr result() {
            Expr result = valueOf(body);
            return isHarmless ? result : null;
        }

        private @Nullable Expr valueOf(List<Stmt> statements) {
            Stmt first = statements.isEmpty() ? null : statements.get(0);
            if (first instanceof Stmt.Return exit && exit.value() != null) {
                return rewrite(exit.value());
            }
            if (!(first instanceof Stmt.If branch) || ++tests > MOST_TESTS) {
                return null;
            }
            List<Stmt> written = branch.otherwise().statements();
            Expr then = valueOf(branch.then().statements());
            Expr otherwise = valueOf(written.isEmpty() ? statements.subList(1, statements.size()) : written);
            Expr test = rewrite(branch.condition());
            if (then == null || otherwise == null) {
                return null;
            }
            if (test instanceof Expr.Constant decided) {
                return Boolean.TRUE.equals(decided.value()) ? then : otherwise;
            }
            return new Expr.Conditional(Primitive.STRING, test, then, otherwise);
        }

        @Override
        public Expr rewrite(Expr original) {
            if (original instanceof Expr.GetLocal get) {
                return arguments.getOrDefault(get.local(), get);
            }
            isHarmless &= original instanceof Expr.Constant
                    || original instanceof Expr.Length
                    || original instanceof Expr.Slice
                    || (original instanceof Expr.Binary binary
                            && binary.op() != BinaryOp.DIVIDE
                            && binary.op() != BinaryOp.REMAINDER);
            Expr expr = isHarmless ? rewriteChildren(original) : original;
            Expr folded = expr instanceof Expr.Binary binary
                            && binary.left() instanceof Expr.Constant left
                            && binary.right() instanceof Expr.Constant right
                    ? Folding.binary(binary.op(), left, right)
                    : null;
            return folded == null ? expr : folded;
        }
    }
}
