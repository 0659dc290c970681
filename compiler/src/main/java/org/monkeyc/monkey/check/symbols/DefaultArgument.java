package org.monkeyc.monkey.check.symbols;

import org.monkeyc.monkey.tree.DeclTree;

/** The value that a parameter takes when a call gives it none. */
public final class DefaultArgument extends Declaration {
    private final Routine routine;
    private final int index;

    DefaultArgument(Routine routine, int index) {
        super(routine.scope());
        this.routine = routine;
        this.index = index;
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
