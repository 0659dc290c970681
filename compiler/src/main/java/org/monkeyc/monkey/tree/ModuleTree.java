package org.monkeyc.monkey.tree;

import java.util.List;
import org.monkeyc.source.SourceFile;
import org.monkeyc.source.Span;

/**
 * One parsed file. The loader, not the tree, has its imports.
 *
 * @param friends the dotted paths after {@code Friend}
 * @param guesses the text that syntax errors have left in doubt
 */
public record ModuleTree(
        SourceFile file, boolean isStrict, List<String> friends, List<DeclTree> declarations, List<Guess> guesses) {
    /** Text whose tree may not be what was meant, so that a fault in it may be an effect of the syntax error. */
    public record Guess(Span span, Doubt doubt) {}

    /** How much of a guess is in doubt. */
    public enum Doubt {
        /** It is sound, but what it declares may have been meant to reach further. */
        SCOPE,
        /** Its names are as they were meant, so an unknown one is a mistake of its own. */
        ALL_BUT_NAMES,
        ALL,
        /** It may also have been meant to declare any name in it. */
        MAY_DECLARE
    }
}
