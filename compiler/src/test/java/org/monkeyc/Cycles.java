package org.monkeyc;

import com.tngtech.archunit.core.domain.Dependency;
import com.tngtech.archunit.core.domain.JavaClass;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;

/** Finds tangles whole. ArchUnit lists each way round a tangle instead, and stops at a hundred. */
final class Cycles {
    private Cycles() {}

    /** Puts the classes into groups, and gives each largest set of groups that all reach one another. */
    static Set<Set<String>> among(Iterable<JavaClass> classes, Function<JavaClass, String> groupOf) {
        Map<String, Set<String>> uses = new TreeMap<>();
        for (JavaClass user : classes) {
            Set<String> used = uses.computeIfAbsent(groupOf.apply(user), group -> new TreeSet<>());
            for (Dependency dependency : user.getDirectDependenciesFromSelf()) {
                used.add(groupOf.apply(dependency.getTargetClass().getBaseComponentType()));
            }
        }
        Map<String, Set<String>> reach = new TreeMap<>();
        uses.keySet().forEach(group -> reach.put(group, reachedFrom(group, uses)));
        Set<Set<String>> cycles = new LinkedHashSet<>();
        reach.forEach((group, reached) -> {
            Set<String> cycle = new TreeSet<>(reached);
            cycle.removeIf(other -> !reach.getOrDefault(other, Set.of()).contains(group));
            if (cycle.size() > 1) {
                cycles.add(cycle);
            }
        });
        return cycles;
    }

    private static Set<String> reachedFrom(String start, Map<String, Set<String>> uses) {
        Set<String> reached = new TreeSet<>();
        Deque<String> waiting = new ArrayDeque<>(Set.of(start));
        while (!waiting.isEmpty()) {
            String next = waiting.remove();
            if (reached.add(next)) {
                waiting.addAll(uses.getOrDefault(next, Set.of()));
            }
        }
        return reached;
    }
}
