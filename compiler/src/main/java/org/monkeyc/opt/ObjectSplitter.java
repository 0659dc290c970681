package org.monkeyc.opt;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.monkeyc.ir.ClassType;
import org.monkeyc.ir.Expr;
import org.monkeyc.ir.Function;
import org.monkeyc.ir.FunctionDef;
import org.monkeyc.ir.Label;
import org.monkeyc.ir.Local;
import org.monkeyc.ir.Primitive;
import org.monkeyc.ir.Stmt;
import org.monkeyc.ir.Type;
import org.monkeyc.ir.walk.Rewriter;
import org.monkeyc.ir.walk.Symbols;
import org.monkeyc.opt.SplitObjects.Split;
import org.monkeyc.opt.analysis.CallGraph;
import org.monkeyc.opt.analysis.Escapes;
import org.monkeyc.opt.analysis.Reach;
import org.monkeyc.opt.analysis.Routine;

/** One attempt to rewrite a function so that its short-lived objects are {@link SplitObjects}. */
final class ObjectSplitter extends Rewriter {
    /** In statements and expressions. It keeps a function well under the size that HotSpot refuses to compile. */
    static final int MAX_FUNCTION_SIZE = 1600;

    private static final int MAX_CALLEE_SIZE = 160;

    /**
     * For a callee with a loop, in code that runs once. That has room for an enumerator's methods. A larger loop is
     * compiled sooner and better by itself than as a part of a function that is already running.
     */
    private static final int MAX_LOOP_IN_MAIN_SIZE = 60;

    private static final int MAX_DEPTH = 6;

    /** What the caller does with the result of an inlined call. */
    private enum Result {
        DROPPED,
        USED,
        SPLIT
    }

    /** An inlined call. It has an exit if it returns anywhere but at its end. */
    private static final class Frame {
        private final Result wanted;
        private final Object place;
        private final int objectsBefore;
        private @Nullable Label exit;
        private @Nullable Expr value;
        private @Nullable Split object;

        Frame(Result wanted, Object place, int objectsBefore) {
            this.wanted = wanted;
            this.place = place;
            this.objectsBefore = objectsBefore;
        }
    }

    private final Routine routine;
    private final CallGraph graph;
    private final Escapes escapes;
    private final Inlining inlining;
    private final SplitObjects objects;
    private final Map<Local, Split> splits = new HashMap<>();
    private final Set<Local> receivers = new HashSet<>();
    private final Deque<Frame> frames = new ArrayDeque<>();
    private final boolean runsOnce;
    private int size;
    private int line;

    /** Above zero where values may wait on the JVM's stack. HotSpot cannot enter a loop there in mid-run. */
    private int operands;

    ObjectSplitter(Routine routine, CallGraph graph, Escapes escapes, Inlining inlining, SplitObjects objects) {
        this.routine = routine;
        this.graph = graph;
        this.escapes = escapes;
        this.inlining = inlining;
        this.objects = objects;
        this.runsOnce = graph.frequency().runsOnce(routine);
        this.size = routine.size();
        if (routine.function().kind() == Function.Kind.METHOD) {
            receivers.add(routine.definition().parameters().get(0));
        }
    }

    int size() {
        return size;
    }

    @Override
    protected List<Stmt> rewriteStatements(List<Stmt> statements) {
        List<Stmt> out = new ArrayList<>();
        for (Stmt statement : statements) {
            emit(statement, out);
        }
        return out;
    }

    private void emit(Stmt statement, List<Stmt> out) {
        line = statement.line() == 0 ? line : statement.line();
        if (statement instanceof Stmt.Declare declare
                && canSplit(declare.value())
                && escapes.staysIn(declare.local(), routine)) {
            splits.put(declare.local(), split(declare.value(), out));
        } else if (statement instanceof Stmt.SetField set && splitIn(set.object()) != null) {
            out.add(objects.write(split(set.object(), out), set.field(), rewrite(set.value()), line));
        } else if (statement instanceof Stmt.Evaluate evaluate) {
            drop(evaluate.expr(), out);
        } else if (statement instanceof Stmt.Return exit && !frames.isEmpty()) {
            leave(exit.value(), frames.element(), out);
        } else {
            out.add(keep(statement));
        }
    }

    private Stmt keep(Stmt statement) {
        if (statement instanceof Stmt.SetLocal set && splits.get(set.local()) != null) {
            objects.refuse(splits.get(set.local()));
        } else if (statement instanceof Stmt.Loop) {
            objects.noteChange();
        }
        int waiting = statement instanceof Stmt.SetField || statement instanceof Stmt.SetElement ? 1 : 0;
        operands += waiting;
        Stmt kept = rewriteChildren(statement);
        operands -= waiting;
        if (statement instanceof Stmt.SetField) {
            objects.noteChange();
        }
        return kept;
    }

    private void drop(Expr expr, List<Stmt> out) {
        if (expr instanceof Expr.Call call && takesSplit(call, Result.DROPPED)) {
            inline(call, Result.DROPPED, out);
        } else if (!(expr instanceof Expr.GetLocal || expr instanceof Expr.Constant)) {
            out.add(new Stmt.Evaluate(rewrite(expr), line));
        }
    }

    @Override
    public Expr rewrite(Expr expr) {
        Split whole = splitIn(expr);
        if (whole != null) {
            objects.refuse(whole);
            return expr;
        }
        if (expr instanceof Expr.GetField get && canSplit(get.object())) {
            List<Stmt> steps = new ArrayList<>();
            return after(steps, objects.read(split(get.object(), steps), get.field()));
        }
        if (expr instanceof Expr.Call call && call.type() != Primitive.VOID && takesSplit(call, Result.USED)) {
            List<Stmt> steps = new ArrayList<>();
            Expr value = inline(call, Result.USED, steps).value;
            return after(steps, value == null ? Expr.zero(call.type()) : value);
        }
        int outerLine = line;
        operands++;
        Expr kept = rewriteChildren(expr);
        operands--;
        line = outerLine;
        Function callee = Symbols.function(expr);
        if (callee != null && (callee.foreign() == null || graph.hostCalls().mayCallBack(callee))) {
            objects.noteChange();
        }
        return kept;
    }

    private static Expr after(List<Stmt> steps, Expr result) {
        return steps.isEmpty() ? result : new Expr.Sequence(steps, result);
    }

    private @Nullable Split splitIn(Expr expr) {
        if (expr instanceof Expr.Cast cast && cast.operand().type().isSubtypeOf(cast.type())) {
            return splitIn(cast.operand());
        }
        return expr instanceof Expr.GetLocal get ? splits.get(get.local()) : null;
    }

    /** Whether the expression gives an object that is split already, or makes one that can be. */
    private boolean canSplit(Expr expr) {
        if (expr instanceof Expr.New creation) {
            return objects.maySplit(expr.type(), placeOf(creation.constructor(), expr))
                    && creation.arguments().isEmpty()
                    && escapes.ofParameter(creation.constructor(), 0) == Reach.STAYS
                    && canConstruct(creation.constructor());
        }
        if (expr instanceof Expr.Call call) {
            return call.type() instanceof ClassType
                    && objects.maySplit(expr.type(), placeOf(call.function(), expr))
                    && canInline(call.function())
                    && escapes.returnsKnownObjects(call.function())
                    && (escapes.mayReturnFresh(call.function()) || takesSplit(call, Result.SPLIT));
        }
        return splitIn(expr) != null;
    }

    private boolean takesSplit(Expr.Call call, Result wanted) {
        for (int i = 0; i < call.arguments().size(); i++) {
            if (isSplitArgument(call, i, wanted)) {
                return canInline(call.function());
            }
        }
        return false;
    }

    private boolean isSplitArgument(Expr.Call call, int index, Result wanted) {
        if (!canSplit(call.arguments().get(index))) {
            return false;
        }
        Reach reach = escapes.ofParameter(call.function(), index);
        return reach == Reach.STAYS || (reach == Reach.RETURNED && wanted != Result.USED);
    }

    private boolean canInline(Function function) {
        Routine callee = graph.onlyTarget(function);
        return callee != null
                && !callee.has(Routine.Trait.FIXED_IN_PLACE)
                && callee.size()
                        <= (runsOnce && callee.has(Routine.Trait.LOOP) ? MAX_LOOP_IN_MAIN_SIZE : MAX_CALLEE_SIZE)
                && size + callee.size() <= MAX_FUNCTION_SIZE
                && frames.size() < MAX_DEPTH
                && (operands == 0 || !callee.has(Routine.Trait.LOOP))
                && Inlining.hasRoom(function);
    }

    /** Whether it, and each above it, takes no arguments and starts with its base's. */
    private boolean canConstruct(Function constructor) {
        return constructor.owner() == ClassType.OBJECT
                || (canInline(constructor)
                        && constructor.parameters().isEmpty()
                        && codeOf(constructor).body().statements().get(0) instanceof Stmt.Construct base
                        && canConstruct(base.constructor()));
    }

    private Routine codeOf(Function function) {
        return Objects.requireNonNull(graph.onlyTarget(function));
    }

    /** The same in each attempt, although the code of callees is copied afresh. */
    private Object placeOf(Function callee, Expr call) {
        return List.of(callee, lineOf(call));
    }

    private int lineOf(Expr call) {
        return call.line() == 0 ? line : call.line();
    }

    private Split split(Expr expr, List<Stmt> out) {
        if (expr instanceof Expr.New creation) {
            Object place = placeOf(creation.constructor(), expr);
            Split object = objects.make(expr.type(), place, line, out);
            construct(object, creation.constructor(), lineOf(expr), out);
            return object;
        }
        if (!(expr instanceof Expr.Call call)) {
            return Objects.requireNonNull(splitIn(expr));
        }
        Frame frame = inline(call, Result.SPLIT, out);
        if (frame.object == null) {
            frame.object = objects.make(call.type(), frame.place, line, out);
            objects.refuse(frame.object);
        }
        objects.adopt(frame.object, frame.objectsBefore, frame.place);
        return frame.object;
    }

    private void construct(Split object, Function constructor, int callLine, List<Stmt> out) {
        if (constructor.owner() != ClassType.OBJECT) {
            FunctionDef copy = copy(constructor, callLine);
            List<Stmt> statements = Objects.requireNonNull(copy.body()).statements();
            Stmt.Construct base = (Stmt.Construct) statements.get(0);
            splits.put(copy.parameters().get(0), object);
            construct(object, base.constructor(), base.line(), out);
            run(statements.subList(1, statements.size()), new Frame(Result.DROPPED, object, 0), Primitive.VOID, out);
        }
    }

    private FunctionDef copy(Function function, int callLine) {
        size += codeOf(function).size();
        return inlining.copy(codeOf(function), callLine);
    }

    private Frame inline(Expr.Call call, Result wanted, List<Stmt> out) {
        Frame frame = new Frame(wanted, placeOf(call.function(), call), objects.count());
        FunctionDef copy = copy(call.function(), lineOf(call));
        List<Local> parameters = copy.parameters();
        for (int i = 0; i < parameters.size(); i++) {
            Expr argument = call.arguments().get(i);
            if (isSplitArgument(call, i, wanted)) {
                splits.put(parameters.get(i), split(argument, out));
            } else {
                out.add(new Stmt.Declare(parameters.get(i), rewrite(argument), line));
            }
        }
        if (call.function().kind() == Function.Kind.METHOD && !splits.containsKey(parameters.get(0))) {
            if (!isReceiver(call.arguments().get(0))) {
                out.add(Inlining.trapIfNull(parameters.get(0), call, line));
            }
            receivers.add(parameters.get(0));
        }
        run(Objects.requireNonNull(copy.body()).statements(), frame, call.type(), out);
        return frame;
    }

    private boolean isReceiver(Expr expr) {
        return expr instanceof Expr.GetLocal get && receivers.contains(get.local()) && splitIn(expr) == null;
    }

    private void run(List<Stmt> code, Frame frame, Type type, List<Stmt> out) {
        int callerLine = line;
        List<Stmt> statements = Inlining.straighten(code);
        frames.push(frame);
        if (Inlining.returnsEarly(statements)) {
            Label exit = new Label();
            frame.exit = exit;
            if (frame.wanted == Result.SPLIT) {
                frame.object = objects.make(type, frame.place, line, out);
            } else if (frame.wanted == Result.USED) {
                Local result = Local.temporary(type);
                out.add(new Stmt.Declare(result, Expr.zero(type), line));
                frame.value = new Expr.GetLocal(result);
            }
            List<Stmt> body = rewriteStatements(statements);
            body.add(new Stmt.Break(exit, callerLine));
            out.add(new Stmt.Loop(exit, Expr.Constant.TRUE, new Stmt.Block(body), Stmt.Block.EMPTY, callerLine));
            if (frame.object != null) {
                objects.finish(frame.object);
            }
        } else {
            out.addAll(rewriteStatements(statements));
        }
        frames.pop();
        line = callerLine;
        // What follows without a line of its own belongs to the caller again.
        out.add(new Stmt.Evaluate(Expr.Constant.TRUE, callerLine));
    }

    private void leave(@Nullable Expr value, Frame frame, List<Stmt> out) {
        if (value != null && frame.wanted == Result.DROPPED) {
            drop(value, out);
        } else if (value != null && frame.wanted == Result.SPLIT) {
            giveSplit(value, frame, out);
        } else if (value != null && frame.exit != null) {
            Local result = ((Expr.GetLocal) Objects.requireNonNull(frame.value)).local();
            out.add(new Stmt.SetLocal(result, rewrite(value), line));
        } else if (value != null) {
            frame.value = rewrite(value);
        }
        if (frame.exit != null) {
            out.add(new Stmt.Break(frame.exit, line));
        }
    }

    private void giveSplit(Expr value, Frame frame, List<Stmt> out) {
        Split result = frame.object;
        if (result == null) {
            frame.object = canSplit(value) ? split(value, out) : null;
        } else if (canSplit(value)) {
            objects.copy(split(value, out), result, frame.objectsBefore, line, out);
        } else if (isReceiver(value)) {
            objects.copy(value, result, line, out);
        } else {
            objects.refuse(result);
        }
    }
}
