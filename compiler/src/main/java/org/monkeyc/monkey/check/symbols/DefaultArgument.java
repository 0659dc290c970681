package org.monkeyc.monkey.check.symbols;

import org.monkeyc.monkey.tree.DeclTree;

/** The value that a parameter takes when a call gives it none. */
public final class DefaultArgument extends Declaration {
    private final Routine routine;
    private final int index;

    /** Two for the same parameter are equal. */
    public DefaultArgument(Routine routine, int index) {
        super(routine.number() + 1 + index, routine.scope());
        this.routine = routine;
        this.index = index;
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof DefaultArgument that && that.routine == routine && that.index == index;
    }

    @Override
    public int hashCode() {
        return number();
    }

    public Routine routine() {
        return routine;
    }

    public int index() {
        return index;
    }

    @Override
    public DeclTree.Variable tree() {
        return routine.tree().parameters().get(index);
    }

    @Override
    public boolean isExtern() {
        return false;
    }
}
