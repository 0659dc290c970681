package org.monkeyc.opt;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.monkeyc.ir.Expr;
import org.monkeyc.ir.Function;
import org.monkeyc.ir.Primitive;
import org.monkeyc.ir.Program;
import org.monkeyc.ir.Stmt;
import org.monkeyc.opt.analysis.CallGraph;
import org.monkeyc.opt.analysis.Routine;

/**
 * Puts a chain of cheap tests in front of an operation that HotSpot cannot make cheap: a call that it will not inline,
 * or a test for an interface. {@link ClassTests} and {@link EarlyReturns} know the tests.
 *
 * <p>This makes code larger, so it is kept for calls that are likely to be hot: those in loops, and those that recurse.
 */
final class Shortcuts extends RoutinePass {
    /** When the test holds, the outcome stands for the operation. Null means that there is nothing to do. */
    record Shortcut(Expr test, @Nullable Expr outcome) {}

    /** Keeps a function with many such calls from outgrowing the JIT compiler. */
    private static final int MAX_TESTS_PER_FUNCTION = 48;

    private final ClassTests classes;
    private final EarlyReturns returns;
    private int loopDepth;
    private int tests;

    private Shortcuts(CallGraph graph) {
        super(graph);
        classes = new ClassTests(graph.program());
        returns = new EarlyReturns(graph);
    }

    static Program run(CallGraph graph) {
        return new Shortcuts(graph).run();
    }

    @Override
    boolean mayChange(Routine routine) {
        tests = 0;
        for (Routine.Site site : routine.sites()) {
            Function callee = site.callee();
            if ((site.loops() > 0 || recurses(routine.function(), callee))
                    && (graph.isVirtual(callee) || returns.countIn(callee) > 0)) {
                return true;
            }
        }
        return routine.has(Routine.Trait.INTERFACE_TEST);
    }

    private static boolean recurses(Function caller, Function callee) {
        return caller == callee
                || (caller.kind() == Function.Kind.METHOD
                        && caller.name().equals(callee.name())
                        && caller.owner().isSubtypeOf(callee.owner()));
    }

    @Override
    public Expr rewrite(Expr original) {
        Expr expr = rewriteChildren(original);
        if (expr instanceof Expr.InstanceOf test && classes.areFewIn(test.tested())) {
            Temporaries temporaries = new Temporaries();
            Expr object = temporaries.saveAll(List.of(test.operand())).get(0);
            return temporaries.before(classes.fitsAny(object, test.tested()));
        }
        if (expr instanceof Expr.TryCast cast && classes.areFewIn(cast.type())) {
            Temporaries temporaries = new Temporaries();
            Expr object = temporaries.saveAll(List.of(cast.operand())).get(0);
            return temporaries.before(chain(classes.casts(object, cast.type()), Expr.zero(cast.type())));
        }
        if (expr instanceof Expr.Call call && call.type() != Primitive.VOID && takesShortcuts(call)) {
            Temporaries temporaries = new Temporaries();
            Expr.Call plain = new Expr.Call(call.function(), temporaries.saveAll(call.arguments()), call.line());
            return temporaries.before(chain(shortcutsOf(plain), plain));
        }
        return expr;
    }

    private static Expr chain(List<Shortcut> shortcuts, Expr last) {
        Expr chain = last;
        for (int i = shortcuts.size() - 1; i >= 0; i--) {
            Shortcut shortcut = shortcuts.get(i);
            chain = new Expr.Conditional(
                    last.type(), shortcut.test(), Objects.requireNonNull(shortcut.outcome()), chain);
        }
        return chain;
    }

    @Override
    public Stmt rewrite(Stmt original) {
        int nesting = original instanceof Stmt.Loop ? 1 : 0;
        loopDepth += nesting;
        Stmt statement = rewriteChildren(original);
        loopDepth -= nesting;
        if (!(statement instanceof Stmt.Evaluate evaluate && evaluate.expr() instanceof Expr.Call call)
                || call.type() != Primitive.VOID
                || !takesShortcuts(call)) {
            return statement;
        }
        int line = evaluate.line();
        Temporaries temporaries = new Temporaries();
        Expr.Call plain = new Expr.Call(call.function(), temporaries.saveAll(call.arguments()), call.line());
        List<Shortcut> shortcuts = shortcutsOf(plain);
        Stmt chain = new Stmt.Evaluate(plain, line);
        for (int i = shortcuts.size() - 1; i >= 0; i--) {
            Expr outcome = shortcuts.get(i).outcome();
            Stmt.Block then = outcome == null ? Stmt.Block.EMPTY : Stmt.Block.of(new Stmt.Evaluate(outcome, line));
            chain = new Stmt.If(shortcuts.get(i).test(), then, Stmt.Block.of(chain), line);
        }
        return temporaries.before(chain, line);
    }

    /** Asked once for each call. */
    private boolean takesShortcuts(Expr.Call call) {
        Function callee = call.function();
        if (loopDepth == 0 && !recurses(routine().function(), callee)) {
            return false;
        }
        int count = graph.isVirtual(callee) ? classes.countFor(call) : returns.countIn(callee);
        if (count == 0 || tests + count > MAX_TESTS_PER_FUNCTION) {
            return false;
        }
        tests += count;
        return true;
    }

    /** The arguments of this call are locals and constants, and may be used any number of times. */
    private List<Shortcut> shortcutsOf(Expr.Call call) {
        return graph.isVirtual(call.function()) ? classes.calls(call) : returns.before(call);
    }
}
