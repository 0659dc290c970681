package org.monkeyc.siblings.grammar;

import java.util.ArrayList;
import java.util.List;
import org.monkeyc.diag.Diagnostics;
import org.monkeyc.source.SourceFile;

/**
 * Parses a file, and parses it again after each repair. A missing quote or block closer changes the meaning of all that
 * follows it, so only the last attempt's errors are reported.
 */
public abstract class ParseAttempts<S> {
    private static final int MOST_REPAIRS = 10;

    private final Punctuation punctuation;

    protected ParseAttempts(Punctuation punctuation) {
        this.punctuation = punctuation;
    }

    /** A new parser, for one attempt. */
    protected abstract Grammar<S> parser(Lexemes lexemes);

    public final List<Spelt> tokens(SourceFile file) {
        Lexemes lexemes = new Lexemes(file, file.text());
        Grammar<S> grammar = parser(lexemes);
        List<Spelt> tokens = new ArrayList<>();
        for (Lexeme token = grammar.getNextToken(); token.start < token.end; token = grammar.getNextToken()) {
            tokens.add(new Spelt(lexemes.span(token), grammar.isName(token)));
        }
        return tokens;
    }

    public final Parsed<S> parse(SourceFile file, Diagnostics diagnostics) {
        Repairs repairs = new Repairs(file);
        for (int made = 0; ; made++) {
            Lexemes lexemes = new Lexemes(file, repairs.text());
            AttemptErrors faults = new AttemptErrors();
            Parsed<S> parsed = parser(lexemes).parse(lexemes, punctuation, repairs, faults);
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
