package org.monkeyc.opt;

import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.monkeyc.ir.Program;
import org.monkeyc.ir.verify.Verifier;
import org.monkeyc.opt.analysis.CallGraph;

/** Runs the passes. They come before linking, because they may add calls of the runtime. */
public final class Optimiser {
    private Program program;
    private @Nullable CallGraph graph;

    private Optimiser(Program program) {
        this.program = program;
    }

    /** Needs a large stack: it recurses as deeply as the program nests. */
    public static Program run(Program program, Set<Pass> enabled, boolean verifyEach) {
        Optimiser optimiser = new Optimiser(program);
        for (Pass pass : Pass.values()) {
            if (enabled.contains(pass)) {
                optimiser.program = optimiser.run(pass);
                if (verifyEach) {
                    Verifier.verify(optimiser.program);
                }
            }
        }
        return optimiser.program;
    }

    private Program run(Pass pass) {
        // Java code may use and extend a library in ways that its IR does not show.
        if (program.main() == null && pass != Pass.APPENDS && pass != Pass.LATE_ALLOCATION) {
            return program;
        }
        return switch (pass) {
            case UNSEEN_CLASSES -> UnseenClasses.run(graph());
            case ITEM_MARKS -> ItemMarks.run(program);
            case CONSTANTS -> Constants.run(graph());
            case STEADY_LOOPS -> SteadyLoops.run(graph());
            case PRUNE -> Prune.run(graph());
            case CHARACTERS -> Characters.run(graph());
            case APPENDS -> Appends.run(graph());
            case TABLES -> Tables.run(graph());
            case REUSE -> Reuse.run(graph());
            case SCALARS -> Scalars.run(graph());
            case SINGLETONS -> Singletons.run(graph());
            case FINAL_GLOBALS -> FinalGlobals.run(graph());
            case COUNTED_LOOPS -> CountedLoops.run(graph());
            case INVARIANTS -> Invariants.run(graph());
            case SHORTCUTS -> Shortcuts.run(graph());
            case LATE_ALLOCATION -> LateAllocation.run(graph());
            case OUTLINING -> Outlining.run(graph());
        };
    }

    @SuppressWarnings("ReferenceEquality") // A pass that changes nothing gives the same program back.
    private CallGraph graph() {
        if (graph == null || (graph.program() != program && !graph.update(program))) {
            graph = new CallGraph(program);
        }
        return graph;
    }
}
