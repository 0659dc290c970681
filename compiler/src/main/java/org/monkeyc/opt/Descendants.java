package org.monkeyc.opt;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.monkeyc.ir.ClassDef;
import org.monkeyc.ir.ClassType;
import org.monkeyc.ir.Function;
import org.monkeyc.ir.FunctionDef;
import org.monkeyc.ir.Program;

/** The classes of a whole program, seen from above. */
final class Descendants {
    private final Map<ClassType, List<ClassDef>> subtypes = new HashMap<>();

    Descendants(Program program) {
        for (ClassDef definition : program.classes()) {
            ClassType type = definition.type();
            if (type.base() != null) {
                addSubtype(type.base(), definition);
            }
            for (ClassType implemented : type.interfaces()) {
                addSubtype(implemented, definition);
            }
        }
    }

    private void addSubtype(ClassType supertype, ClassDef subtype) {
        List<ClassDef> known = subtypes.get(supertype);
        if (known == null) {
            known = new ArrayList<>();
            subtypes.put(supertype, known);
        }
        known.add(subtype);
    }

    /** The classes strictly below a type, each before its own base. */
    List<ClassDef> classesBelow(ClassType type) {
        List<ClassDef> found = new ArrayList<>();
        collect(type, new HashSet<>(), found);
        return found;
    }

    private void collect(ClassType type, Set<ClassType> seen, List<ClassDef> found) {
        for (ClassDef subtype : subtypes.getOrDefault(type, List.of())) {
            if (seen.add(subtype.type())) {
                collect(subtype.type(), seen, found);
                if (!subtype.type().isInterface()) {
                    found.add(subtype);
                }
            }
        }
    }

    /** The methods with code that replace {@code method} in the classes below {@code type}, lowest first. */
    List<Function> overridesBelow(ClassType type, Function method) {
        List<Function> overrides = new ArrayList<>();
        for (ClassDef subclass : classesBelow(type)) {
            Function override = declaredIn(subclass, method);
            if (override != null) {
                overrides.add(override);
            }
        }
        return overrides;
    }

    private static @Nullable Function declaredIn(ClassDef owner, Function method) {
        for (FunctionDef definition : owner.functions()) {
            Function candidate = definition.function();
            if (candidate.kind() == Function.Kind.METHOD
                    && definition.body() != null
                    && candidate.name().equals(method.name())
                    && candidate.parameters().equals(method.parameters())
                    && candidate.result().equals(method.result())) {
                return candidate;
            }
        }
        return null;
    }
}
