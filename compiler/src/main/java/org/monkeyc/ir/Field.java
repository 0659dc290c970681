package org.monkeyc.ir;

import org.jspecify.annotations.Nullable;
import org.monkeyc.source.Span;

/**
 * A field of each object of a class or, when static, a global. Before any code can see it, it holds the zero of its
 * type: false, 0, the empty string, an empty array or null.
 */
public final class Field {
    private final ClassType owner;
    private final String name;
    private final Type type;
    private final boolean isStatic;
    private final Span span;
    private final @Nullable Foreign foreign;
    private boolean isExposed;
    private @Nullable Field original;

    public Field(ClassType owner, String name, Type type, boolean isStatic, Span span, @Nullable Foreign foreign) {
        this.owner = owner;
        this.name = name;
        this.type = type;
        this.isStatic = isStatic;
        this.span = span;
        this.foreign = foreign;
    }

    /**
     * A global of another class, which is never assigned. It takes this global's value when any field of that class is
     * first read.
     */
    public Field snapshot(ClassType holder) {
        Field snapshot = new Field(holder, name, type, true, span, null);
        snapshot.original = this;
        return snapshot;
    }

    /** The global of which this is a {@link #snapshot}, if it is one. */
    public @Nullable Field original() {
        return original;
    }

    public ClassType owner() {
        return owner;
    }

    public String name() {
        return name;
    }

    public Type type() {
        return type;
    }

    public boolean isStatic() {
        return isStatic;
    }

    public Span span() {
        return span;
    }

    public @Nullable Foreign foreign() {
        return foreign;
    }

    /** A front end calls this before the field is part of any program. */
    public void expose() {
        isExposed = true;
    }

    /** Whether the host may use it unseen, or from another thread. It must then stay, and hold just its value. */
    public boolean isExposed() {
        return isExposed;
    }

    @Override
    public String toString() {
        return owner + "." + name;
    }
}
