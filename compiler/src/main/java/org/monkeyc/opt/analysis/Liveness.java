package org.monkeyc.opt.analysis;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.monkeyc.ir.ArrayType;
import org.monkeyc.ir.ClassDef;
import org.monkeyc.ir.ClassType;
import org.monkeyc.ir.Field;
import org.monkeyc.ir.Function;
import org.monkeyc.ir.FunctionDef;
import org.monkeyc.ir.Program;
import org.monkeyc.ir.Type;
import org.monkeyc.opt.analysis.CallGraph.Node;

/**
 * Rapid type analysis: everything that a program may run or touch. An override counts once its class may have objects
 * and a call leads to its junction.
 */
public final class Liveness {
    private final CallGraph graph;
    private final boolean[] isReached;
    private final Set<Field> fields = new HashSet<>();
    private final Set<ClassType> classes = new HashSet<>();
    private final Set<ClassType> constructed = new HashSet<>();
    private final Deque<Routine> unvisited = new ArrayDeque<>();

    public Liveness(CallGraph graph) {
        this.graph = graph;
        this.isReached = new boolean[graph.nodes().size()];
        Program program = graph.program();
        // The host may call any override of its own methods.
        for (Function foreign : program.foreigns().functions()) {
            call(foreign, graph.targetOf(foreign));
        }
        for (Field foreign : program.foreigns().fields()) {
            touch(foreign);
        }
        keep(graph.nodeOf(program.initialiser()));
        keep(graph.nodeOf(Objects.requireNonNull(program.main())));
        for (ClassDef owner : program.classes()) {
            keepExposed(owner);
        }
        for (Routine next = unvisited.poll(); next != null; next = unvisited.poll()) {
            visit(next);
        }
    }

    public boolean includes(FunctionDef definition) {
        return isReached[graph.nodeOf(definition.function()).number];
    }

    public boolean includes(Field field) {
        return fields.contains(field);
    }

    public boolean includes(ClassDef definition) {
        return classes.contains(definition.type());
    }

    /** The host may use the exposed fields of a class, and make objects to put in them. */
    private void keepExposed(ClassDef owner) {
        boolean isSeen = false;
        for (Field field : owner.fields()) {
            if (field.isExposed()) {
                touch(field);
                isSeen |= !field.isStatic();
            }
        }
        for (FunctionDef definition : isSeen ? owner.functions() : List.<FunctionDef>of()) {
            if (definition.function().kind() == Function.Kind.CONSTRUCTOR) {
                keep(graph.nodeOf(definition.function()));
            }
        }
    }

    private void visit(Routine routine) {
        for (int i = 0; i < routine.sites.size(); i++) {
            call(routine.sites.get(i).callee(), routine.node.callees.get(i));
        }
        for (Field field : routine.reads) {
            touch(field);
        }
        for (Routine.Store store : routine.stores) {
            touch(store.field());
        }
        for (Type type : routine.types()) {
            mention(type);
        }
    }

    /** The function that a call names has to stay, even if only its overrides can run. */
    private void call(Function named, @Nullable Node target) {
        if (target != null && target.function != null) {
            keep(target);
            return;
        }
        if (named.foreign() == null) {
            keep(graph.nodeOf(named));
        } else {
            mentionTypesOf(named);
        }
        if (target != null && !isReached[target.number]) {
            isReached[target.number] = true;
            for (Node method : target.callees) {
                if (method != null
                        && constructed.contains(
                                Objects.requireNonNull(method.function).owner())) {
                    keep(method);
                }
            }
        }
    }

    private void keep(Node node) {
        if (isReached[node.number]) {
            return;
        }
        isReached[node.number] = true;
        mentionTypesOf(Objects.requireNonNull(node.function));
        if (node.routine != null) {
            unvisited.add(node.routine);
        }
        if (node.constructed != null && constructed.add(node.constructed)) {
            for (FunctionDef definition :
                    Objects.requireNonNull(graph.definitionOf(node.constructed)).functions()) {
                Node member = graph.nodeOf(definition.function());
                if (member.joinedBy != null && isReached[member.joinedBy.number]) {
                    keep(member);
                }
            }
        }
    }

    private void mentionTypesOf(Function function) {
        mention(function.owner());
        mention(function.result());
        for (int i = 0; i < function.parameters().size(); i++) {
            mention(function.parameters().get(i));
        }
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
