package org.monkeyc.runtime.dynamic;

import org.jspecify.annotations.Nullable;
import org.monkeyc.runtime.Stop;

/**
 * A function as a value. A compiled function overrides the one {@code call} method for its number of parameters, so a
 * correct call checks no count.
 */
public abstract class Callable {
    protected Callable() {}

    /** For what is not a function, this gives one that traps when called: after the arguments have been evaluated. */
    public static Callable of(@Nullable Object value) {
        return value instanceof Callable function ? function : new Uncallable(value);
    }

    /** The name and parameters, such as {@code gap(a, b)}. */
    public abstract String signature();

    public @Nullable Object call0() {
        return otherwise();
    }

    public @Nullable Object call1(@Nullable Object a) {
        return otherwise(a);
    }

    public @Nullable Object call2(@Nullable Object a, @Nullable Object b) {
        return otherwise(a, b);
    }

    public @Nullable Object call3(@Nullable Object a, @Nullable Object b, @Nullable Object c) {
        return otherwise(a, b, c);
    }

    public @Nullable Object call4(@Nullable Object a, @Nullable Object b, @Nullable Object c, @Nullable Object d) {
        return otherwise(a, b, c, d);
    }

    /** Takes five arguments or more. */
    public @Nullable Object callMany(@Nullable Object[] arguments) {
        return otherwise(arguments);
    }

    /** Handles a call for which the function has no method of its own. */
    public @Nullable Object otherwise(@Nullable Object... arguments) {
        int count = arguments.length;
        throw new Stop(signature() + " was called with " + count + (count == 1 ? " argument" : " arguments"));
    }

    @Override
    public String toString() {
        return "<fn>";
    }

    private static final class Uncallable extends Callable {
        private final @Nullable Object value;

        Uncallable(@Nullable Object value) {
            this.value = value;
        }

        @Override
        public String signature() {
            return Display.of(value);
        }

        @Override
        public @Nullable Object otherwise(@Nullable Object... arguments) {
            throw Values.misuse("only a function can be called, not {}", value);
        }
    }
}
