package org.monkeyc.opt;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.monkeyc.ir.BinaryOp;
import org.monkeyc.ir.ClassType;
import org.monkeyc.ir.Expr;
import org.monkeyc.ir.Function;
import org.monkeyc.ir.FunctionDef;
import org.monkeyc.ir.Local;
import org.monkeyc.ir.Program;
import org.monkeyc.ir.Stmt;
import org.monkeyc.ir.walk.Walker;

/** Works out, on demand, whether the object in a local can come to be held anywhere else. Recursion counts as yes. */
final class Escapes {
    /** How far an object gets, in rising order. */
    enum Reach {
        STAYS,
        RETURNED,
        ESCAPES
    }

    private final Map<Function, FunctionDef> definitions;
    private final Descendants hierarchy;
    private final Map<Local, Reach> known = new HashMap<>();

    Escapes(Program program) {
        definitions = Definitions.of(program);
        hierarchy = new Descendants(program);
    }

    /** The code that a call of the function is certain to run. */
    @Nullable
    FunctionDef onlyTarget(Function function) {
        FunctionDef definition = definitions.get(function);
        if (definition == null || definition.body() == null) {
            return null;
        }
        boolean isOverridden = function.kind() == Function.Kind.METHOD
                && !hierarchy.overridesBelow(function.owner(), function).isEmpty();
        return isOverridden ? null : definition;
    }

    /** For a parameter, counting any receiver as the first. */
    Reach ofParameter(Function function, int index) {
        FunctionDef target = onlyTarget(function);
        if (target == null) {
            return function.kind() == Function.Kind.CONSTRUCTOR && function.owner() == ClassType.OBJECT
                    ? Reach.STAYS
                    : Reach.ESCAPES;
        }
        return of(target.parameters().get(index), target);
    }

    Reach of(Local local, FunctionDef function) {
        Reach reach = known.get(local);
        if (reach == null) {
            known.put(local, Reach.ESCAPES);
            Uses uses = new Uses(local, function);
            if (function.body() != null) {
                uses.visit(function.body());
            }
            reach = uses.reach;
            known.put(local, reach);
        }
        return reach;
    }

    /** Passes over the uses that only look at the object, so that any other is an escape. */
    private final class Uses extends Walker {
        private final Local local;
        private final FunctionDef function;
        private Reach reach = Reach.STAYS;

        Uses(Local local, FunctionDef function) {
            this.local = local;
            this.function = function;
        }

        private boolean isLocal(@Nullable Expr expr) {
            return expr instanceof Expr.GetLocal get && get.local() == local;
        }

        private void raise(Reach least) {
            reach = reach.compareTo(least) < 0 ? least : reach;
        }

        @Override
        public void visit(Stmt statement) {
            if (statement instanceof Stmt.Return exit && isLocal(exit.value())) {
                raise(Reach.RETURNED);
            } else if (statement instanceof Stmt.SetField set && isLocal(set.object())) {
                visit(set.value());
            } else if (statement instanceof Stmt.Evaluate evaluate && evaluate.expr() instanceof Expr.Call call) {
                visitArguments(call, Reach.RETURNED);
            } else {
                if (statement instanceof Stmt.Construct base
                        && function.parameters().get(0) == local) {
                    raise(ofParameter(base.constructor(), 0));
                }
                visitChildren(statement);
            }
        }

        @Override
        public void visit(Expr expr) {
            if (isLocal(expr)) {
                raise(Reach.ESCAPES);
            } else if (expr instanceof Expr.Call call) {
                visitArguments(call, Reach.STAYS);
            } else if (expr instanceof Expr.Binary test
                    && (test.op() == BinaryOp.EQUAL || test.op() == BinaryOp.NOT_EQUAL)) {
                visitUnlessLocal(test.left());
                visitUnlessLocal(test.right());
            } else if (expr instanceof Expr.GetField get) {
                visitUnlessLocal(get.object());
            } else {
                visitChildren(expr);
            }
        }

        private void visitUnlessLocal(Expr operand) {
            if (!isLocal(operand)) {
                visit(operand);
            }
        }

        private void visitArguments(Expr.Call call, Reach harmless) {
            List<Expr> arguments = call.arguments();
            for (int i = 0; i < arguments.size(); i++) {
                if (!isLocal(arguments.get(i))) {
                    visit(arguments.get(i));
                } else if (ofParameter(call.function(), i).compareTo(harmless) > 0) {
                    raise(Reach.ESCAPES);
                }
            }
        }
    }
}
