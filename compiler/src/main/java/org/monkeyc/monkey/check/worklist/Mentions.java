package org.monkeyc.monkey.check.worklist;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.monkeyc.monkey.check.symbols.Declaration;
import org.monkeyc.source.Span;

/** Which declarations the code of each one names. This decides the order of the Global initialisers. */
public final class Mentions {
    /** A place where the code of one declaration names another. */
    public record Mention(Declaration by, Span span) {}

    private final Map<Declaration, Set<Declaration>> named = new HashMap<>();
    private final Map<Declaration, Mention> reachedBy = new HashMap<>();

    void add(Declaration from, Declaration mentioned) {
        Set<Declaration> known = named.get(from);
        if (known == null) {
            known = new LinkedHashSet<>();
            named.put(from, known);
        }
        known.add(mentioned);
    }

    void addFirst(Declaration reached, Mention mention) {
        reachedBy.put(reached, mention);
    }

    /** What its code names, in order of first mention. */
    public Set<Declaration> in(Declaration code) {
        return named.getOrDefault(code, Set.of());
    }

    /** The mention that put it on the work list. A root has none, and nor has an override that nothing names. */
    public @Nullable Mention first(Declaration reached) {
        return reachedBy.get(reached);
    }
}
