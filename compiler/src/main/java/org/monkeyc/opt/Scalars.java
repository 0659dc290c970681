package org.monkeyc.opt;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.monkeyc.ir.Function;
import org.monkeyc.ir.FunctionDef;
import org.monkeyc.ir.Program;
import org.monkeyc.opt.analysis.CallGraph;
import org.monkeyc.opt.analysis.Escapes;
import org.monkeyc.opt.analysis.Frequency;
import org.monkeyc.opt.analysis.Routine;

/**
 * Keeps a short-lived object, such as a vector or an enumerator, in one local for each field, by inlining the functions
 * that make it and use it. HotSpot does this only in its last tier, and not where two allocations meet or where it has
 * left a rare call out of line.
 */
final class Scalars {
    /** In statements and expressions, for the whole program, so as to bound the time taken. Hot code goes first. */
    private static final int BUDGET = 24_000;

    /** Each attempt leaves on the heap the objects that the one before could not split. */
    private static final int MAX_ATTEMPTS = 4;

    private final CallGraph graph;
    private final Escapes escapes;
    private final SmallClasses small;
    private final Inlining inlining = new Inlining();
    private final Map<Function, FunctionDef> changed = new HashMap<>();
    private int spent;

    private Scalars(CallGraph graph) {
        this.graph = graph;
        this.escapes = new Escapes(graph);
        this.small = new SmallClasses(graph);
    }

    static Program run(CallGraph graph) {
        Scalars pass = new Scalars(graph);
        for (int heat = Frequency.MAX_HEAT; heat >= 0; heat--) {
            for (Routine routine : graph.routines()) {
                if (pass.spent < BUDGET && graph.frequency().heatOf(routine) == heat && pass.isCandidate(routine)) {
                    pass.split(routine);
                }
            }
        }
        return pass.changed.isEmpty()
                ? graph.program()
                : graph.with(pass.changed).withInlinedLines(pass.inlining.lines());
    }

    private boolean isCandidate(Routine routine) {
        if (!graph.frequency().mayRepeat(routine) || routine.function().kind() == Function.Kind.CONSTRUCTOR) {
            return false;
        }
        for (Routine.Site site : routine.sites()) {
            Function callee = site.callee();
            if (small.isSmall(callee.kind() == Function.Kind.CONSTRUCTOR ? callee.owner() : callee.result())) {
                return routine.size() < ObjectSplitter.MAX_FUNCTION_SIZE && Inlining.hasRoom(routine.function());
            }
        }
        return false;
    }

    private void split(Routine routine) {
        Set<Object> refused = new HashSet<>();
        for (int attempt = 0; attempt < MAX_ATTEMPTS && spent < BUDGET; attempt++) {
            SplitObjects objects = new SplitObjects(small, refused);
            ObjectSplitter splitter = new ObjectSplitter(routine, graph, escapes, inlining, objects);
            FunctionDef result = splitter.rewrite(routine.definition());
            spent += splitter.size();
            if (!objects.hasFailed()) {
                if (objects.count() > 0) {
                    changed.put(routine.function(), result);
                }
                return;
            }
        }
    }
}
