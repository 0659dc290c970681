package org.monkeyc.ir;

import java.util.List;

/** What a method must share with another in order to override it. */
public final class OverrideKey {
    private final Function method;
    private final int hash;

    public OverrideKey(Function method) {
        this.method = method;
        List<Type> parameters = method.parameters();
        int sum = method.name().hashCode() * 31 + method.result().hashCode();
        for (int i = 0; i < parameters.size(); i++) {
            sum = sum * 31 + parameters.get(i).hashCode();
        }
        this.hash = sum;
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof OverrideKey that
                && method.name().equals(that.method.name())
                && method.parameters().equals(that.method.parameters())
                && method.result().equals(that.method.result());
    }

    @Override
    public int hashCode() {
        return hash;
    }
}
