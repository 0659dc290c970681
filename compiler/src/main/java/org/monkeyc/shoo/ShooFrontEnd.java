package org.monkeyc.shoo;

import org.jspecify.annotations.Nullable;
import org.monkeyc.closure.Capture;
import org.monkeyc.closure.ClosureConversion;
import org.monkeyc.closure.NestedProgram;
import org.monkeyc.diag.Diagnostics;
import org.monkeyc.grammar.Attempts;
import org.monkeyc.grammar.Parsed;
import org.monkeyc.ir.Program;
import org.monkeyc.source.SourceFile;

/** Compiles Shoo to the IR. */
public final class ShooFrontEnd {
    private ShooFrontEnd() {}

    /** Gives null after reporting errors. */
    public static @Nullable Program compile(SourceFile file, Diagnostics diagnostics) {
        Parsed<Statement> parsed = Attempts.parse(file, new ShooPunctuation(), ShooParser::reading, diagnostics);
        NestedProgram checked = Checker.check(parsed, diagnostics);
        return diagnostics.hasErrors() ? null : ClosureConversion.run(checked, Capture.SHARE);
    }
}
