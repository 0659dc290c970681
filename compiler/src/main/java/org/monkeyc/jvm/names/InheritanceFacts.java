package org.monkeyc.jvm.names;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.monkeyc.ir.ClassType;
import org.monkeyc.ir.Function;
import org.monkeyc.ir.FunctionDef;
import org.monkeyc.ir.OverrideKey;
import org.monkeyc.jvm.fit.ClassFilePlan;
import org.monkeyc.jvm.link.Linkage;

/** What the whole program shows about inheritance. */
public final class InheritanceFacts {
    private final Linkage linkage;
    private final Map<ClassType, Map<OverrideKey, Function>> methods = new HashMap<>();
    private final Set<ClassType> extended = new HashSet<>();
    private final Set<Function> overridden = new HashSet<>();
    private final Set<ClassType> foreignParents = new LinkedHashSet<>();
    private final List<Function> foreignMethods = new ArrayList<>();

    /** Java calls {@code foreign}, and must reach {@code implementation}. */
    public record Bridge(Function foreign, Function implementation) {}

    public InheritanceFacts(List<ClassFilePlan> units, List<Function> foreigns, Linkage linkage) {
        this.linkage = linkage;
        for (ClassFilePlan unit : units) {
            if (!unit.isCompanion()) {
                add(unit);
            }
        }
        for (ClassFilePlan unit : units) {
            if (!unit.isCompanion()) {
                markOverridden(unit.type());
            }
        }
        for (Function foreign : foreigns) {
            if (foreign.kind() == Function.Kind.METHOD && isInherited(foreign.owner())) {
                foreignMethods.add(foreign);
            }
        }
    }

    public boolean isFinal(ClassType type) {
        boolean isAbstract = type.isInterface() || type.kind() == ClassType.Kind.ABSTRACT_CLASS;
        return !isAbstract && !extended.contains(type) && linkage.exportedName(type) == null;
    }

    /** The bridges that a class needs and does not inherit. */
    public List<Bridge> bridgesOf(ClassType type) {
        List<Bridge> bridges = new ArrayList<>();
        ClassType base = Objects.requireNonNull(type.base());
        for (Function foreign : foreignMethods) {
            if (type.isInterface() || !type.isSubtypeOf(foreign.owner())) {
                continue;
            }
            Function implementation = find(type, new OverrideKey(foreign));
            if (implementation != null && (implementation.owner() == type || !base.isSubtypeOf(foreign.owner()))) {
                bridges.add(new Bridge(foreign, implementation));
            }
        }
        return bridges;
    }

    boolean isFinal(Function function) {
        return function.kind() == Function.Kind.METHOD
                && !function.owner().isInterface()
                && !overridden.contains(function)
                && linkage.exportedName(function) == null;
    }

    /** Whether any class of the program inherits a Java member of this name. */
    boolean inheritsJavaName(String name) {
        for (ClassType parent : foreignParents) {
            if (linkage.inheritsJavaName(parent, name)) {
                return true;
            }
        }
        return false;
    }

    private void add(ClassFilePlan unit) {
        Map<OverrideKey, Function> own = new HashMap<>();
        for (FunctionDef definition : unit.functions()) {
            if (definition.function().kind() == Function.Kind.METHOD) {
                own.put(new OverrideKey(definition.function()), definition.function());
            }
        }
        methods.put(unit.type(), own);
        addParent(Objects.requireNonNull(unit.type().base()));
        for (ClassType implemented : unit.type().interfaces()) {
            addParent(implemented);
        }
    }

    private void addParent(ClassType parent) {
        (parent.foreign() == null ? extended : foreignParents).add(parent);
    }

    private void markOverridden(ClassType type) {
        for (OverrideKey signature : methods.getOrDefault(type, Map.of()).keySet()) {
            Function inherited = find(type.base(), signature);
            if (inherited != null) {
                overridden.add(inherited);
            }
        }
    }

    private boolean isInherited(ClassType foreign) {
        for (ClassType parent : foreignParents) {
            if (parent.isSubtypeOf(foreign)) {
                return true;
            }
        }
        return false;
    }

    private @Nullable Function find(@Nullable ClassType start, OverrideKey signature) {
        for (ClassType type = start; type != null; type = type.base()) {
            Function method = methods.getOrDefault(type, Map.of()).get(signature);
            if (method != null) {
                return method;
            }
        }
        return null;
    }
}
