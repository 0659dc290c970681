package org.monkeyc.opt.analysis;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.monkeyc.ir.ClassDef;
import org.monkeyc.ir.ClassType;
import org.monkeyc.ir.Field;
import org.monkeyc.ir.Function;
import org.monkeyc.ir.FunctionDef;
import org.monkeyc.ir.Program;
import org.monkeyc.ir.Type;
import org.monkeyc.ir.walk.Rewriter;

/**
 * Who may call whom, in a whole program. A virtual call leads to one junction for its name and parameters, and that to
 * each such method, so the graph has about as many edges as the program has calls.
 */
public final class CallGraph {
    /** Deeper nests of loops count as this deep. */
    public static final int MAX_HEAT = 4;

    /** A function, or without a routine a junction. */
    static final class Node {
        final List<Node> callees = new ArrayList<>();
        final List<Node> callers = new ArrayList<>();
        final List<Routine.Site> sites = new ArrayList<>();
        final int number;

        @Nullable
        Routine routine;

        /** Where a call of this function leads, if that may be to other code than its own. */
        @Nullable
        Node junction;

        boolean isCalledByHost;
        int heat = -1;

        Node(int number) {
            this.number = number;
        }
    }

    private final Program program;
    private final List<Node> nodes = new ArrayList<>();
    private final List<Routine> routines = new ArrayList<>();
    private final Map<Function, Node> functions = new HashMap<>();
    private final Map<List<?>, Node> junctions = new HashMap<>();
    private final Map<Field, List<Routine.Store>> stores = new HashMap<>();
    private final Map<ClassType, ClassDef> classes = new HashMap<>();
    private boolean isHeated;

    /** Code that has not changed since the {@code earlier} graph is not walked again. */
    @SuppressWarnings("ReferenceEquality") // Rewriters keep what they do not change.
    public CallGraph(Program program, @Nullable CallGraph earlier) {
        this.program = program;
        for (ClassDef owner : program.classes()) {
            classes.put(owner.type(), owner);
            for (FunctionDef definition : owner.functions()) {
                Node node = newNode();
                functions.put(definition.function(), node);
                if (definition.body() != null) {
                    Routine known = earlier == null ? null : earlier.routineOf(definition.function());
                    node.routine = known != null && known.definition() == definition
                            ? known
                            : new Routine(definition, definition.body());
                    routines.add(node.routine);
                }
            }
        }
        joinMethods();
        for (Routine routine : routines) {
            link(routine);
        }
    }

    public Program program() {
        return program;
    }

    /** In the program's order. */
    public List<Routine> routines() {
        return routines;
    }

    /** Null for a foreign class. */
    public @Nullable ClassDef definitionOf(Type type) {
        return classes.get(type);
    }

    /** Null for a foreign or abstract function. */
    public @Nullable Routine routineOf(Function function) {
        Node node = functions.get(function);
        return node == null ? null : node.routine;
    }

    /** The code that a call of the function is certain to run. */
    public @Nullable Routine onlyTarget(Function function) {
        Node node = functions.get(function);
        return node == null || node.junction != null ? null : node.routine;
    }

    /** Every place that calls the function, or null if a virtual call or the host may call it as well. */
    public @Nullable List<Routine.Site> allCallsOf(Function function) {
        Node node = nodeOf(function);
        return node.callers.size() == node.sites.size() && !node.isCalledByHost ? node.sites : null;
    }

    public List<Routine.Store> storesTo(Field field) {
        return stores.getOrDefault(field, List.of());
    }

    /**
     * How many loops, in all callers together, may be around a call of the routine. A recursion counts as one, and so
     * does a call from the host. It is a guess at how often code runs, and nothing but speed may depend on it.
     */
    public int heatOf(Routine routine) {
        if (!isHeated) {
            isHeated = true;
            spreadHeat();
        }
        return Math.max(nodeOf(routine.function()).heat, 0);
    }

    /** Whether any of its code may run over and over. */
    public boolean mayRepeat(Routine routine) {
        return routine.hasLoop() || heatOf(routine) > 0;
    }

    /** The program with new code for some functions. */
    public Program with(Map<Function, FunctionDef> changed) {
        if (changed.isEmpty()) {
            return program;
        }
        return new Rewriter() {
            @Override
            public FunctionDef rewrite(FunctionDef definition) {
                return changed.getOrDefault(definition.function(), definition);
            }
        }.rewriteProgram(program);
    }

    List<Node> nodes() {
        return nodes;
    }

    Node nodeOf(Function function) {
        return Objects.requireNonNull(functions.get(function));
    }

    /** Where a call leads. Null if that can only be to the host. */
    @Nullable
    Node targetOf(Function function) {
        Node node = functions.get(function);
        if (node == null) {
            return function.kind() == Function.Kind.METHOD ? junctions.get(selectorOf(function)) : null;
        }
        return node.junction == null ? node : node.junction;
    }

    /** A deque's own {@code addAll} runs a lambda. */
    static void enqueue(List<Node> more, Deque<Node> waiting) {
        for (Node node : more) {
            waiting.add(node);
        }
    }

    private Node newNode() {
        Node node = new Node(nodes.size());
        nodes.add(node);
        return node;
    }

    private static List<?> selectorOf(Function method) {
        return List.of(method.name(), method.parameters());
    }

    private void joinMethods() {
        Map<List<?>, List<Function>> families = new LinkedHashMap<>();
        for (ClassDef owner : program.classes()) {
            for (FunctionDef definition : owner.functions()) {
                Function method = definition.function();
                if (method.kind() == Function.Kind.METHOD) {
                    List<?> selector = selectorOf(method);
                    families.putIfAbsent(selector, new ArrayList<>());
                    Objects.requireNonNull(families.get(selector)).add(method);
                }
            }
        }
        for (Function foreign : program.foreigns().functions()) {
            List<Function> family = foreign.kind() == Function.Kind.METHOD ? families.get(selectorOf(foreign)) : null;
            if (family != null) {
                join(family, true);
            }
        }
        for (List<Function> family : families.values()) {
            join(family, false);
        }
    }

    /** Gives a junction to the methods of one selector that are abstract or overridden, or that the host calls. */
    private void join(List<Function> family, boolean isForeign) {
        Set<ClassType> extended = new HashSet<>();
        boolean isOpen = isForeign;
        for (Function method : family) {
            ClassType base = method.owner().base();
            while (family.size() > 1 && base != null && extended.add(base)) {
                base = base.base();
            }
            isOpen |= nodeOf(method).routine == null;
        }
        List<Function> virtual = new ArrayList<>();
        Set<ClassType> roots = new HashSet<>();
        for (Function method : family) {
            if (nodeOf(method).routine == null || extended.contains(method.owner())) {
                virtual.add(method);
                roots.add(method.owner());
            }
        }
        List<?> selector = selectorOf(family.get(0));
        if ((virtual.isEmpty() && !isForeign) || junctions.containsKey(selector)) {
            return;
        }
        Node junction = newNode();
        junctions.put(selector, junction);
        for (Function method : virtual) {
            nodeOf(method).junction = junction;
        }
        for (Function method : family) {
            nodeOf(method).isCalledByHost = isForeign;
            if (isOpen || descends(method.owner(), roots)) {
                connect(junction, nodeOf(method));
            }
        }
    }

    private static boolean descends(ClassType type, Set<ClassType> roots) {
        for (ClassType ancestor = type; ancestor != null; ancestor = ancestor.base()) {
            if (roots.contains(ancestor)) {
                return true;
            }
        }
        return false;
    }

    private void link(Routine routine) {
        Node caller = nodeOf(routine.function());
        for (Routine.Site site : routine.sites) {
            Node target = targetOf(site.callee());
            if (target != null) {
                connect(caller, target);
                target.sites.add(site);
            }
        }
        for (Routine.Store store : routine.stores) {
            List<Routine.Store> known = stores.get(store.field());
            if (known == null) {
                known = new ArrayList<>(2);
                stores.put(store.field(), known);
            }
            known.add(store);
        }
    }

    private static void connect(Node caller, Node callee) {
        caller.callees.add(callee);
        callee.callers.add(caller);
    }

    /** A node waits at most once for each degree of heat, so this is linear. */
    private void spreadHeat() {
        Deque<Node> waiting = new ArrayDeque<>();
        warm(nodeOf(program.initialiser()), 0, waiting);
        warm(nodeOf(Objects.requireNonNull(program.main())), 0, waiting);
        for (Node node : nodes) {
            if (node.isCalledByHost) {
                warm(node, 1, waiting);
            }
        }
        for (Node node = waiting.poll(); node != null; node = waiting.poll()) {
            if (node.routine == null) {
                for (Node method : node.callees) {
                    warm(method, Math.max(node.heat, 1), waiting);
                }
                continue;
            }
            for (Routine.Site site : node.routine.sites) {
                Node target = targetOf(site.callee());
                if (target != null) {
                    warm(target, node.heat + site.loops() + (target == node ? 1 : 0), waiting);
                }
            }
        }
    }

    private static void warm(Node node, int heat, Deque<Node> waiting) {
        if (node.heat < Math.min(heat, MAX_HEAT)) {
            node.heat = Math.min(heat, MAX_HEAT);
            waiting.add(node);
        }
    }
}
