package org.monkeyc.siblings.grammar;

import java.util.Collection;
import java.util.HashSet;
import java.util.Set;
import org.monkeyc.diag.Diagnostic;
import org.monkeyc.diag.Diagnostics;
import org.monkeyc.diag.Spelling;
import org.monkeyc.diag.catalogue.GrammarMessage;
import org.monkeyc.diag.catalogue.Message;
import org.monkeyc.source.Span;

/** Reports each unknown name once, and never one that a statement with a syntax error may have declared. */
public final class UnknownNames {
    /** Looking for a near spelling takes time in proportion to the program, so a flood of errors goes without. */
    private static final int MOST_REPORTS = 200;

    private final Set<String> excused;
    private final Diagnostics diagnostics;
    private final Punctuation punctuation;
    private int reports;

    public UnknownNames(Parsed<?> parsed, Diagnostics diagnostics) {
        this.excused = new HashSet<>(parsed.skippedWords());
        this.diagnostics = diagnostics;
        this.punctuation = parsed.punctuation();
    }

    /** Whether the user has yet to hear of this name. It is true only once. */
    public boolean isNews(Span name) {
        return excused.add(name.text()) && ++reports <= MOST_REPORTS;
    }

    /** Reports the name as an unknown {@code what}, and suggests the nearest of those that are known. */
    public void report(Span name, String what, Collection<String> known) {
        Diagnostic error = Diagnostic.error(name, GrammarMessage.UNKNOWN, what, name.text());
        Message advice = punctuation.adviceOnName(name.text());
        diagnostics.report(advice == null ? withSuggestion(error, name, known) : error.withHint(advice));
    }

    public static Diagnostic withSuggestion(Diagnostic error, Span name, Collection<String> known) {
        String nearest = Spelling.closest(name.text(), known);
        return nearest == null ? error : error.withHint(GrammarMessage.DID_YOU_MEAN, nearest);
    }
}
