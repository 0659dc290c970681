package org.monkeyc.lib.reload;

import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Loads the classes of one build, and finds its state. */
final class Generation extends ClassLoader {
    /** Marks the frames of the program's code in a stack trace. */
    static final String NAME = "monkey";

    private final Build build;
    private final Set<Class<?>> javaClassesUsed;
    private final Map<String, Build.Type> typesByKey = new HashMap<>();
    private final Map<String, Build.Type> typesByClass = new HashMap<>();
    private final Map<String, Build.Variable> variablesByKey = new HashMap<>();
    private final Map<String, List<Build.Variable>> variablesByClass = new HashMap<>();

    /** Adds to {@code javaClassesUsed} each Java class that the code comes to use. */
    Generation(Build build, Set<Class<?>> javaClassesUsed) {
        super(NAME, Generation.class.getClassLoader());
        this.build = build;
        this.javaClassesUsed = javaClassesUsed;
        for (Build.Type type : build.types()) {
            typesByKey.put(type.key(), type);
            typesByClass.put(type.className(), type);
        }
        for (Build.Variable variable : build.variables()) {
            variablesByKey.put(variable.key(), variable);
            variablesByClass.putIfAbsent(variable.className(), new ArrayList<>());
            variablesIn(variable.className()).add(variable);
        }
    }

    @Override
    protected synchronized Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
        byte[] classFile = build.classFiles().get(name);
        if (classFile == null) {
            Class<?> java = getParent().loadClass(name);
            javaClassesUsed.add(java);
            return java;
        }
        Class<?> loaded = findLoadedClass(name);
        return loaded != null ? loaded : defineClass(name, classFile, 0, classFile.length);
    }

    Build build() {
        return build;
    }

    /** Whether this is one of its classes, or an array of them. */
    boolean owns(Class<?> type) {
        return type.getClassLoader() == this;
    }

    String titleOf(Class<?> type) {
        Build.Type known = typesByClass.get(type.getName());
        return known != null && owns(type) ? known.title() : type.getName();
    }

    /** What a class of an earlier generation has become. */
    Class<?> successorOf(Class<?> type, Generation earlier) throws CannotCarry, ClassNotFoundException {
        if (!earlier.owns(type)) {
            return type;
        }
        if (type.isArray()) {
            return successorOf(type.getComponentType(), earlier).arrayType();
        }
        Build.Type was = earlier.typesByClass.get(type.getName());
        Build.Type now = was == null ? null : typesByKey.get(was.key());
        if (now == null) {
            throw new CannotCarry(
                    "the game still holds a " + earlier.titleOf(type) + ", and the new code has no class for it");
        }
        return loadClass(now.className());
    }

    Build.@Nullable Variable variable(String key) {
        return variablesByKey.get(key);
    }

    /** The Fields of an object of this class, with those that it inherits. */
    List<Build.Variable> fieldsOf(Class<?> type) {
        List<Build.Variable> fields = new ArrayList<>();
        for (Class<?> owner = type; owns(owner); owner = owner.getSuperclass()) {
            for (Build.Variable variable : variablesIn(owner.getName())) {
                if (!variable.isGlobal()) {
                    fields.add(variable);
                }
            }
        }
        return fields;
    }

    Field fieldOf(Build.Variable variable) throws ReflectiveOperationException {
        return loadClass(variable.className()).getDeclaredField(variable.field());
    }

    /** The nearest ancestor that is Java's. */
    Class<?> javaBaseOf(Class<?> type) {
        Class<?> base = type;
        while (owns(base)) {
            base = base.getSuperclass();
        }
        return base;
    }

    private List<Build.Variable> variablesIn(String className) {
        return variablesByClass.getOrDefault(className, List.of());
    }
}
