package org.monkeyc.opt.analysis;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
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
import org.monkeyc.ir.OverrideKey;
import org.monkeyc.ir.Program;
import org.monkeyc.ir.Type;
import org.monkeyc.parallel.Batch;

/**
 * Who may call whom, in a whole program. A virtual call leads to one junction for its signature, and that to
 * each such method, so the graph has about as many edges as the program has calls.
 */
public final class CallGraph {
    /** A function, or without a routine a junction. */
    static final class Node {
        /** For a routine, one for each of its sites; null where that leads to the host. */
        final List<@Nullable Node> callees = new ArrayList<>(0);

        final int number;

        /** The calls that lead here. Those of replaced code go when the list is next asked for. */
        private final List<Routine.Site> sites = new ArrayList<>(0);

        private boolean hasOldSites;

        /** The junction that leads here too. */
        @Nullable
        Node joinedBy;

        @Nullable
        Routine routine;

        /** Where a call of this function leads, if that may be to other code than its own. */
        @Nullable
        Node junction;

        boolean isCalledByHost;

        /** Null for a junction. */
        final @Nullable Function function;

        /** The class whose objects it makes, if it is a constructor. */
        final @Nullable ClassType constructed;

        Node(int number, @Nullable Function function) {
            this.number = number;
            this.function = function;
            this.constructed =
                    function != null && function.kind() == Function.Kind.CONSTRUCTOR ? function.owner() : null;
        }
    }

    /** The numbers of a class's nodes, and its code, so that an update need not look into an unchanged class. */
    @SuppressWarnings("ArrayRecordComponent") // It is never compared.
    private record Members(ClassDef owner, int[] numbers, List<Routine> routines) {}

    /** A thread pays for itself only with about this many functions to survey. */
    private static final int FUNCTIONS_PER_THREAD = 1000;

    private final List<Node> nodes = new ArrayList<>();
    private final List<Routine> routines = new ArrayList<>();
    private final IdentityHashMap<Function, Node> functions;
    private final Map<OverrideKey, Node> junctions = new HashMap<>();
    private final Map<Field, List<Routine.Store>> stores = new HashMap<>();
    private Map<ClassType, Members> classes = Map.of();
    private final HostCalls hostCalls;
    private Program program;
    private @Nullable Frequency frequency;

    public CallGraph(Program program) {
        this.program = program;
        hostCalls = new HostCalls(program);
        List<FunctionDef> definitions = new ArrayList<>();
        for (ClassDef owner : program.classes()) {
            for (FunctionDef definition : owner.functions()) {
                newNode(definition.function());
                definitions.add(definition);
            }
        }
        List<Node> defined = List.copyOf(nodes);
        @Nullable Routine[] surveyed = new Routine[defined.size()];
        Batch survey = new Batch(surveyed.length) {
            @Override
            protected void perform(int i) {
                FunctionDef definition = definitions.get(i);
                surveyed[i] =
                        definition.body() == null ? null : new Routine(defined.get(i), definition, definition.body());
            }
        }.start(surveyed.length / FUNCTIONS_PER_THREAD);
        functions = new IdentityHashMap<>(defined.size());
        for (Node node : defined) {
            functions.put(node.function, node);
        }
        joinMethods();
        survey.finish();
        for (Routine routine : surveyed) {
            if (routine != null) {
                link(routine);
            }
        }
        update(program);
    }

    /**
     * Follows a pass that has changed code or left some out. Only changed code is walked.
     *
     * @return false if the pass has added a function; this graph is then of no more use
     */
    @SuppressWarnings("ReferenceEquality") // Rewriters keep what they do not change.
    public boolean update(Program changed) {
        program = changed;
        Map<ClassType, Members> before = classes;
        classes = new HashMap<>();
        routines.clear();
        BitSet kept = new BitSet();
        for (ClassDef owner : program.classes()) {
            Members known = before.get(owner.type());
            Members members = known != null && known.owner() == owner ? known : follow(owner);
            if (members == null) {
                return false;
            }
            classes.put(owner.type(), members);
            routines.addAll(members.routines());
            for (int number : members.numbers()) {
                kept.set(number);
            }
        }
        for (int number = kept.nextClearBit(0); number < nodes.size(); number = kept.nextClearBit(number + 1)) {
            unlink(nodes.get(number));
        }
        return true;
    }

    /** Null if the class has a new function. */
    @SuppressWarnings("ReferenceEquality") // Rewriters keep what they do not change.
    private @Nullable Members follow(ClassDef owner) {
        int count = owner.functions().size();
        Members members = new Members(owner, new int[count], new ArrayList<>(count));
        for (int i = 0; i < count; i++) {
            FunctionDef definition = owner.functions().get(i);
            Node node = functions.get(definition.function());
            if (node == null) {
                return null;
            }
            members.numbers()[i] = node.number;
            if (definition.body() != null) {
                if (node.routine == null || node.routine.definition() != definition) {
                    link(new Routine(node, definition, definition.body()));
                }
                members.routines().add(node.routine);
            }
        }
        return members;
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
        Members members = classes.get(type);
        return members == null ? null : members.owner();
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
        return node.joinedBy == null ? sitesOf(node) : null;
    }

    public List<Routine.Store> storesTo(Field field) {
        List<Routine.Store> current = new ArrayList<>();
        for (Routine.Store store : stores.getOrDefault(field, List.of())) {
            if (!store.routine().isReplaced) {
                current.add(store);
            }
        }
        return current;
    }

    /** Whether a call of the function may run other code than its own. */
    public boolean isVirtual(Function function) {
        Node node = functions.get(function);
        return node != null && node.junction != null;
    }

    public HostCalls hostCalls() {
        return hostCalls;
    }

    public Frequency frequency() {
        if (frequency == null) {
            frequency = new Frequency(this);
        }
        return frequency;
    }

    /** The program with new code for some functions. */
    public Program with(Map<Function, FunctionDef> changed) {
        if (changed.isEmpty()) {
            return program;
        }
        Set<ClassType> owners = new HashSet<>();
        for (Function function : changed.keySet()) {
            owners.add(function.owner());
        }
        List<ClassDef> all = new ArrayList<>(program.classes().size());
        for (ClassDef owner : program.classes()) {
            if (!owners.contains(owner.type())) {
                all.add(owner);
                continue;
            }
            List<FunctionDef> members = new ArrayList<>(owner.functions().size());
            for (FunctionDef definition : owner.functions()) {
                members.add(changed.getOrDefault(definition.function(), definition));
            }
            all.add(new ClassDef(owner.type(), owner.fields(), members));
        }
        return program.withClasses(all);
    }

    List<Node> nodes() {
        return nodes;
    }

    List<Routine.Site> sitesOf(Node node) {
        if (node.hasOldSites) {
            List<Routine.Site> all = new ArrayList<>(node.sites);
            node.sites.clear();
            node.hasOldSites = false;
            for (Routine.Site site : all) {
                if (!site.caller().isReplaced) {
                    node.sites.add(site);
                }
            }
        }
        return node.sites;
    }

    Node nodeOf(Function function) {
        return Objects.requireNonNull(functions.get(function));
    }

    /** Where a call leads. Null if that can only be to the host. */
    @Nullable
    Node targetOf(Function function) {
        Node node = functions.get(function);
        if (node == null) {
            return function.kind() == Function.Kind.METHOD ? junctions.get(new OverrideKey(function)) : null;
        }
        return node.junction == null ? node : node.junction;
    }

    private Node newNode(@Nullable Function function) {
        Node node = new Node(nodes.size(), function);
        nodes.add(node);
        return node;
    }

    private void joinMethods() {
        Map<OverrideKey, List<Function>> families = new LinkedHashMap<>();
        Set<Function> abstracts = new HashSet<>();
        for (ClassDef owner : program.classes()) {
            for (FunctionDef definition : owner.functions()) {
                Function method = definition.function();
                if (method.kind() == Function.Kind.METHOD) {
                    OverrideKey key = new OverrideKey(method);
                    List<Function> family = families.get(key);
                    if (family == null) {
                        family = new ArrayList<>(1);
                        families.put(key, family);
                    }
                    family.add(method);
                    if (definition.body() == null) {
                        abstracts.add(method);
                    }
                }
            }
        }
        for (Function foreign : program.foreigns().functions()) {
            List<Function> family =
                    foreign.kind() == Function.Kind.METHOD ? families.get(new OverrideKey(foreign)) : null;
            if (family != null) {
                join(family, abstracts, true);
                Set<ClassType> offered = ancestorsOfSubtypes(foreign.owner());
                for (Function method : family) {
                    nodeOf(method).isCalledByHost |= offered.contains(method.owner());
                }
            }
        }
        for (List<Function> family : families.values()) {
            if (family.size() > 1 || abstracts.contains(family.get(0))) {
                join(family, abstracts, false);
            }
        }
    }

    /** The classes whose methods an object of a foreign type may have. */
    private Set<ClassType> ancestorsOfSubtypes(ClassType foreign) {
        Set<ClassType> found = new HashSet<>();
        for (ClassDef definition : program.classes()) {
            ClassType type = definition.type().isSubtypeOf(foreign) ? definition.type() : null;
            while (type != null && found.add(type)) {
                type = type.base();
            }
        }
        return found;
    }

    /** Gives a junction to the methods of one signature that are abstract or overridden, or that the host calls. */
    private void join(List<Function> family, Set<Function> abstracts, boolean isForeign) {
        Set<ClassType> extended = new HashSet<>();
        boolean isOpen = isForeign;
        for (Function method : family) {
            ClassType base = method.owner().base();
            while (family.size() > 1 && base != null && extended.add(base)) {
                base = base.base();
            }
            isOpen |= abstracts.contains(method);
        }
        List<Function> virtual = new ArrayList<>();
        Set<ClassType> roots = new HashSet<>();
        for (Function method : family) {
            if (abstracts.contains(method) || extended.contains(method.owner())) {
                virtual.add(method);
                roots.add(method.owner());
            }
        }
        OverrideKey key = new OverrideKey(family.get(0));
        if ((virtual.isEmpty() && !isForeign) || junctions.containsKey(key)) {
            return;
        }
        Node junction = newNode(null);
        junctions.put(key, junction);
        for (Function method : virtual) {
            nodeOf(method).junction = junction;
        }
        for (Function method : family) {
            if (isOpen || descends(method.owner(), roots)) {
                junction.callees.add(nodeOf(method));
                nodeOf(method).joinedBy = junction;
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
        Node node = routine.node;
        unlink(node);
        node.routine = routine;
        for (Routine.Site site : routine.sites) {
            Node callee = targetOf(site.callee());
            node.callees.add(callee);
            if (callee != null) {
                callee.sites.add(site);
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

    private static void unlink(Node node) {
        if (node.routine != null) {
            node.routine.isReplaced = true;
            node.routine = null;
            for (Node callee : node.callees) {
                if (callee != null) {
                    callee.hasOldSites = true;
                }
            }
            node.callees.clear();
        }
    }
}
