package org.monkeyc.opt;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.monkeyc.ir.ClassType;
import org.monkeyc.ir.Expr;
import org.monkeyc.ir.Function;
import org.monkeyc.ir.Program;
import org.monkeyc.ir.Stmt;
import org.monkeyc.opt.analysis.CallGraph;
import org.monkeyc.opt.analysis.Routine;

/**
 * Splits a call that has a few possible targets into one call for each. HotSpot inlines a call only while it has seen
 * at most two classes there; after the split that holds for each part. Every part is still a virtual call.
 *
 * <p>The split makes code larger, so it is kept for calls that are likely to be hot: those in loops, and those by which
 * a method recurses through a tree of objects.
 */
final class Dispatch extends CallRewriter {
    /** With more, the chain of tests costs more than the indirect call. */
    private static final int MAX_OVERRIDES = 8;

    /** Keeps a function with many such calls from outgrowing the JIT compiler. */
    private static final int MAX_TESTS_PER_FUNCTION = 48;

    private final Descendants hierarchy;
    private final Map<List<?>, List<Function>> overrides = new HashMap<>();
    private int loopDepth;
    private int tests;

    private Dispatch(CallGraph graph) {
        super(graph);
        hierarchy = new Descendants(graph.program());
    }

    static Program run(CallGraph graph) {
        return new Dispatch(graph).run();
    }

    @Override
    boolean mayChange(Routine routine) {
        tests = 0;
        for (Routine.Site site : routine.sites()) {
            if ((site.loops() > 0 || recurses(routine.function(), site.callee())) && graph.isVirtual(site.callee())) {
                return true;
            }
        }
        return false;
    }

    @Override
    public Stmt rewrite(Stmt statement) {
        int nesting = statement instanceof Stmt.Loop ? 1 : 0;
        loopDepth += nesting;
        Stmt rewritten = super.rewrite(statement);
        loopDepth -= nesting;
        return rewritten;
    }

    @Override
    boolean hasShortcuts(Expr.Call call) {
        Function method = call.function();
        if (!graph.isVirtual(method) || !(loopDepth > 0 || recurses(routine().function(), method))) {
            return false;
        }
        int count = overridesOf(call).size();
        if (count < 2 || count > MAX_OVERRIDES || tests + count > MAX_TESTS_PER_FUNCTION) {
            return false;
        }
        tests += count;
        return true;
    }

    private static boolean recurses(Function enclosing, Function method) {
        return enclosing.kind() == Function.Kind.METHOD
                && enclosing.name().equals(method.name())
                && enclosing.owner().isSubtypeOf(method.owner());
    }

    @Override
    List<Shortcut> shortcuts(Expr.Call call) {
        Expr receiver = call.arguments().get(0);
        List<Shortcut> shortcuts = new ArrayList<>();
        for (Function override : overridesOf(call)) {
            List<Expr> arguments = new ArrayList<>(call.arguments());
            arguments.set(0, new Expr.Cast(override.owner(), receiver));
            shortcuts.add(new Shortcut(
                    new Expr.InstanceOf(receiver, override.owner()), new Expr.Call(override, arguments, call.line())));
        }
        return shortcuts;
    }

    private List<Function> overridesOf(Expr.Call call) {
        ClassType receiver = (ClassType) call.arguments().get(0).type();
        List<?> key = List.of(receiver, call.function());
        List<Function> found = overrides.get(key);
        if (found == null) {
            found = hierarchy.overridesBelow(receiver, call.function());
            overrides.put(key, found);
        }
        return found;
    }
}
