package org.monkeyc.lib.reload;

import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The Globals and Fields that an edit has added, and the objects that lack them. */
final class Newcomers {
    private final Generation generation;
    private final IdentityHashMap<Build.Variable, List<@Nullable Object>> holders = new IdentityHashMap<>();

    Newcomers(Generation generation) {
        this.generation = generation;
    }

    /** A Global has no holder. */
    void add(Build.Variable variable, @Nullable Object holder) {
        List<@Nullable Object> known = holders.get(variable);
        if (known == null) {
            known = new ArrayList<>();
            holders.put(variable, known);
        }
        known.add(holder);
    }

    /** An initialiser may run any code, so all the rest of the state must be in place. */
    void initialise() throws CannotCarry, ReflectiveOperationException {
        for (Map.Entry<Build.Variable, List<@Nullable Object>> added : holders.entrySet()) {
            makeEmpty(generation.fieldOf(added.getKey()), added.getValue());
        }
        for (Build.Variable variable : generation.build().variables()) {
            List<@Nullable Object> lacking = holders.get(variable);
            if (lacking != null && !variable.initialiser().isEmpty()) {
                initialise(variable, lacking);
            }
        }
    }

    /** Monkey's strings and arrays are never null. */
    private static void makeEmpty(Field field, List<@Nullable Object> lacking) throws IllegalAccessException {
        Class<?> type = field.getType();
        if (type == String.class || type.isArray()) {
            Object empty = type.isArray() ? Array.newInstance(type.getComponentType(), 0) : "";
            for (Object holder : lacking) {
                field.set(holder, empty);
            }
        }
    }

    private void initialise(Build.Variable variable, List<@Nullable Object> lacking)
            throws CannotCarry, ReflectiveOperationException {
        Field field = generation.fieldOf(variable);
        Method initialiser =
                generation.loadClass(variable.initialiserClass()).getDeclaredMethod(variable.initialiser());
        try {
            for (Object holder : lacking) {
                field.set(holder, initialiser.invoke(null));
            }
        } catch (InvocationTargetException e) {
            throw new CannotCarry("the initialiser of " + variable.title() + " failed in the running game");
        }
    }
}
