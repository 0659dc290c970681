package org.monkeyc.opt;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.monkeyc.ir.Expr;
import org.monkeyc.ir.Function;
import org.monkeyc.ir.FunctionDef;
import org.monkeyc.ir.Local;
import org.monkeyc.ir.Stmt;
import org.monkeyc.ir.Type;
import org.monkeyc.ir.walk.Walker;
import org.monkeyc.opt.Escapes.Reach;

/** Recognises expressions that always give a new object, of exactly their own type, that nothing else holds. */
final class FreshObjects {
    private final Escapes escapes;
    private final Map<Function, Boolean> makers = new HashMap<>();
    private final Map<Local, Boolean> owners = new HashMap<>();

    FreshObjects(Escapes escapes) {
        this.escapes = escapes;
    }

    /** Whether a local only ever holds fresh objects, and shares none before its function returns. */
    boolean isSoleOwner(Local local, FunctionDef function) {
        Boolean known = owners.get(local);
        if (known == null) {
            owners.put(local, false);
            Values values = new Values(local, function);
            known = !function.parameters().contains(local)
                    && values.isDeclared
                    && !values.isAssignedInExpression
                    && areFresh(values.assigned, local.type())
                    && escapes.of(local, function) != Reach.ESCAPES;
            owners.put(local, known);
        }
        return known;
    }

    private boolean areFresh(List<Expr> values, Type type) {
        for (Expr value : values) {
            if (!isFresh(value, type)) {
                return false;
            }
        }
        return true;
    }

    private boolean isFresh(Expr value, Type type) {
        if (value.type() != type) {
            return false;
        }
        if (value instanceof Expr.New creation) {
            return escapes.ofParameter(creation.constructor(), 0) == Reach.STAYS;
        }
        if (value instanceof Expr.Call call) {
            FunctionDef target = escapes.onlyTarget(call.function());
            return target != null
                    && (makesFresh(target)
                            || (returnsFirstParameter(target)
                                    && isFresh(call.arguments().get(0), type)));
        }
        return false;
    }

    private boolean makesFresh(FunctionDef function) {
        Boolean known = makers.get(function.function());
        if (known == null) {
            makers.put(function.function(), false);
            Type result = function.function().result();
            known = true;
            for (Expr value : new Values(Local.temporary(result), function).returned) {
                known &= value instanceof Expr.GetLocal get
                        ? get.type() == result && isSoleOwner(get.local(), function)
                        : isFresh(value, result);
            }
            makers.put(function.function(), known);
        }
        return known;
    }

    private boolean returnsFirstParameter(FunctionDef function) {
        if (function.parameters().isEmpty()) {
            return false;
        }
        Local first = function.parameters().get(0);
        Values values = new Values(first, function);
        for (Expr value : values.returned) {
            if (!(value instanceof Expr.GetLocal get && get.local() == first)) {
                return false;
            }
        }
        return values.assigned.isEmpty() && escapes.of(first, function) != Reach.ESCAPES;
    }

    /** What a function assigns to one local, and what it returns. */
    private static final class Values extends Walker {
        private final List<Expr> assigned = new ArrayList<>();
        private final List<Expr> returned = new ArrayList<>();
        private final Local local;
        private boolean isDeclared;
        private boolean isAssignedInExpression;
        private int expressionDepth;

        Values(Local local, FunctionDef function) {
            this.local = local;
            if (function.body() != null) {
                visit(function.body());
            }
        }

        @Override
        public void visit(Stmt statement) {
            if (statement instanceof Stmt.Declare declare && declare.local() == local) {
                isDeclared = true;
                assigned.add(declare.value());
            } else if (statement instanceof Stmt.SetLocal set && set.local() == local) {
                isAssignedInExpression |= expressionDepth > 0;
                assigned.add(set.value());
            } else if (statement instanceof Stmt.Return exit && exit.value() != null) {
                returned.add(exit.value());
            }
            visitChildren(statement);
        }

        @Override
        public void visit(Expr expr) {
            expressionDepth++;
            visitChildren(expr);
            expressionDepth--;
        }
    }
}
