package org.monkeyc.monkey.check.symbols;

import org.monkeyc.monkey.tree.DeclTree;
import org.monkeyc.monkey.tree.DeclTree.Role;

/** A function, method or constructor. */
public final class Routine extends Declaration {
    /** The name of every constructor. No identifier can spell it. */
    public static final String NEW = "New";

    /** The extern symbol by which a standard module asks the compiler for a function's body. */
    private static final String GENERATED = "<generated>";

    private final DeclTree.Routine tree;
    private final boolean isImplied;

    /** The numbers after its own are those of its parameters' defaults. */
    Routine(int number, Scope scope, DeclTree.Routine tree, boolean isImplied) {
        super(number, scope);
        this.tree = tree;
        this.isImplied = isImplied;
    }

    @Override
    public DeclTree.Routine tree() {
        return tree;
    }

    /** Whether it is the constructor that a class gets when none of its own can be called without arguments. */
    public boolean isImplied() {
        return isImplied;
    }

    public boolean isMethod() {
        return tree.role() == Role.METHOD;
    }

    public boolean isConstructor() {
        return tree.role() == Role.CONSTRUCTOR;
    }

    public boolean isAbstract() {
        return tree.modifiers().isAbstract();
    }

    public boolean isGenerated() {
        return GENERATED.equals(tree.modifiers().symbol()) && isStandard();
    }

    @Override
    public boolean isExtern() {
        return tree.modifiers().isExtern() && !isGenerated();
    }

    /** The class of a method or constructor. */
    public ClassSymbol owner() {
        return (ClassSymbol) scope();
    }

    boolean needsNoArguments() {
        for (DeclTree.Variable parameter : tree.parameters()) {
            if (parameter.value() == null) {
                return false;
            }
        }
        return true;
    }
}
