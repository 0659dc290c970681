package org.monkeyc.jvm.export;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.monkeyc.ir.ClassDef;
import org.monkeyc.ir.ClassType;
import org.monkeyc.ir.Function;
import org.monkeyc.ir.FunctionDef;
import org.monkeyc.ir.Program;
import org.monkeyc.jvm.link.ForeignRoots;

/** Groups the methods that must share a name, because some class has or inherits them as one. */
final class MethodFamilies {
    private final Map<ClassType, List<Function>> methods = new HashMap<>();
    private final Map<Function, List<Function>> families = new HashMap<>();

    MethodFamilies(Program program) {
        program.foreigns().functions().forEach(this::add);
        for (ClassDef definition : program.classes()) {
            for (FunctionDef function : definition.functions()) {
                add(function.function());
            }
        }
        for (ClassDef definition : program.classes()) {
            Map<List<Object>, Function> bySignature = new HashMap<>();
            for (ClassType ancestor : ancestors(definition.type(), new LinkedHashSet<>())) {
                for (Function method : methods.getOrDefault(ancestor, List.of())) {
                    List<Object> signature = List.of(method.name(), method.parameters(), method.result());
                    join(bySignature.computeIfAbsent(signature, key -> method), method);
                }
            }
        }
    }

    /** A function that is not a method is alone in its family. */
    List<Function> of(Function function) {
        return families.getOrDefault(function, List.of(function));
    }

    private void add(Function function) {
        if (function.kind() == Function.Kind.METHOD) {
            methods.computeIfAbsent(function.owner(), owner -> new ArrayList<>())
                    .add(function);
            families.put(function, new ArrayList<>(List.of(function)));
        }
    }

    private void join(Function first, Function second) {
        boolean firstIsLarger = of(first).size() >= of(second).size();
        List<Function> larger = of(firstIsLarger ? first : second);
        List<Function> smaller = of(firstIsLarger ? second : first);
        if (larger.get(0) != smaller.get(0)) {
            larger.addAll(smaller);
            smaller.forEach(member -> families.put(member, larger));
        }
    }

    private static Set<ClassType> ancestors(ClassType type, Set<ClassType> found) {
        if (found.add(type)) {
            ForeignRoots.parents(type).forEach(parent -> ancestors(parent, found));
        }
        return found;
    }
}
