package org.monkeyc.siblings.dynamic;

import org.jspecify.annotations.Nullable;
import org.monkeyc.diag.Diagnostics;
import org.monkeyc.ir.Program;
import org.monkeyc.siblings.closure.ClosureConversion;
import org.monkeyc.siblings.closure.NestedProgram;
import org.monkeyc.siblings.grammar.Parsed;

/** Takes the tree of an untyped program to the IR. */
public final class DynamicCompiler {
    private DynamicCompiler() {}

    /** Gives null when there are errors, whether these steps or the parser reported them. */
    public static @Nullable Program compile(Parsed<Node> parsed, LanguageRules rules, Diagnostics diagnostics) {
        Lambda resolved = Resolver.resolve(parsed, rules, diagnostics);
        if (diagnostics.hasErrors()) {
            return null;
        }
        FunctionVersions inferred = Inference.run(resolved, rules);
        NestedProgram lowered = Lowering.run(resolved, inferred, rules);
        return ClosureConversion.run(lowered, rules.capture());
    }
}
