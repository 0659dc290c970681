package org.monkeyc.opt;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.monkeyc.ir.ArrayType;
import org.monkeyc.ir.ClassDef;
import org.monkeyc.ir.ClassType;
import org.monkeyc.ir.Field;
import org.monkeyc.ir.Function;
import org.monkeyc.ir.FunctionDef;
import org.monkeyc.ir.Program;
import org.monkeyc.ir.Type;
import org.monkeyc.opt.analysis.CallGraph;
import org.monkeyc.opt.analysis.Routine;

/**
 * Rapid type analysis: everything that some code may run or touch. An override counts once its class may have objects
 * and a method of its name and parameters is called.
 */
final class Liveness {
    final Set<Function> functions;
    final Set<Field> fields = new HashSet<>();
    final Set<ClassType> classes = new HashSet<>();

    private final CallGraph graph;
    private final Set<ClassType> constructed = new HashSet<>();
    private final Set<Function> callees;
    private final Set<List<?>> called = new HashSet<>();
    private final Map<List<?>, List<Function>> awaitingCall = new HashMap<>();
    private final Deque<Routine> unvisited = new ArrayDeque<>();

    Liveness(CallGraph graph) {
        this.graph = graph;
        functions =
                Collections.newSetFromMap(new IdentityHashMap<>(graph.routines().size()));
        callees =
                Collections.newSetFromMap(new IdentityHashMap<>(graph.routines().size()));
        Program program = graph.program();
        // The host may call any override of its own methods.
        for (Function foreign : program.foreigns().functions()) {
            call(foreign);
        }
        for (Field foreign : program.foreigns().fields()) {
            touch(foreign);
        }
    }

    void add(Function root) {
        call(root);
        drain();
    }

    /** The host may use the exposed fields of a class, and make objects to put in them. */
    void addExposed(ClassDef owner) {
        boolean isSeen = false;
        for (Field field : owner.fields()) {
            if (field.isExposed()) {
                touch(field);
                isSeen |= !field.isStatic();
            }
        }
        for (FunctionDef definition : owner.functions()) {
            Function function = definition.function();
            if (isSeen && function.kind() == Function.Kind.CONSTRUCTOR) {
                add(function);
            }
        }
    }

    private void drain() {
        for (Routine next = unvisited.poll(); next != null; next = unvisited.poll()) {
            for (Routine.Site site : next.sites()) {
                call(site.callee());
            }
            for (Field field : next.reads()) {
                touch(field);
            }
            for (Routine.Store store : next.stores()) {
                touch(store.field());
            }
            for (Type type : next.types()) {
                mention(type);
            }
        }
    }

    private void call(Function function) {
        if (!callees.add(function)) {
            return;
        }
        keep(function);
        if (function.kind() == Function.Kind.METHOD && called.add(selectorOf(function))) {
            List<Function> overrides = awaitingCall.remove(selectorOf(function));
            for (Function override : overrides == null ? List.<Function>of() : overrides) {
                keep(override);
            }
        }
    }

    private void keep(Function function) {
        if (!functions.add(function)) {
            return;
        }
        mention(function.owner());
        mention(function.result());
        for (Type parameter : function.parameters()) {
            mention(parameter);
        }
        Routine routine = graph.routineOf(function);
        if (routine != null) {
            unvisited.add(routine);
        }
        if (function.kind() == Function.Kind.CONSTRUCTOR && constructed.add(function.owner())) {
            keepCalledMethods(function.owner());
        }
    }

    private void keepCalledMethods(ClassType type) {
        ClassDef owner = graph.definitionOf(type);
        for (FunctionDef definition : owner == null ? List.<FunctionDef>of() : owner.functions()) {
            Function method = definition.function();
            if (method.kind() != Function.Kind.METHOD) {
                continue;
            }
            List<?> selector = selectorOf(method);
            if (called.contains(selector)) {
                keep(method);
            } else {
                List<Function> waiting = awaitingCall.get(selector);
                if (waiting == null) {
                    waiting = new ArrayList<>();
                    awaitingCall.put(selector, waiting);
                }
                waiting.add(method);
            }
        }
    }

    private static List<?> selectorOf(Function method) {
        return List.of(method.name(), method.parameters());
    }

    private void touch(Field field) {
        if (fields.add(field)) {
            mention(field.owner());
            mention(field.type());
        }
    }

    private void mention(Type type) {
        if (type instanceof ArrayType array) {
            mention(array.element());
        } else if (type instanceof ClassType named && classes.add(named)) {
            if (named.base() != null) {
                mention(named.base());
            }
            for (ClassType implemented : named.interfaces()) {
                mention(implemented);
            }
        }
    }
}
