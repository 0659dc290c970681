package org.monkeyc.jvm.names;

import org.monkeyc.ir.Function;

/** What a method must share with another in order to override it. */
record OverrideKey(Function method) {
    @Override
    public boolean equals(Object other) {
        return other instanceof OverrideKey that
                && method.name().equals(that.method.name())
                && method.parameters().equals(that.method.parameters())
                && method.result().equals(that.method.result());
    }

    @Override
    public int hashCode() {
        return (method.name().hashCode() * 31 + method.parameters().hashCode()) * 31
                + method.result().hashCode();
    }
}
