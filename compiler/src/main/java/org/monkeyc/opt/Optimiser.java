package org.monkeyc.opt;

import java.util.Set;
import org.monkeyc.ir.Program;
import org.monkeyc.ir.verify.Verifier;

/** Runs the passes. They come before linking, because they may add calls of the runtime. */
public final class Optimiser {
    private Optimiser() {}

    /** Needs a large stack: it recurses as deeply as the program nests. */
    public static Program run(Program program, Set<Pass> enabled, boolean verifyEach) {
        Program current = program;
        for (Pass pass : Pass.values()) {
            if (enabled.contains(pass)) {
                current = run(pass, current);
                if (verifyEach) {
                    Verifier.verify(current);
                }
            }
        }
        return current;
    }

    private static Program run(Pass pass, Program program) {
        // Java code may use and extend a library in ways that its IR does not show.
        if (program.main() == null && pass != Pass.APPENDS && pass != Pass.LATE_ALLOCATION) {
            return program;
        }
        return switch (pass) {
            case UNSEEN_CLASSES -> UnseenClasses.run(program);
            case CONSTANTS -> Constants.run(program);
            case PRUNE -> Prune.run(program);
            case APPENDS -> Appends.run(program);
            case SCALARS -> Scalars.run(program);
            case INTERFACE_TESTS -> InterfaceTests.run(program);
            case DISPATCH -> Dispatch.run(program);
            case BASE_CASES -> BaseCases.run(program);
            case LATE_ALLOCATION -> LateAllocation.run(program);
        };
    }
}
