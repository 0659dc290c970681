package org.monkeyc.monkey.check.worklist;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.monkeyc.monkey.check.symbols.Declaration;
import org.monkeyc.monkey.check.symbols.Table;
import org.monkeyc.source.Span;

/** Which declarations the code of each one names. This decides the order of the Global initialisers. */
public final class Mentions {
    /** A place where the code of one declaration names another. */
    public record Mention(Declaration by, Span span) {}

    private final Table<Declaration, List<Declaration>> named = new Table<>();
    private final Table<Declaration, Mention> reachedBy = new Table<>();

    /** Keeps most repeats out of the lists. */
    private final Table<Declaration, Declaration> lastMentionedBy = new Table<>();

    void add(Declaration from, Declaration mentioned) {
        if (from.equals(lastMentionedBy.get(mentioned))) {
            return;
        }
        lastMentionedBy.put(mentioned, from);
        List<Declaration> known = named.get(from);
        if (known == null) {
            known = new ArrayList<>(4);
            named.put(from, known);
        }
        known.add(mentioned);
    }

    void addFirst(Declaration reached, Mention mention) {
        reachedBy.put(reached, mention);
    }

    /** What its code names, in order, perhaps with repeats. */
    public List<Declaration> in(Declaration code) {
        return named.getOrDefault(code, List.of());
    }

    /** The mention that put it on the work list. A root has none, and nor has an override that nothing names. */
    public @Nullable Mention first(Declaration reached) {
        return reachedBy.get(reached);
    }
}
