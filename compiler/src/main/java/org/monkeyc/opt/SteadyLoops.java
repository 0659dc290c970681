package org.monkeyc.opt;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.monkeyc.ir.ClassType;
import org.monkeyc.ir.Expr;
import org.monkeyc.ir.Field;
import org.monkeyc.ir.Function;
import org.monkeyc.ir.FunctionDef;
import org.monkeyc.ir.Intrinsic;
import org.monkeyc.ir.Local;
import org.monkeyc.ir.Program;
import org.monkeyc.ir.Stmt;
import org.monkeyc.ir.Type;
import org.monkeyc.ir.walk.Rewriter;
import org.monkeyc.opt.analysis.CallGraph;
import org.monkeyc.opt.analysis.Effects;
import org.monkeyc.opt.analysis.Region;
import org.monkeyc.opt.analysis.Routine;

/**
 * Gives a loop over a packed list a walker that only counts through the array, if nothing in the loop can change a
 * list of that type. The usual walker has to look for edits at each step. See {@link Intrinsic#START_STEADY_WALK}.
 * Any other such loop is made to tell its walker when it is left early, so that the list can stop noting edits for it.
 */
final class SteadyLoops extends RoutinePass {
    /** Each type of list costs a sweep of the call graph. */
    private static final int MAX_LIST_TYPES = 64;

    private final Map<Type, Routine> starts = new HashMap<>();
    private final Map<Type, Function> ends = new HashMap<>();
    private final Map<Type, Effects> changes = new HashMap<>();
    private final Map<Local, Local> walkers = new HashMap<>();

    private SteadyLoops(CallGraph graph) {
        super(graph);
    }

    static Program run(CallGraph graph) {
        SteadyLoops pass = new SteadyLoops(graph);
        for (Routine routine : graph.routines()) {
            if (routine.function().intrinsic() == Intrinsic.START_STEADY_WALK && isOffered(routine)) {
                pass.starts.put(routine.function().parameters().get(0), routine);
            } else if (routine.function().intrinsic() == Intrinsic.END_WALK) {
                pass.ends.put(routine.function().owner(), routine.function());
            }
        }
        return pass.starts.isEmpty() ? graph.program() : pass.run();
    }

    @Override
    boolean mayChange(Routine routine) {
        for (Routine.Site site : routine.sites()) {
            if (site.callee().intrinsic() == Intrinsic.START_WALK) {
                return true;
            }
        }
        return false;
    }

    private static boolean isOffered(Routine start) {
        return Inlining.straighten(start.body().statements()).get(0) instanceof Stmt.Return exit
                && exit.value() instanceof Expr.Call;
    }

    @Override
    protected List<Stmt> rewriteStatements(List<Stmt> statements) {
        // EachIn is a block of these two, and only calls methods of its temporary.
        if (statements.size() != 2
                || !(statements.get(0) instanceof Stmt.Declare declare && declare.value() instanceof Expr.Call call)
                || !declare.local().isTemporary()
                || !(statements.get(1) instanceof Stmt.Loop loop)
                || !walksPackedList(call.function())) {
            return super.rewriteStatements(statements);
        }
        if (!isSteady(call.function(), loop)) {
            return List.of(rewrite(declare), endingEarly(rewrite(loop), declare));
        }
        Function start =
                Objects.requireNonNull(starts.get(call.function().owner())).function();
        Local list = Local.temporary(call.function().owner());
        Local walker = Local.temporary(start.result());
        walkers.put(declare.local(), walker);
        int line = declare.line();
        return List.of(
                new Stmt.Declare(list, rewrite(call.arguments().get(0)), line),
                Inlining.trapIfNull(list, call, line),
                new Stmt.Declare(walker, new Expr.Call(start, List.of(new Expr.GetLocal(list)), call.line()), line),
                rewrite(loop));
    }

    @Override
    public Expr rewrite(Expr expr) {
        if (expr instanceof Expr.Call call
                && call.arguments().size() == 1
                && call.arguments().get(0) instanceof Expr.GetLocal get
                && walkers.get(get.local()) != null) {
            Local walker = walkers.get(get.local());
            return new Expr.Call(
                    twinOf(call.function(), walker.type()), List.of(new Expr.GetLocal(walker)), call.line());
        }
        return rewriteChildren(expr);
    }

    private Function twinOf(Function method, Type walker) {
        for (FunctionDef candidate :
                Objects.requireNonNull(graph.definitionOf(walker)).functions()) {
            if (candidate.function().sourceName().equals(method.sourceName())) {
                return candidate.function();
            }
        }
        throw new IllegalStateException(walker + " lacks " + method.name());
    }

    private Stmt endingEarly(Stmt loop, Stmt.Declare walker) {
        Function method = ends.get(((ClassType) walker.local().type()).base());
        Stmt end = new Stmt.Evaluate(
                new Expr.Call(Objects.requireNonNull(method), List.of(new Expr.GetLocal(walker.local())), 0),
                walker.line());
        Stmt ending = new Rewriter() {
            @Override
            public Stmt rewrite(Stmt statement) {
                if (!(statement instanceof Stmt.Return exit)) {
                    return rewriteChildren(statement);
                }
                Temporaries temporaries = new Temporaries();
                Expr result = exit.value() == null ? null : temporaries.save(exit.value());
                return temporaries.before(Stmt.Block.of(end, new Stmt.Return(result, exit.line())), exit.line());
            }
        }.rewrite(loop);
        return new Region(((Stmt.Loop) loop).body()).left().isEmpty() ? ending : Stmt.Block.of(ending, end);
    }

    private boolean walksPackedList(Function method) {
        return method.intrinsic() == Intrinsic.START_WALK
                && starts.containsKey(method.owner())
                && graph.onlyTarget(method) != null;
    }

    private boolean isSteady(Function usual, Stmt.Loop loop) {
        Routine start = Objects.requireNonNull(starts.get(usual.owner()));
        if (!changes.containsKey(usual.owner()) && changes.size() < MAX_LIST_TYPES) {
            changes.put(usual.owner(), new Effects(graph, contentsOf(start, usual.result())));
        }
        Effects effects = changes.get(usual.owner());
        return effects != null && !effects.mayAssign(loop);
    }

    /** The fields of the list's storage, but for those in which the usual walker keeps its own accounts. */
    private Set<Field> contentsOf(Routine start, Type usualWalker) {
        Set<Field> contents = new HashSet<>();
        for (Field field : Objects.requireNonNull(
                        graph.definitionOf(start.reads().get(0).type()))
                .fields()) {
            boolean isAccount = false;
            for (Routine.Store store : graph.storesTo(field)) {
                isAccount |= usualWalker.isSubtypeOf(store.routine().function().owner());
            }
            if (!isAccount) {
                contents.add(field);
            }
        }
        return contents;
    }
}
