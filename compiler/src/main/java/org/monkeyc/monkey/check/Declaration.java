package org.monkeyc.monkey.check;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.monkeyc.monkey.tree.DeclTree;
import org.monkeyc.monkey.tree.DeclTree.Access;
import org.monkeyc.source.Span;

/** Something with code, which is checked only once reached code names it. */
abstract sealed class Declaration permits Variable, Routine, DefaultArgument {
    final Scope scope;

    /** What its code names, in order. This decides the order of Global initialisers. */
    final List<Declaration> mentions = new ArrayList<>(0);

    boolean isReached;

    /** The code that first named it, and where. */
    @Nullable
    Declaration reachedBy;

    @Nullable
    Span reachedAt;

    /** Keeps most repeats out of that declaration's mentions. */
    @Nullable
    Declaration lastMentionedBy;

    Declaration(Scope scope) {
        this.scope = scope;
    }

    abstract DeclTree tree();

    /** Checks and lowers its code. */
    abstract void check();

    final String name() {
        return tree().name().text();
    }

    final Span span() {
        return tree().name().span();
    }

    final Access access() {
        return tree().modifiers().access();
    }

    /** Standard classes keep their private members to themselves, so that users' subclasses may reuse the names. */
    final boolean isSealedFrom(Scope other) {
        return access() == Access.PRIVATE
                && scope.module().isStandard()
                && !other.module().isStandard();
    }
}
