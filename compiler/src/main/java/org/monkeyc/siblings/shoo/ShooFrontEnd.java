package org.monkeyc.siblings.shoo;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.monkeyc.diag.Diagnostics;
import org.monkeyc.ir.Program;
import org.monkeyc.siblings.closure.CaptureMode;
import org.monkeyc.siblings.closure.ClosureConversion;
import org.monkeyc.siblings.closure.NestedProgram;
import org.monkeyc.siblings.grammar.Grammar;
import org.monkeyc.siblings.grammar.Lexemes;
import org.monkeyc.siblings.grammar.ParseAttempts;
import org.monkeyc.siblings.grammar.Parsed;
import org.monkeyc.siblings.grammar.Spelt;
import org.monkeyc.source.SourceFile;

/** Compiles Shoo to the IR. */
public final class ShooFrontEnd {
    private ShooFrontEnd() {}

    /** Gives null after reporting errors. */
    public static @Nullable Program compile(SourceFile file, Diagnostics diagnostics) {
        Parsed<Statement> parsed = new Parsing().parse(file, diagnostics);
        NestedProgram checked = Checker.check(parsed, diagnostics);
        return diagnostics.hasErrors() ? null : ClosureConversion.run(checked, CaptureMode.SHARE);
    }

    public static List<Spelt> tokens(SourceFile file) {
        return new Parsing().tokens(file);
    }

    private static final class Parsing extends ParseAttempts<Statement> {
        Parsing() {
            super(new ShooPunctuation());
        }

        @Override
        protected Grammar<Statement> parser(Lexemes lexemes) {
            return ShooParser.reading(lexemes);
        }
    }
}
