package org.monkeyc.opt;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.monkeyc.ir.BinaryOp;
import org.monkeyc.ir.Expr;
import org.monkeyc.ir.Field;
import org.monkeyc.ir.Flow;
import org.monkeyc.ir.Folding;
import org.monkeyc.ir.Function;
import org.monkeyc.ir.Primitive;
import org.monkeyc.ir.Program;
import org.monkeyc.ir.Stmt;
import org.monkeyc.ir.Type;
import org.monkeyc.opt.analysis.CallGraph;
import org.monkeyc.opt.analysis.Routine;
import org.monkeyc.opt.analysis.Timeline;

/**
 * Puts in the values of globals that never change and of functions that only return a constant, folds what that makes
 * constant, and drops the branches that cannot run. The JIT compiler must assume that any global may be assigned, so
 * it would divide by a map's width where it could multiply.
 */
final class Constants extends RoutinePass {
    private final Timeline timeline;
    private final Map<Object, Expr> values = new HashMap<>();
    private final Set<Object> asked = new HashSet<>();

    private Constants(CallGraph graph) {
        super(graph);
        this.timeline = new Timeline(graph);
    }

    static Program run(CallGraph graph) {
        return new Constants(graph).run();
    }

    @Override
    boolean covers(Routine routine) {
        return true;
    }

    @Override
    boolean mayChange(Routine routine) {
        for (Field field : super.covers(routine) ? routine.reads() : List.<Field>of()) {
            if (field.isStatic() && constantValue(field) != null) {
                return true;
            }
        }
        for (Routine.Site site : routine.sites()) {
            if (site.arguments().isEmpty() && constantResult(site.callee()) != null) {
                return true;
            }
        }
        return routine.has(Routine.Trait.FOLDABLE);
    }

    @Override
    public Expr rewrite(Expr original) {
        Expr expr = rewriteChildren(original);
        Expr folded = null;
        if (expr instanceof Expr.Binary binary) {
            folded = fold(binary);
        } else if (expr instanceof Expr.GetGlobal get) {
            folded = constantValue(get.field());
        } else if (expr instanceof Expr.Call call && call.arguments().isEmpty()) {
            folded = constantResult(call.function());
        } else if (expr instanceof Expr.Unary unary && unary.operand() instanceof Expr.Constant operand) {
            folded = Folding.unary(unary.op(), operand);
        } else if (expr instanceof Expr.Convert convert
                && convert.type() != Primitive.STRING
                && convert.operand() instanceof Expr.Constant operand) {
            folded = Folding.convert(convert.type(), operand);
        }
        return folded == null ? expr : folded;
    }

    private static @Nullable Expr fold(Expr.Binary binary) {
        if (!(binary.left() instanceof Expr.Constant left)) {
            return null;
        }
        if (binary.op() == BinaryOp.AND || binary.op() == BinaryOp.OR) {
            return Boolean.valueOf(binary.op() == BinaryOp.AND).equals(left.value()) ? binary.right() : left;
        }
        return binary.right() instanceof Expr.Constant right ? Folding.binary(binary.op(), left, right) : null;
    }

    private @Nullable Expr constantValue(Field global) {
        if (asked.add(global) && isNumeric(global.type())) {
            learn(global, timeline.onlyValue(global));
        }
        return values.get(global);
    }

    private @Nullable Expr constantResult(Function function) {
        if (!isNumeric(function.result())) {
            return null;
        }
        Routine routine = asked.add(function) ? graph.routineOf(function) : null;
        if (routine != null
                && routine.body().statements().size() == 1
                && routine.body().statements().get(0) instanceof Stmt.Return exit) {
            learn(function, exit.value());
        }
        return values.get(function);
    }

    private static boolean isNumeric(Type type) {
        return type instanceof Primitive && type != Primitive.STRING;
    }

    private void learn(Object symbol, @Nullable Expr value) {
        if (value != null && rewrite(value) instanceof Expr.Constant constant) {
            values.put(symbol, constant);
        }
    }

    @Override
    public Stmt rewrite(Stmt original) {
        Stmt statement = rewriteChildren(original);
        if (statement instanceof Stmt.If branch && branch.condition() instanceof Expr.Constant condition) {
            return Boolean.TRUE.equals(condition.value()) ? branch.then() : branch.otherwise();
        }
        return statement;
    }

    @Override
    protected List<Stmt> rewriteStatements(List<Stmt> original) {
        List<Stmt> statements = super.rewriteStatements(original);
        for (int i = 0; i < statements.size() - 1; i++) {
            boolean wasDecided = statements.get(i) instanceof Stmt.Block && original.get(i) instanceof Stmt.If;
            if (wasDecided && !Flow.completes(statements.get(i))) {
                return new ArrayList<>(statements.subList(0, i + 1));
            }
        }
        return statements;
    }
}
