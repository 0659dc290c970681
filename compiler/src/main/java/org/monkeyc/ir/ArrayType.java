package org.monkeyc.ir;

/** A mutable array of fixed length. Arrays are invariant, and never null. */
public record ArrayType(Type element) implements Type {
    // A record's own equals and hashCode are linked at run time, which slows a cold start.
    @Override
    public boolean equals(Object other) {
        return other instanceof ArrayType array && element.equals(array.element);
    }

    @Override
    public int hashCode() {
        return element.hashCode() * 31 + 1;
    }

    @Override
    public String toString() {
        return element + "[]";
    }
}
