package org.monkeyc.siblings.grammar;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.monkeyc.diag.Diagnostic;
import org.monkeyc.diag.Diagnostics;

/** The errors of one attempt to parse a file. */
final class AttemptErrors {
    private final List<Diagnostic> errors = new ArrayList<>();
    private final List<Lexeme> tokens = new ArrayList<>();
    private final Set<Integer> lines = new HashSet<>();
    private boolean isBeyondRepair;

    void add(Diagnostic error) {
        errors.add(error);
    }

    /** Adds a syntax error, unless its line has one, from which it probably follows. */
    void addFirstOnLine(Diagnostic error) {
        if (lines.add(Objects.requireNonNull(error.span()).line())) {
            errors.add(error);
        }
    }

    void addBeyondRepair(Diagnostic error) {
        errors.add(error);
        isBeyondRepair = true;
    }

    /** Notes a token that the parser could not take, whether or not that was worth an error. */
    void stoppedAt(Lexeme token) {
        tokens.add(token);
    }

    List<Lexeme> tokens() {
        return tokens;
    }

    boolean isOnLine(int line) {
        return lines.contains(line);
    }

    boolean hasSyntaxError() {
        return !lines.isEmpty();
    }

    boolean mayBeRepaired() {
        return !tokens.isEmpty() && !isBeyondRepair;
    }

    void reportTo(Diagnostics diagnostics) {
        for (Diagnostic error : errors) {
            diagnostics.report(error);
        }
    }
}
