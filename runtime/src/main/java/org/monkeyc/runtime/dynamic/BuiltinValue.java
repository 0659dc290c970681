package org.monkeyc.runtime.dynamic;

import org.jspecify.annotations.Nullable;

/** One of the {@link Builtins}, used as a value. */
public final class BuiltinValue extends Callable {
    private final String name;

    private BuiltinValue(String name) {
        this.name = name;
    }

    public static Object named(String name) {
        return new BuiltinValue(name);
    }

    @Override
    public String signature() {
        return switch (name) {
            case "puts", "len" -> name + "(value)";
            case "push" -> "push(array, value)";
            case "add" -> "add(hash, key, value)";
            case "keys", "values" -> name + "(hash)";
            default -> name + "(array)";
        };
    }

    @Override
    public @Nullable Object call1(@Nullable Object a) {
        return switch (name) {
            case "len" -> Values.boxInteger(Builtins.len(a));
            case "first" -> Builtins.first(a);
            case "last" -> Builtins.last(a);
            case "rest" -> Builtins.rest(a);
            case "keys" -> Builtins.keys(a);
            case "values" -> Builtins.values(a);
            default -> otherwise(a);
        };
    }

    @Override
    public @Nullable Object call2(@Nullable Object a, @Nullable Object b) {
        return name.equals("push") ? Builtins.push(a, b) : otherwise(a, b);
    }

    @Override
    public @Nullable Object call3(@Nullable Object a, @Nullable Object b, @Nullable Object c) {
        return name.equals("add") ? Builtins.add(a, b, c) : otherwise(a, b, c);
    }

    @Override
    public @Nullable Object otherwise(@Nullable Object... arguments) {
        return name.equals("puts") ? Builtins.puts(arguments) : super.otherwise(arguments);
    }

    @Override
    public String toString() {
        return name;
    }
}
