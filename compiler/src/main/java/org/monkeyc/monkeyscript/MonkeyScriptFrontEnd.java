package org.monkeyc.monkeyscript;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.monkeyc.closure.Capture;
import org.monkeyc.diag.Diagnostics;
import org.monkeyc.dynamic.DynamicCompiler;
import org.monkeyc.dynamic.Rules;
import org.monkeyc.grammar.Attempts;
import org.monkeyc.ir.Program;
import org.monkeyc.source.SourceFile;

/** Compiles MonkeyScript to the IR. */
public final class MonkeyScriptFrontEnd {
    private static final Rules RULES = new Rules(
            Capture.SHARE,
            /* functionsNameThemselves= */ false,
            /* bindsBeforeUse= */ false,
            /* strict= */ true,
            /* hasStrings= */ false,
            List.of());

    private MonkeyScriptFrontEnd() {}

    /** Gives null after reporting errors. */
    public static @Nullable Program compile(SourceFile file, Diagnostics diagnostics) {
        return DynamicCompiler.compile(
                Attempts.parse(file, new MonkeyScriptPunctuation(), MonkeyScriptParser::reading, diagnostics),
                RULES,
                diagnostics);
    }
}
