package org.monkeyc.opt.analysis;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.monkeyc.ir.ArrayType;
import org.monkeyc.ir.ClassType;
import org.monkeyc.ir.Expr;
import org.monkeyc.ir.Local;
import org.monkeyc.ir.Primitive;
import org.monkeyc.ir.Stmt;
import org.monkeyc.ir.Type;
import org.monkeyc.ir.walk.Walker;

/** Where the objects and arrays in one function come from and get to, by one walk over it. */
public final class Flows {
    /**
     * A read of a field of a class type, or an array literal.
     *
     * @param statement evaluates it
     * @param scope the statements during which a local may hold it
     */
    public record Use(Expr source, Reach reach, Stmt statement, List<Stmt> scope) {}

    /** What is known of a local. */
    static final class Variable {
        final List<Expr> values = new ArrayList<>(1);
        Reach reach = Reach.STAYS;
        int reads;
        boolean isDeclared;
        boolean isAssignedInExpression;
    }

    private record Declaration(Stmt.Declare declare, Stmt statement, List<Stmt> scope) {}

    final List<Expr> returned = new ArrayList<>();
    private final Map<Local, Variable> variables = new HashMap<>();
    private final List<Use> uses = new ArrayList<>();
    private final List<Stmt.SetLocal> assignments = new ArrayList<>();
    private final Deque<Declaration> declarations = new ArrayDeque<>();
    private final Escapes escapes;
    private final Routine routine;

    Flows(Routine routine, Escapes escapes) {
        this.routine = routine;
        this.escapes = escapes;
        new Walk().run();
    }

    public List<Use> uses() {
        return uses;
    }

    /** Those to locals of a class type. */
    public List<Stmt.SetLocal> assignments() {
        return assignments;
    }

    Variable of(Local local) {
        Variable variable = variables.get(local);
        if (variable == null) {
            variable = new Variable();
            variables.put(local, variable);
        }
        return variable;
    }

    /** Whether both name the same local, or the same field of the object in the same local. */
    static boolean isSamePlace(Expr one, @Nullable Expr other) {
        if (one instanceof Expr.GetField get) {
            return other instanceof Expr.GetField second
                    && get.field() == second.field()
                    && get.object() instanceof Expr.GetLocal
                    && isSamePlace(get.object(), second.object());
        }
        return one instanceof Expr.GetLocal get
                && other instanceof Expr.GetLocal second
                && get.local() == second.local();
    }

    private static boolean isReference(Type type) {
        return !(type instanceof Primitive);
    }

    /** Whatever it does not know to be harmless is an escape. */
    private final class Walk extends Walker {
        private Stmt statement = Stmt.Block.EMPTY;
        private List<Stmt> scope = List.of();
        private int expressionDepth;

        void run() {
            visit(routine.body());
            // A value gets as far as the local that it is put in, and that is known once all later code has been seen.
            expressionDepth = 1;
            for (Declaration next = declarations.poll(); next != null; next = declarations.poll()) {
                statement = next.statement();
                scope = next.scope();
                boolean stays = of(next.declare().local()).reach.endsWithFunction();
                flow(next.declare().value(), stays ? Reach.NAMED : Reach.ESCAPES, null);
            }
        }

        @Override
        public void visit(Stmt next) {
            if (next instanceof Stmt.Block block) {
                visitBlock(block.statements());
            } else if (next instanceof Stmt.Declare declare
                    && isReference(declare.local().type())) {
                of(declare.local()).isDeclared = true;
                of(declare.local()).values.add(declare.value());
                declarations.push(new Declaration(declare, statement, scope));
            } else if (next instanceof Stmt.SetLocal set && set.local().type() instanceof ClassType) {
                assignments.add(set);
                of(set.local()).values.add(set.value());
                of(set.local()).isAssignedInExpression |= expressionDepth > 0;
                flow(set.value(), Reach.ESCAPES, new Expr.GetLocal(set.local()));
            } else if (next instanceof Stmt.SetField set) {
                flow(set.object(), Reach.STAYS, null);
                flow(set.value(), Reach.ESCAPES, new Expr.GetField(set.object(), set.field(), 0));
            } else if (next instanceof Stmt.Evaluate evaluate) {
                flow(evaluate.expr(), Reach.STAYS, null);
            } else if (next instanceof Stmt.Return exit && exit.value() != null) {
                returned.add(exit.value());
                flow(exit.value(), Reach.RETURNED, null);
            } else {
                if (next instanceof Stmt.Construct base) {
                    Variable self = of(routine.definition().parameters().get(0));
                    self.reach = self.reach.and(escapes.ofParameter(base.constructor(), 0));
                }
                visitChildren(next);
            }
        }

        private void visitBlock(List<Stmt> statements) {
            Stmt outer = statement;
            List<Stmt> outerScope = scope;
            for (int i = 0; i < statements.size(); i++) {
                if (expressionDepth == 0) {
                    statement = statements.get(i);
                    scope = statement instanceof Stmt.Declare declare
                                    && isReference(declare.local().type())
                            ? statements.subList(i + 1, statements.size())
                            : List.of();
                }
                visit(statements.get(i));
            }
            statement = outer;
            scope = outerScope;
        }

        @Override
        public void visit(Expr expr) {
            flow(expr, Reach.ESCAPES, null);
        }

        /** A value that only goes back to its own {@code place} stays. */
        private void flow(Expr expr, Reach reach, @Nullable Expr place) {
            Reach own = isSamePlace(expr, place) ? Reach.STAYS : reach;
            expressionDepth++;
            if (expr instanceof Expr.GetLocal get) {
                if (isReference(get.type())) {
                    Variable variable = of(get.local());
                    variable.reach = variable.reach.and(own);
                    variable.reads++;
                }
            } else if (expr instanceof Expr.GetField get) {
                if (get.type() instanceof ClassType) {
                    uses.add(new Use(get, own, statement, scope));
                }
                flow(get.object(), Reach.STAYS, null);
            } else if (expr instanceof Expr.Call call) {
                flowIntoCall(call, reach, place);
            } else {
                flowThrough(expr, reach);
            }
            expressionDepth--;
        }

        private void flowIntoCall(Expr.Call call, Reach result, @Nullable Expr place) {
            for (int i = 0; i < call.arguments().size(); i++) {
                Expr argument = call.arguments().get(i);
                Reach inside = isReference(argument.type()) ? escapes.ofParameter(call.function(), i) : Reach.STAYS;
                if (inside == Reach.RETURNED) {
                    flow(argument, result, place);
                } else {
                    flow(argument, inside, null);
                }
            }
        }

        private void flowThrough(Expr expr, Reach reach) {
            if (expr instanceof Expr.Binary binary && !(binary.left().type() instanceof ArrayType)) {
                flow(binary.left(), Reach.STAYS, null);
                flow(binary.right(), Reach.STAYS, null);
            } else if (expr instanceof Expr.GetElement get) {
                // An array stands for the arrays in it too.
                flow(get.sequence(), get.type() instanceof ArrayType ? reach : Reach.STAYS, null);
                visit(get.index());
            } else if (expr instanceof Expr.Length length) {
                flow(length.sequence(), Reach.STAYS, null);
            } else if (expr instanceof Expr.Cast cast) {
                flow(cast.operand(), reach, null);
            } else {
                if (expr instanceof Expr.ArrayOf) {
                    uses.add(new Use(expr, reach, statement, scope));
                }
                visitChildren(expr);
            }
        }
    }
}
