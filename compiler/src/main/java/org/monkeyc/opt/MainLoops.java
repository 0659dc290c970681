package org.monkeyc.opt;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.monkeyc.ir.ClassDef;
import org.monkeyc.ir.ClassType;
import org.monkeyc.ir.Expr;
import org.monkeyc.ir.Field;
import org.monkeyc.ir.Function;
import org.monkeyc.ir.FunctionDef;
import org.monkeyc.ir.Local;
import org.monkeyc.ir.Primitive;
import org.monkeyc.ir.Program;
import org.monkeyc.ir.Stmt;
import org.monkeyc.ir.Type;
import org.monkeyc.ir.walk.Walker;
import org.monkeyc.opt.analysis.CallGraph;
import org.monkeyc.opt.analysis.Routine;

/**
 * Gives a function of its own to each loop inside an outermost loop of code that runs once, such as Main. HotSpot
 * compiles a running function from the loop that it is in, so it would compile the whole outer loop afresh for each of
 * them. The new functions bear the old one's name, and a trace leaves out their calls.
 */
final class MainLoops extends RoutinePass {
    /** With more, passing them could cost more than a short loop does. */
    private static final int MAX_LOCALS = 24;

    private final Map<ClassType, ClassDef> additions = new HashMap<>();
    private int depth;

    private MainLoops(CallGraph graph) {
        super(graph);
    }

    static Program run(CallGraph graph) {
        MainLoops pass = new MainLoops(graph);
        Program program = pass.run();
        return program.withMembers(pass.additions.values());
    }

    @Override
    boolean mayChange(Routine routine) {
        return routine.has(Routine.Trait.NESTED_LOOP)
                && !routine.has(Routine.Trait.FIXED_IN_PLACE)
                && routine.function().kind() != Function.Kind.CONSTRUCTOR
                && graph.frequency().runsOnce(routine);
    }

    @Override
    public Expr rewrite(Expr expr) {
        return expr;
    }

    @Override
    public Stmt rewrite(Stmt statement) {
        if (depth == 1 && isLoop(statement)) {
            Needs needs = new Needs();
            needs.visit(statement);
            if (!needs.jumpsOut && needs.used.size() <= MAX_LOCALS) {
                return outline(statement, needs);
            }
        }
        int nesting = statement instanceof Stmt.Loop ? 1 : 0;
        depth += nesting;
        Stmt rewritten = rewriteChildren(statement);
        depth -= nesting;
        return rewritten;
    }

    /** A For is a block of its counter and its loop. An inlined call is a loop that ends in a jump, and is none. */
    private static boolean isLoop(Stmt statement) {
        if (statement instanceof Stmt.Loop loop) {
            return !(lastOf(loop.body()) instanceof Stmt.Break);
        }
        if (!(statement instanceof Stmt.Block block && lastOf(block) instanceof Stmt.Loop loop && isLoop(loop))) {
            return false;
        }
        return block.statements().get(0) instanceof Stmt.Declare first && first.line() == loop.line();
    }

    private static Stmt lastOf(Stmt.Block block) {
        return block.statements().isEmpty()
                ? block
                : block.statements().get(block.statements().size() - 1);
    }

    /** The locals go in as arguments. Those that change come back through globals, as only one thread is ever here. */
    private Stmt outline(Stmt loop, Needs needs) {
        Function whole = routine().function();
        ClassType owner = whole.owner();
        additions.putIfAbsent(owner, new ClassDef(owner, new ArrayList<>(), new ArrayList<>()));
        ClassDef added = Objects.requireNonNull(additions.get(owner));
        List<Type> types = new ArrayList<>();
        List<Expr> arguments = new ArrayList<>();
        List<Stmt> inside = new ArrayList<>(List.of(loop));
        List<Stmt> outside = new ArrayList<>();
        for (Local local : needs.used) {
            types.add(local.type());
            arguments.add(new Expr.GetLocal(local));
            if (needs.assigned.contains(local)) {
                Field result = new Field(owner, local.name() + "#result", local.type(), true, whole.span(), null);
                added.fields().add(result);
                inside.add(new Stmt.SetGlobal(result, new Expr.GetLocal(local), 0));
                outside.add(new Stmt.SetLocal(local, new Expr.GetGlobal(result), 0));
            }
        }
        Function piece =
                new Function(Function.Kind.STATIC, owner, whole.name(), types, Primitive.VOID, whole.span(), null);
        added.functions().add(new FunctionDef(piece, new ArrayList<>(needs.used), new Stmt.Block(inside)));
        outside.add(0, new Stmt.Evaluate(new Expr.Call(piece, arguments, Expr.Call.HIDDEN), 0));
        return new Stmt.Block(outside);
    }

    /** What some code needs of the function around it. */
    private static final class Needs extends Walker {
        private final Set<Local> used = new LinkedHashSet<>();
        private final Set<Local> assigned = new HashSet<>();
        private final Set<Object> own = new HashSet<>();
        private boolean jumpsOut;

        @Override
        public void visit(Stmt statement) {
            if (statement instanceof Stmt.Declare declare) {
                own.add(declare.local());
            } else if (statement instanceof Stmt.Loop loop) {
                own.add(loop.label());
            } else if (statement instanceof Stmt.SetLocal set) {
                use(set.local());
                assigned.add(set.local());
            }
            jumpsOut |= statement instanceof Stmt.Return
                    || (statement instanceof Stmt.Break exit && !own.contains(exit.loop()))
                    || (statement instanceof Stmt.Continue next && !own.contains(next.loop()));
            visitChildren(statement);
        }

        @Override
        public void visit(Expr expr) {
            if (expr instanceof Expr.GetLocal get) {
                use(get.local());
            }
            visitChildren(expr);
        }

        private void use(Local local) {
            if (!own.contains(local)) {
                used.add(local);
            }
        }
    }
}
