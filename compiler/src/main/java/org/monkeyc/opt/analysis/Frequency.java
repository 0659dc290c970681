package org.monkeyc.opt.analysis;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.monkeyc.ir.Function;
import org.monkeyc.ir.Intrinsic;
import org.monkeyc.opt.analysis.CallGraph.Node;

/** How often code runs. */
public final class Frequency {
    /** Deeper nests of loops count as this deep. */
    public static final int MAX_HEAT = 4;

    /** In statements and expressions: about 20,000 lines. */
    private static final int CHOSEN_SIZE = 100_000;

    private static final int MAX_ONCE_DEPTH = 12;

    private final CallGraph graph;
    private final int[] heats;
    private final boolean[] isChosen;
    private final Deque<Node> waiting = new ArrayDeque<>();

    Frequency(CallGraph graph) {
        this.graph = graph;
        this.heats = new int[graph.nodes().size()];
        Arrays.fill(heats, -1);
        this.isChosen = new boolean[heats.length];
        spreadHeat();
        choose();
    }

    /**
     * How many loops, in all callers together, may be around a call of the routine. It is at least 1 for what has
     * several callers, or the host. It is a guess, made once, and nothing but speed may depend on it.
     */
    public int heatOf(Routine routine) {
        return Math.max(heats[routine.node.number], 0);
    }

    /** Whether it is worth a pass's time. In a very large program only the hottest code is. */
    public boolean isChosen(Routine routine) {
        return isChosen[routine.node.number];
    }

    /** Whether it is chosen, and any of its code seems to run over and over. */
    public boolean mayRepeat(Routine routine) {
        return isChosen(routine) && (routine.has(Routine.Trait.LOOP) || heatOf(routine) > 0);
    }

    /** Whether it runs at most once: one chain of calls leads to it from the start, and no call is in a loop. */
    public boolean runsOnce(Routine routine) {
        Node node = routine.node;
        for (int depth = 0; depth < MAX_ONCE_DEPTH; depth++) {
            Function function = node.routine == null ? null : node.routine.function();
            boolean isStart = function != null
                    && (function == graph.program().main()
                            || function == graph.program().initialiser()
                            || function.intrinsic() == Intrinsic.START_GAME);
            List<Routine.Site> sites = graph.sitesOf(node);
            Node junction = node.joinedBy;
            int calls = sites.size()
                    + (junction == null ? 0 : graph.sitesOf(junction).size());
            if (isStart) {
                return calls == 0 && graph.program().main() != graph.program().initialiser();
            }
            if (node.isCalledByHost || calls != 1) {
                return false;
            }
            Routine.Site site = (junction == null || !sites.isEmpty() ? sites : graph.sitesOf(junction)).get(0);
            if (site.loops() > 0) {
                return false;
            }
            node = site.caller().node;
        }
        return false;
    }

    private void choose() {
        int size = 0;
        for (int heat = MAX_HEAT; heat >= 0; heat--) {
            for (Routine routine : graph.routines()) {
                if (heatOf(routine) == heat
                        && (size < CHOSEN_SIZE || (heat == 0 && routine.has(Routine.Trait.NESTED_LOOP)))) {
                    isChosen[routine.node.number] = true;
                    size += routine.size();
                }
            }
        }
    }

    /** A node waits at most once for each degree of heat, so this is linear. */
    private void spreadHeat() {
        warm(graph.nodeOf(graph.program().initialiser()), 0);
        Function main = graph.program().main();
        warm(main == null ? null : graph.nodeOf(main), 0);
        for (Node node : graph.nodes()) {
            if (node.isCalledByHost) {
                warm(node, 1);
            }
        }
        for (Node node = waiting.poll(); node != null; node = waiting.poll()) {
            int heat = heats[node.number];
            for (int i = 0; i < node.callees.size(); i++) {
                Node callee = node.callees.get(i);
                int loops = node.routine == null ? 0 : node.routine.sites.get(i).loops();
                boolean isShared = callee != null && graph.sitesOf(callee).size() != 1;
                warm(callee, Math.max(heat + loops, isShared ? 1 : 0));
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
