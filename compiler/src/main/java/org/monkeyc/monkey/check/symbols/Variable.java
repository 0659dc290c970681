package org.monkeyc.monkey.check.symbols;

import org.monkeyc.monkey.tree.DeclTree;
import org.monkeyc.monkey.tree.DeclTree.Storage;

/** A Const, Global or Field. */
public final class Variable extends Declaration implements Symbol {
    private final DeclTree.Variable tree;

    Variable(int number, Scope scope, DeclTree.Variable tree) {
        super(number, scope);
        this.tree = tree;
    }

    @Override
    public Kind kind() {
        return Kind.VARIABLE;
    }

    @Override
    public DeclTree.Variable tree() {
        return tree;
    }

    /** Whether its value is known at compile time. */
    public boolean isConst() {
        return isReadOnly() && !isExtern();
    }

    public boolean isReadOnly() {
        return tree.storage() == Storage.CONST;
    }

    /** An extern Const is read from Java like a Global. */
    public boolean isGlobal() {
        return !isField() && !isConst();
    }

    public boolean isField() {
        return tree.storage() == Storage.FIELD;
    }

    @Override
    public boolean isExtern() {
        return tree.modifiers().isExtern() && !hasInitialiser();
    }

    public boolean hasInitialiser() {
        return tree.value() != null;
    }
}
