package org.monkeyc.grammar;

import java.util.function.Function;
import org.monkeyc.diag.Diagnostics;
import org.monkeyc.source.SourceFile;

/**
 * Parses a file, and parses it again after each repair. A missing quote or block closer changes the meaning of all that
 * follows it, so only the last attempt's errors are reported.
 */
public final class Attempts {
    private static final int MOST_REPAIRS = 10;

    private Attempts() {}

    public static <S> Parsed<S> parse(
            SourceFile file, Punctuation punctuation, Function<Lexemes, Grammar<S>> parsers, Diagnostics diagnostics) {
        Repairs repairs = new Repairs(file);
        for (int made = 0; ; made++) {
            Lexemes lexemes = new Lexemes(file, repairs.text());
            Faults faults = new Faults();
            Parsed<S> parsed = parsers.apply(lexemes).parse(lexemes, punctuation, repairs, faults);
            if (!faults.mayBeRepaired()
                    || made == MOST_REPAIRS
                    || !(UnclosedStrings.repair(lexemes, faults.tokens(), repairs)
                            || new BlockMatching(lexemes, punctuation).repair(repairs))) {
                repairs.reportExtraClosers(faults);
                faults.reportTo(diagnostics);
                return parsed;
            }
        }
    }
}
