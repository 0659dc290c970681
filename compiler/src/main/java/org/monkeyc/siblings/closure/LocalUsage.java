package org.monkeyc.siblings.closure;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.monkeyc.ir.Expr;
import org.monkeyc.ir.Function;
import org.monkeyc.ir.FunctionDef;
import org.monkeyc.ir.Local;
import org.monkeyc.ir.Stmt;
import org.monkeyc.ir.walk.Walker;

/** Where each local of a nested program is declared, used and assigned. */
final class LocalUsage extends Walker {
    /**
     * The declaration of a local.
     *
     * @param block where its life ends
     * @param isRepeated whether a loop around it makes it anew
     * @param closureOf the routine whose closure it starts as, if any
     */
    record Home(
            NestedFunction routine,
            Stmt.Block block,
            boolean isRepeated,
            @Nullable NestedFunction closureOf) {}

    /** A read of a local, perhaps only as the first argument of that function, or a write from a nested routine. */
    record Use(NestedFunction user, Local local, @Nullable Function callee) {}

    private final NestedProgram program;
    private final Map<Local, Home> homes = new HashMap<>();
    private final Set<Local> assigned = new HashSet<>();
    private final List<Use> uses = new ArrayList<>();
    private NestedFunction routine;
    private Stmt.Block block = Stmt.Block.EMPTY;
    private int loops;

    private LocalUsage(NestedProgram program) {
        this.program = program;
        this.routine = program.topLevel();
    }

    static LocalUsage of(NestedProgram program) {
        LocalUsage usage = new LocalUsage(program);
        for (NestedFunction routine : program.routines()) {
            usage.routine = routine;
            usage.homes.put(routine.self(), new Home(routine, Stmt.Block.EMPTY, false, routine));
            usage.visitFunctions(routine.functions());
            usage.visitFunctions(routine.methods());
        }
        return usage;
    }

    List<Use> uses() {
        return uses;
    }

    Home home(Local local) {
        return Objects.requireNonNull(homes.get(local));
    }

    boolean isAssigned(Local local) {
        return assigned.contains(local);
    }

    /** The version of a routine that a call is sure to reach, given the local that is its first argument, if one is. */
    @Nullable
    Function directTarget(Function callee, @Nullable Local closure) {
        if (program.ownerOf(callee) != null) {
            return callee;
        }
        NestedFunction known =
                closure == null || isAssigned(closure) ? null : home(closure).closureOf();
        return known == null ? null : known.behind(callee);
    }

    static @Nullable Local firstArgument(Expr.Call call) {
        return !call.arguments().isEmpty() && call.arguments().get(0) instanceof Expr.GetLocal get ? get.local() : null;
    }

    private void visitFunctions(List<FunctionDef> functions) {
        for (FunctionDef function : functions) {
            Stmt.Block body = Objects.requireNonNull(function.body());
            for (Local parameter : function.parameters()) {
                homes.put(parameter, new Home(routine, body, false, null));
            }
            visit(body);
        }
    }

    @Override
    public void visit(Stmt statement) {
        Stmt.Block outer = block;
        int outerLoops = loops;
        if (statement instanceof Stmt.Block inner) {
            block = inner;
        } else if (statement instanceof Stmt.Loop) {
            loops++;
        } else if (statement instanceof Stmt.Declare declare) {
            homes.put(declare.local(), new Home(routine, block, loops > 0, program.madeBy(declare.value())));
        } else if (statement instanceof Stmt.SetLocal set) {
            assigned.add(set.local());
            if (home(set.local()).routine() != routine) {
                uses.add(new Use(routine, set.local(), null));
            }
        }
        visitChildren(statement);
        block = outer;
        loops = outerLoops;
    }

    @Override
    public void visit(Expr expr) {
        if (expr instanceof Expr.GetLocal get) {
            uses.add(new Use(routine, get.local(), null));
        } else if (expr instanceof Expr.Call call && firstArgument(call) != null) {
            uses.add(new Use(routine, Objects.requireNonNull(firstArgument(call)), call.function()));
            for (Expr argument : call.arguments().subList(1, call.arguments().size())) {
                visit(argument);
            }
        } else {
            visitChildren(expr);
        }
    }
}
