package org.monkeyc.monkey.check.symbols;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.monkeyc.ir.ClassType;
import org.monkeyc.ir.Type;

/** The classes that have been made, found by their type or by their template and its arguments. */
public final class ClassTable {
    private final Map<Type, ClassSymbol> byType = new HashMap<>();
    private final Map<ClassTemplate, Map<List<Type>, ClassSymbol>> byTemplate = new HashMap<>();

    public void add(ClassSymbol made) {
        byType.put(made.type(), made);
        Map<List<Type>, ClassSymbol> instances = byTemplate.get(made.template());
        if (instances == null) {
            instances = new HashMap<>();
            byTemplate.put(made.template(), instances);
        }
        instances.put(made.arguments(), made);
    }

    /** Null unless the type is a class or an interface. */
    public @Nullable ClassSymbol of(Type type) {
        return type instanceof ClassType ? byType.get(type) : null;
    }

    public ClassSymbol require(Type type) {
        return Objects.requireNonNull(of(type));
    }

    public @Nullable ClassSymbol instance(ClassTemplate template, List<Type> arguments) {
        Map<List<Type>, ClassSymbol> instances = byTemplate.get(template);
        return instances == null ? null : instances.get(arguments);
    }

    public int size() {
        return byType.size();
    }
}
