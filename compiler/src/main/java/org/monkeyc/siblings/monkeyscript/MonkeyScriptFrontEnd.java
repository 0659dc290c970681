package org.monkeyc.siblings.monkeyscript;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.monkeyc.diag.Diagnostics;
import org.monkeyc.ir.Program;
import org.monkeyc.siblings.closure.CaptureMode;
import org.monkeyc.siblings.dynamic.DynamicCompiler;
import org.monkeyc.siblings.dynamic.LanguageRules;
import org.monkeyc.siblings.dynamic.Node;
import org.monkeyc.siblings.grammar.Grammar;
import org.monkeyc.siblings.grammar.Lexemes;
import org.monkeyc.siblings.grammar.ParseAttempts;
import org.monkeyc.siblings.grammar.Spelt;
import org.monkeyc.source.SourceFile;

/** Compiles MonkeyScript to the IR. */
public final class MonkeyScriptFrontEnd {
    private static final LanguageRules RULES = new LanguageRules(
            CaptureMode.SHARE,
            /* functionsNameThemselves= */ false,
            /* bindsBeforeUse= */ false,
            /* strict= */ true,
            /* hasStrings= */ false,
            List.of());

    private MonkeyScriptFrontEnd() {}

    /** Gives null after reporting errors. */
    public static @Nullable Program compile(SourceFile file, Diagnostics diagnostics) {
        return DynamicCompiler.compile(new Parsing().parse(file, diagnostics), RULES, diagnostics);
    }

    public static List<Spelt> tokens(SourceFile file) {
        return new Parsing().tokens(file);
    }

    private static final class Parsing extends ParseAttempts<Node> {
        Parsing() {
            super(new MonkeyScriptPunctuation());
        }

        @Override
        protected Grammar<Node> parser(Lexemes lexemes) {
            return MonkeyScriptParser.reading(lexemes);
        }
    }
}
