package org.monkeyc.opt.analysis;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.monkeyc.ir.ClassType;
import org.monkeyc.ir.Expr;
import org.monkeyc.ir.Field;
import org.monkeyc.ir.Function;
import org.monkeyc.ir.FunctionDef;
import org.monkeyc.ir.Intrinsic;
import org.monkeyc.ir.Stmt;
import org.monkeyc.ir.walk.Symbols;
import org.monkeyc.ir.walk.Walker;

/**
 * When globals are read and assigned. A run is a row of moments: the statements of the initialiser and of the main
 * function, and in their place those of each function that only one such statement calls. All other code runs between
 * the first moment that can reach it and the last. What the host calls may run at any time after its object is made.
 */
public final class Timeline {
    /** Later than every moment. */
    public static final int NEVER = Integer.MAX_VALUE;

    private final CallGraph graph;
    private final boolean[] isUnfolded;
    private final int[] earliest;
    private final int[] latest;

    /** What each moment calls. */
    private final List<List<CallGraph.Node>> calls = new ArrayList<>();

    /** The methods that the host may call once their class has an object. */
    private final Map<ClassType, List<CallGraph.Node>> offeredToHost = new HashMap<>();

    private final IdentityHashMap<Expr, Integer> readMoments = new IdentityHashMap<>();
    private final Map<Field, List<Integer>> reads = new HashMap<>();
    private final Map<Field, Integer> firstReads = new HashMap<>();
    private final Map<Field, Integer> lastStores = new HashMap<>();
    private final Map<Field, Expr> finalValues = new HashMap<>();
    private final Deque<CallGraph.Node> waiting = new ArrayDeque<>();
    private final Moment moment = new Moment();
    private CallGraph.@Nullable Node gameStart;
    private @Nullable ClassType game;

    public Timeline(CallGraph graph) {
        this.graph = graph;
        int count = graph.nodes().size();
        isUnfolded = new boolean[count];
        earliest = new int[count];
        latest = new int[count];
        Arrays.fill(earliest, -1);
        Arrays.fill(latest, -1);
        unfoldRoot(graph.program().initialiser());
        unfoldRoot(Objects.requireNonNull(graph.program().main()));
        addGameStart();
        findOffersToHost();
        dateRoutines();
        for (Routine routine : graph.routines()) {
            int number = routine.node.number;
            if (!isUnfolded[number] && earliest[number] >= 0) {
                dateAccesses(routine, earliest[number], latest[number]);
            }
        }
    }

    /** The last moment at which a global may be assigned: -1 if there is none, and NEVER if that has no end. */
    public int lastStore(Field global) {
        return global.isExposed() || global.foreign() != null ? NEVER : lastStores.getOrDefault(global, -1);
    }

    /** The first moment at which this read, which is in that routine, may happen. */
    public int earliest(Expr.GetGlobal read, Routine routine) {
        int number = routine.node.number;
        return isUnfolded[number] ? readMoments.getOrDefault(read, -1) : earliest[number];
    }

    /** No read in the routine that is sure to follow the global's last store is earlier. NEVER if it has none. */
    public int firstSettledRead(Field global, Routine routine) {
        int number = routine.node.number;
        for (int when : isUnfolded[number] ? reads.getOrDefault(global, List.of()) : List.of(earliest[number])) {
            if (when > lastStore(global)) {
                return when;
            }
        }
        return NEVER;
    }

    /** The expression whose value every read of a global gives, if there is one. It is evaluated once, before them. */
    public @Nullable Expr onlyValue(Field global) {
        int last = lastStore(global);
        if (last >= firstReads.getOrDefault(global, NEVER)) {
            return null;
        }
        return last < 0 ? Expr.zero(global.type()) : finalValues.get(global);
    }

    /** Two more moments follow the main function: a game's start, and all that the host calls of it later. */
    private void addGameStart() {
        for (Routine routine : graph.routines()) {
            if (routine.function().intrinsic() == Intrinsic.START_GAME) {
                List<CallGraph.Node> play = new ArrayList<>();
                for (FunctionDef member : Objects.requireNonNull(
                                graph.definitionOf(routine.function().owner()))
                        .functions()) {
                    CallGraph.Node node = graph.nodeOf(member.function());
                    if (node.isCalledByHost && member.function() != routine.function()) {
                        play.add(node);
                    }
                }
                gameStart = routine.node;
                calls.add(List.of(gameStart));
                calls.add(play);
                game = routine.function().owner();
            }
        }
    }

    private void unfoldRoot(Function root) {
        List<Routine.Site> sites = graph.allCallsOf(root);
        Routine routine = graph.onlyTarget(root);
        if (routine != null && sites != null && sites.isEmpty() && !isUnfolded[graph.nodeOf(root).number]) {
            unfold(routine, true);
        } else {
            calls.add(List.of(graph.nodeOf(root)));
        }
    }

    private void unfold(Routine routine, boolean isCertain) {
        isUnfolded[routine.node.number] = true;
        unfold(routine.body(), isCertain);
    }

    /** Gives whether what follows the statement is certain to run, if the program gets that far. */
    private boolean unfold(Stmt statement, boolean isCertain) {
        if (statement instanceof Stmt.Block block) {
            boolean goesOn = isCertain;
            for (Stmt inner : block.statements()) {
                goesOn = unfold(inner, goesOn);
            }
            return goesOn;
        }
        if (statement instanceof Stmt.SetGlobal set) {
            unfold(set.value(), isCertain);
            store(set.field(), moment.begin(), isCertain ? set.value() : null);
        } else if (statement instanceof Stmt.Evaluate evaluate) {
            unfold(evaluate.expr(), isCertain);
        } else if (statement instanceof Stmt.Declare declare) {
            unfold(declare.value(), isCertain);
        } else {
            moment.begin();
            moment.visit(statement);
            return isCertain && !moment.returns;
        }
        return isCertain;
    }

    private void unfold(Expr expr, boolean isCertain) {
        if (expr instanceof Expr.Call call) {
            Routine target = graph.onlyTarget(call.function());
            List<Routine.Site> sites = target == null ? null : graph.allCallsOf(call.function());
            if (target != null && sites != null && sites.size() == 1 && !isRoot(call.function())) {
                for (Expr argument : call.arguments()) {
                    unfold(argument, isCertain);
                }
                unfold(target, isCertain);
                return;
            }
        }
        if (!(expr instanceof Expr.Constant)) {
            moment.begin();
            moment.visit(expr);
        }
    }

    private boolean isRoot(Function function) {
        return function == graph.program().main() || function == graph.program().initialiser();
    }

    private void store(Field global, int when, @Nullable Expr certainValue) {
        if (when >= lastStores.getOrDefault(global, -1)) {
            lastStores.put(global, when);
            if (certainValue == null) {
                finalValues.remove(global);
            } else {
                finalValues.put(global, certainValue);
            }
        }
    }

    private void read(Field global, int when) {
        firstReads.put(global, Math.min(when, firstReads.getOrDefault(global, NEVER)));
    }

    private void dateRoutines() {
        for (CallGraph.Node node : graph.nodes()) {
            if (node.isCalledByHost && node != gameStart) {
                spread(node, NEVER, latest);
            }
            if (isMadeByHost(node)) {
                spread(node, NEVER, latest);
                spread(node, 0, earliest);
            }
        }
        for (int when = 0; when < calls.size(); when++) {
            int mirrored = calls.size() - 1 - when;
            for (CallGraph.Node node : calls.get(when)) {
                spread(node, when, earliest);
            }
            for (CallGraph.Node node : calls.get(mirrored)) {
                spread(node, mirrored, latest);
            }
        }
    }

    private void findOffersToHost() {
        for (Routine routine : graph.routines()) {
            if (routine.node.isCalledByHost && routine.function().owner() != game) {
                ClassType owner = routine.function().owner();
                offeredToHost.putIfAbsent(owner, new ArrayList<>());
                Objects.requireNonNull(offeredToHost.get(owner)).add(routine.node);
            }
        }
    }

    private boolean isMadeByHost(CallGraph.Node node) {
        if (node.constructed == null || node.routine == null) {
            return false;
        }
        for (Field field :
                Objects.requireNonNull(graph.definitionOf(node.constructed)).fields()) {
            if (field.isExposed() && !field.isStatic()) {
                return true;
            }
        }
        return false;
    }

    /** Dates all that a node leads to and that has no date yet. */
    private void spread(CallGraph.Node start, int when, int[] dates) {
        for (CallGraph.Node node = start; node != null; node = waiting.poll()) {
            if (dates[node.number] < 0) {
                dates[node.number] = when;
                for (int i = 0; i < node.callees.size(); i++) {
                    CallGraph.Node callee = node.callees.get(i);
                    if (callee != null && dates[callee.number] < 0) {
                        waiting.add(callee);
                    }
                }
                if (node.constructed != null && node.routine != null) {
                    for (CallGraph.Node method : offeredToHost.getOrDefault(node.constructed, List.of())) {
                        waiting.add(method);
                    }
                }
            }
        }
    }

    private void dateAccesses(Routine routine, int first, int last) {
        for (Field field : routine.reads) {
            if (field.isStatic()) {
                read(field, first);
            }
        }
        for (Routine.Store store : routine.stores) {
            if (store.field().isStatic()) {
                store(store.field(), last, null);
            }
        }
    }

    /** Notes what the code of one moment does. */
    private final class Moment extends Walker {
        private boolean returns;
        private int now;

        int begin() {
            returns = false;
            now = calls.size();
            calls.add(new ArrayList<>(0));
            return now;
        }

        @Override
        public void visit(Stmt statement) {
            returns |= statement instanceof Stmt.Return;
            if (statement instanceof Stmt.SetGlobal set) {
                store(set.field(), now, null);
            }
            call(Symbols.function(statement));
            visitChildren(statement);
        }

        @Override
        public void visit(Expr expr) {
            if (expr instanceof Expr.GetGlobal get) {
                readMoments.putIfAbsent(get, now);
                reads.putIfAbsent(get.field(), new ArrayList<>());
                Objects.requireNonNull(reads.get(get.field())).add(now);
                read(get.field(), now);
            }
            call(Symbols.function(expr));
            visitChildren(expr);
        }

        private void call(@Nullable Function function) {
            CallGraph.Node target = function == null ? null : graph.targetOf(function);
            if (target != null) {
                calls.get(now).add(target);
            }
        }
    }
}
