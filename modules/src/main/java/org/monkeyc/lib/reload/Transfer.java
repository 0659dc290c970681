package org.monkeyc.lib.reload;

import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.Future;
import org.jspecify.annotations.Nullable;

/**
 * Carries a game's state from one generation to the next, as a copying collector would. Each object of the program gets
 * one successor. Java's objects stay, and their references are redirected. A work list stands in for recursion, since a
 * List may be a million nodes long. After a failure, neither generation is fit to run.
 */
final class Transfer {
    private final Generation old;
    private final Generation next;
    private final JavaObjects java;
    private final Newcomers newcomers;
    private final IdentityHashMap<Object, Object> successors = new IdentityHashMap<>(1 << 12);
    private final Deque<Object> unfilled = new ArrayDeque<>();
    private final Map<Class<?>, Plan> plans = new HashMap<>();
    private final Map<Class<?>, List<Field>> javaReferences = new HashMap<>();
    private final Set<Class<?>> searchedStatics = new HashSet<>();
    private final List<Object> javaObjects = new ArrayList<>();

    /** Where the value of one variable goes. */
    private record Move(String title, Field from, Field to) {}

    /** How to make the successors of one class's objects. */
    private record Plan(Class<?> successor, List<Move> moves, List<Build.Variable> added) {}

    Transfer(Generation old, Generation next, JavaObjects java, Newcomers newcomers) {
        this.old = old;
        this.next = next;
        this.java = java;
        this.newcomers = newcomers;
    }

    /** Starts from the Globals, the game loop and these classes' static fields. Gives the Java objects that it met. */
    List<Object> run(Object loop, Collection<Class<?>> javaClasses) throws CannotCarry, ReflectiveOperationException {
        for (Build.Variable variable : next.build().variables()) {
            if (variable.isGlobal()) {
                Build.Variable was = old.variable(variable.key());
                if (was != null && was.isGlobal()) {
                    move(new Move(variable.title(), old.fieldOf(was), next.fieldOf(variable)), null, null);
                } else {
                    newcomers.add(variable, null);
                }
            }
        }
        successorOf(loop);
        for (Class<?> type : javaClasses) {
            redirectStatics(type);
        }
        while (!unfilled.isEmpty()) {
            Object object = unfilled.remove();
            fill(object, Objects.requireNonNull(successors.get(object)));
        }
        return javaObjects;
    }

    private @Nullable Object successorOf(@Nullable Object object) throws CannotCarry, ReflectiveOperationException {
        if (object == null || object instanceof String) {
            return object;
        }
        Class<?> type = object.getClass();
        if (type.isArray() && (type.getComponentType().isPrimitive() || type == String[].class)) {
            return object;
        }
        Object successor = successors.get(object);
        if (successor == null) {
            if (!old.owns(type)) {
                successor = object;
            } else if (object instanceof Object[] array) {
                successor = Array.newInstance(next.successorOf(type.getComponentType(), old), array.length);
            } else {
                successor = java.allocate(planFor(type).successor());
            }
            successors.put(object, successor);
            unfilled.add(object);
        }
        return successor;
    }

    private void fill(Object object, Object successor) throws CannotCarry, ReflectiveOperationException {
        if (object instanceof Object[] array) {
            fillArray(array, (Object[]) successor);
            return;
        }
        Class<?> type = object.getClass();
        if (object instanceof Map<?, ?> map && !old.owns(type)) {
            requireNoKeys(map);
        }
        if (old.owns(type)) {
            Plan plan = planFor(type);
            for (Move move : plan.moves()) {
                move(move, object, successor);
            }
            for (Build.Variable field : plan.added()) {
                newcomers.add(field, successor);
            }
            return;
        }
        javaObjects.add(object);
        List<Field> references = javaReferences.get(type);
        if (references == null) {
            references = JavaObjects.references(type);
            javaReferences.put(type, references);
            redirectStatics(type);
        }
        redirect(references, object);
    }

    private void fillArray(Object[] array, Object[] successor) throws CannotCarry, ReflectiveOperationException {
        Class<?> elementType = successor.getClass().getComponentType();
        for (int i = 0; i < array.length; i++) {
            Object was = array[i];
            Object element = successorOf(was);
            if (element != null && !elementType.isInstance(element)) {
                throw new CannotCarry("an array holds a " + next.titleOf(element.getClass()) + ", which is no longer a "
                        + next.titleOf(elementType));
            }
            // Another thread may be using an array of Java's.
            if (element != was || successor != array) {
                successor[i] = element;
            }
        }
    }

    /** A successor has another hash code. */
    private void requireNoKeys(Map<?, ?> map) throws CannotCarry {
        for (Object key : map.keySet().toArray()) {
            if (key != null && old.owns(key.getClass())) {
                throw new CannotCarry("Java code has a " + old.titleOf(key.getClass()) + " in a set, or as a key");
            }
        }
    }

    private void redirectStatics(Class<?> type) throws CannotCarry, ReflectiveOperationException {
        for (Class<?> owner = type; owner != null && searchedStatics.add(owner); owner = owner.getSuperclass()) {
            redirect(java.staticReferences(owner), null);
        }
    }

    private void redirect(List<Field> fields, @Nullable Object holder)
            throws CannotCarry, ReflectiveOperationException {
        for (Field field : fields) {
            Object was = field.get(holder);
            Object successor = successorOf(was);
            if (successor != was) {
                try {
                    field.set(holder, successor);
                } catch (IllegalAccessException | IllegalArgumentException e) {
                    throw new CannotCarry(
                            "Java's field " + field.getDeclaringClass().getName() + "." + field.getName()
                                    + " holds an object of the program, and cannot be changed");
                }
            }
        }
    }

    private void move(Move move, @Nullable Object from, @Nullable Object to)
            throws CannotCarry, ReflectiveOperationException {
        Class<?> was = move.from().getType();
        Object value = move.from().get(from);
        if (value instanceof Future<?> job
                && !job.isDone()
                && !old.owns(move.from().getDeclaringClass())) {
            throw new CannotCarry("a background job has not finished");
        }
        value = was.isPrimitive() ? value : successorOf(value);
        if (!fits(value, was, move.to().getType())) {
            throw new CannotCarry("the value of " + move.title() + " does not fit its new type");
        }
        move.to().set(to, value);
    }

    private static boolean fits(@Nullable Object value, Class<?> was, Class<?> now) {
        if (was.isPrimitive() || now.isPrimitive()) {
            return was == now || (was == int.class && (now == float.class || now == double.class));
        }
        if (was.isArray() || now.isArray() || was == String.class || now == String.class) {
            return was == now || (value != null && value.getClass() == now);
        }
        return value == null || now.isInstance(value);
    }

    private Plan planFor(Class<?> type) throws CannotCarry, ReflectiveOperationException {
        Plan plan = plans.get(type);
        if (plan == null) {
            plan = newPlan(type);
            plans.put(type, plan);
        }
        return plan;
    }

    private Plan newPlan(Class<?> type) throws CannotCarry, ReflectiveOperationException {
        Plan plan = new Plan(next.successorOf(type, old), new ArrayList<>(), new ArrayList<>());
        String title = old.titleOf(type);
        if (Modifier.isAbstract(plan.successor().getModifiers())) {
            throw new CannotCarry("the game still holds a " + title + ", and that class is now abstract");
        }
        Class<?> base = old.javaBaseOf(type);
        if (next.javaBaseOf(plan.successor()) != base) {
            throw new CannotCarry("the game still holds a " + title + ", and that class now has another Java base");
        }
        for (Field inherited : JavaObjects.inheritedFields(base, title)) {
            plan.moves().add(new Move(title + "." + inherited.getName(), inherited, inherited));
        }
        List<Build.Variable> had = old.fieldsOf(type);
        for (Build.Variable field : next.fieldsOf(plan.successor())) {
            Build.Variable was = predecessorOf(field, had);
            if (was == null) {
                plan.added().add(field);
            } else {
                plan.moves().add(new Move(field.title(), old.fieldOf(was), next.fieldOf(field)));
            }
        }
        return plan;
    }

    /** The same Field, or else one of that name which has moved up or down between the object's classes. */
    private Build.@Nullable Variable predecessorOf(Build.Variable field, List<Build.Variable> had) {
        Build.Variable moved = null;
        for (Build.Variable candidate : had) {
            if (candidate.key().equals(field.key())) {
                return candidate;
            }
            if (candidate.field().equals(field.field()) && next.variable(candidate.key()) == null) {
                moved = candidate;
            }
        }
        return moved;
    }
}
