package org.monkeyc.ir;

/** A parameter or local variable of one function. */
public final class Local {
    private final String name;
    private final Type type;

    public Local(String name, Type type) {
        this.name = name;
        this.type = type;
    }

    /** A variable of the compiler's own, which a debugger does not show. */
    public static Local temporary(Type type) {
        return new Local("", type);
    }

    public String name() {
        return name;
    }

    public Type type() {
        return type;
    }

    public boolean isTemporary() {
        return name.isEmpty();
    }

    @Override
    public String toString() {
        return name;
    }
}
