package org.monkeyc.monkey.check.symbols;

import org.monkeyc.monkey.tree.DeclTree;
import org.monkeyc.monkey.tree.DeclTree.Access;
import org.monkeyc.source.Span;

/** Something with code, which is checked only once reached code names it. */
public abstract class Declaration implements Definition, Numbered {
    private final int number;
    private final Scope scope;

    Declaration(int number, Scope scope) {
        this.number = number;
        this.scope = scope;
    }

    @Override
    public final int number() {
        return number;
    }

    public abstract DeclTree tree();

    /** Whether Java supplies it. */
    public abstract boolean isExtern();

    public final Scope scope() {
        return scope;
    }

    @Override
    public final String name() {
        return tree().name().text();
    }

    @Override
    public final Span span() {
        return tree().name().span();
    }

    public final Access access() {
        return tree().modifiers().access();
    }

    public final boolean isStandard() {
        return scope.module().isStandard();
    }

    /** Standard classes keep their private members to themselves, so that users' subclasses may reuse the names. */
    public final boolean isSealedFrom(Scope other) {
        return access() == Access.PRIVATE && isStandard() && !other.module().isStandard();
    }
}
