package org.monkeyc.dynamic;

import org.jspecify.annotations.Nullable;
import org.monkeyc.closure.ClosureConversion;
import org.monkeyc.closure.NestedProgram;
import org.monkeyc.diag.Diagnostics;
import org.monkeyc.grammar.Parsed;
import org.monkeyc.ir.Program;

/** Takes the tree of an untyped program to the IR. */
public final class DynamicCompiler {
    private DynamicCompiler() {}

    /** Gives null when there are errors, whether these steps or the parser reported them. */
    public static @Nullable Program compile(Parsed<Node> parsed, Rules rules, Diagnostics diagnostics) {
        Lambda resolved = Resolver.resolve(parsed, rules, diagnostics);
        if (diagnostics.hasErrors()) {
            return null;
        }
        Versions inferred = Inference.run(resolved, rules);
        NestedProgram lowered = Lowering.run(resolved, inferred, rules);
        return ClosureConversion.run(lowered, rules.capture());
    }
}
