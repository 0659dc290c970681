package org.monkeyc.opt;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.monkeyc.ir.Function;
import org.monkeyc.ir.FunctionDef;
import org.monkeyc.ir.Program;
import org.monkeyc.ir.walk.Rewriter;
import org.monkeyc.opt.analysis.CallGraph;
import org.monkeyc.opt.analysis.Routine;

/** A pass that walks only those functions in which the call graph's survey shows something for it to do. */
abstract class RoutinePass extends Rewriter {
    final CallGraph graph;
    private @Nullable Routine current;

    RoutinePass(CallGraph graph) {
        this.graph = graph;
    }

    /** By default, a pass leaves out the cold code of a very large program. */
    boolean covers(Routine routine) {
        return graph.frequency().isChosen(routine);
    }

    /** Asked of each covered routine in turn, just before it is rewritten. */
    abstract boolean mayChange(Routine routine);

    /** The one that is being rewritten. */
    final Routine routine() {
        return Objects.requireNonNull(current);
    }

    final Program run() {
        Map<Function, FunctionDef> changed = new HashMap<>();
        for (Routine routine : graph.routines()) {
            if (covers(routine) && mayChange(routine)) {
                current = routine;
                FunctionDef rewritten = rewrite(routine.definition());
                if (rewritten != routine.definition()) {
                    changed.put(routine.function(), rewritten);
                }
            }
        }
        return graph.with(changed);
    }
}
