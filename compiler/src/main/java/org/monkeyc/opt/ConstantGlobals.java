package org.monkeyc.opt;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.monkeyc.ir.Expr;
import org.monkeyc.ir.Field;
import org.monkeyc.ir.Function;
import org.monkeyc.ir.FunctionDef;
import org.monkeyc.ir.Primitive;
import org.monkeyc.ir.Program;
import org.monkeyc.ir.Stmt;
import org.monkeyc.ir.walk.Rewriter;
import org.monkeyc.ir.walk.Symbols;
import org.monkeyc.ir.walk.Walker;

/**
 * Finds the numeric globals that the initialiser sets to a constant before anything reads them, and that never change.
 */
final class ConstantGlobals extends Walker {
    private final Map<Field, Integer> assignments = new HashMap<>();
    private final Set<Function> followed = new HashSet<>();
    private final Program program;
    private final Map<Function, FunctionDef> definitions;
    private final Map<Field, Expr> values;
    private final Rewriter folder;
    private @Nullable Liveness runSoFar;

    private ConstantGlobals(
            Program program, Map<Function, FunctionDef> definitions, Map<Field, Expr> values, Rewriter folder) {
        this.program = program;
        this.definitions = definitions;
        this.values = values;
        this.folder = folder;
    }

    /** Adds them to {@code values}, which {@code folder} uses, so that one may be computed from another. */
    static void find(
            Program program, Map<Function, FunctionDef> definitions, Map<Field, Expr> values, Rewriter folder) {
        FunctionDef initialiser = definitions.get(program.initialiser());
        if (initialiser != null
                && initialiser.body() != null
                && !initialiser.body().statements().isEmpty()) {
            ConstantGlobals search = new ConstantGlobals(program, definitions, values, folder);
            Definitions.walk(program, search);
            search.follow(initialiser.body());
        }
    }

    @Override
    public void visit(Stmt statement) {
        Field assigned = Symbols.field(statement);
        if (assigned != null && assigned.isStatic()) {
            assignments.put(assigned, assignments.getOrDefault(assigned, 0) + 1);
        }
        visitChildren(statement);
    }

    /** Goes through code that is certain to run, in order. False where that certainty ends. */
    private boolean follow(Stmt.Block code) {
        for (Stmt statement : code.statements()) {
            Stmt.Block part = calledPart(statement);
            if (part != null) {
                if (!follow(part)) {
                    return false;
                }
            } else if (statement instanceof Stmt.SetGlobal set) {
                assign(set);
            } else {
                return false;
            }
        }
        return true;
    }

    private Stmt.@Nullable Block calledPart(Stmt statement) {
        if (statement instanceof Stmt.Evaluate evaluate
                && evaluate.expr() instanceof Expr.Call call
                && call.arguments().isEmpty()
                && followed.add(call.function())) {
            FunctionDef callee = definitions.get(call.function());
            return callee == null ? null : callee.body();
        }
        return null;
    }

    private void assign(Stmt.SetGlobal set) {
        Field global = set.field();
        Expr value = folder.rewrite(set.value());
        if (!(value instanceof Expr.Constant)) {
            if (runSoFar == null) {
                runSoFar = new Liveness(program, definitions);
            }
            runSoFar.add(new Stmt.Evaluate(value, 0));
        } else if (global.type() instanceof Primitive
                && global.type() != Primitive.STRING
                && global.foreign() == null
                && assignments.getOrDefault(global, 0) == 1
                && (runSoFar == null || !runSoFar.fields.contains(global))) {
            values.put(global, value);
        }
    }
}
