package org.monkeyc.siblings.dynamic;

/** All the bindings of one name in one scope. */
final class Variable {
    private final String name;
    private final Lambda owner;
    private boolean isTested;

    /** The name is empty for a temporary. */
    Variable(String name, Lambda owner) {
        this.name = name;
        this.owner = owner;
    }

    String name() {
        return name;
    }

    Lambda owner() {
        return owner;
    }

    boolean isGlobal() {
        return owner.parent() == null;
    }

    /** Asks at run time whether the variable is bound. Only a variable that is asked pays for keeping the answer. */
    Term test() {
        isTested = true;
        return new Term.IsBound(this);
    }

    boolean isTested() {
        return isTested;
    }
}
