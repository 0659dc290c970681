package org.monkeyc.opt.analysis;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.monkeyc.ir.Function;
import org.monkeyc.ir.Intrinsic;
import org.monkeyc.opt.analysis.CallGraph.Node;

/** How often code runs. */
public final class Frequency {
    /** Deeper nests of loops count as this deep. */
    public static final int MAX_HEAT = 4;

    private static final int MAX_ONCE_DEPTH = 12;

    private final CallGraph graph;
    private final int[] heats;
    private final Deque<Node> waiting = new ArrayDeque<>();

    Frequency(CallGraph graph) {
        this.graph = graph;
        this.heats = new int[graph.nodes().size()];
        Arrays.fill(heats, -1);
        spreadHeat();
    }

    /**
     * How many loops, in all callers together, may be around a call of the routine. A recursion counts as one, and so
     * does a virtual call or one from the host. It is a guess, made once, and nothing but speed may depend on it.
     */
    public int heatOf(Routine routine) {
        return Math.max(heats[graph.nodeOf(routine.function()).number], 0);
    }

    /** Whether any of its code seems to run over and over. */
    public boolean mayRepeat(Routine routine) {
        return routine.has(Routine.Trait.LOOP) || heatOf(routine) > 0;
    }

    /** Whether it runs at most once: one chain of calls leads to it from the start, and no call is in a loop. */
    public boolean runsOnce(Routine routine) {
        Node node = graph.nodeOf(routine.function());
        for (int depth = 0; depth < MAX_ONCE_DEPTH; depth++) {
            Function function = node.routine == null ? null : node.routine.function();
            boolean isStart = function != null
                    && (function == graph.program().main()
                            || function == graph.program().initialiser()
                            || function.intrinsic() == Intrinsic.START_GAME);
            List<Node> callers = usedCallersOf(node);
            if (isStart) {
                return callers.isEmpty()
                        && graph.program().main() != graph.program().initialiser();
            }
            if (node.isCalledByHost
                    || callers.size() != 1
                    || (!node.sites.isEmpty() && node.sites.get(0).loops() > 0)) {
                return false;
            }
            node = callers.get(0);
        }
        return false;
    }

    /** Leaves out a junction that no call leads to. */
    private List<Node> usedCallersOf(Node node) {
        List<Node> used = new ArrayList<>();
        for (int i = 0; i < graph.callersOf(node).size() && used.size() < 2; i++) {
            Node caller = graph.callersOf(node).get(i);
            if (caller.routine != null || !graph.callersOf(caller).isEmpty()) {
                used.add(caller);
            }
        }
        return used;
    }

    /** A node waits at most once for each degree of heat, so this is linear. */
    private void spreadHeat() {
        warm(graph.nodeOf(graph.program().initialiser()), 0);
        warm(graph.nodeOf(Objects.requireNonNull(graph.program().main())), 0);
        for (Node node : graph.nodes()) {
            if (node.isCalledByHost) {
                warm(node, 1);
            }
        }
        for (Node node = waiting.poll(); node != null; node = waiting.poll()) {
            int heat = heats[node.number];
            for (int i = 0; i < node.callees.size(); i++) {
                Node callee = node.callees.get(i);
                if (node.routine == null) {
                    warm(callee, Math.max(heat, 1));
                } else {
                    warm(callee, heat + node.routine.sites.get(i).loops() + (callee == node ? 1 : 0));
                }
            }
        }
    }

    private void warm(@Nullable Node node, int heat) {
        if (node != null && heats[node.number] < Math.min(heat, MAX_HEAT)) {
            heats[node.number] = Math.min(heat, MAX_HEAT);
            waiting.add(node);
        }
    }
}
