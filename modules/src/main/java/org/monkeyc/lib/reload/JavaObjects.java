package org.monkeyc.lib.reload;

import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;

/** What a reload needs of Java's own objects and classes. The jar's manifest opens the JDK's packages for this. */
final class JavaObjects {
    private final Object unsafe;
    private final Method allocateInstance;
    private final Method shouldBeInitialized;

    JavaObjects() throws ReflectiveOperationException {
        Class<?> type = Class.forName("jdk.internal.misc.Unsafe");
        unsafe = type.getMethod("getUnsafe").invoke(null);
        allocateInstance = type.getMethod("allocateInstance", Class.class);
        shouldBeInitialized = type.getMethod("shouldBeInitialized", Class.class);
    }

    /** Runs no constructor. */
    Object allocate(Class<?> type) throws ReflectiveOperationException {
        return allocateInstance.invoke(unsafe, type);
    }

    /** The class's own static fields that may lead to the program's objects. Looking must not initialise it. */
    List<Field> staticReferences(Class<?> type) throws ReflectiveOperationException {
        List<Field> fields = new ArrayList<>();
        if (type.getClassLoader() != null && isSearched(type) && !(Boolean) shouldBeInitialized.invoke(unsafe, type)) {
            addFields(type, true, false, fields);
        }
        return fields;
    }

    /** The fields of an object of this class that may lead to the program's objects. */
    static List<Field> references(Class<?> type) {
        List<Field> fields = new ArrayList<>();
        for (Class<?> owner = type; isSearched(owner); owner = owner.getSuperclass()) {
            addFields(owner, false, false, fields);
        }
        return fields;
    }

    /** All that an object of the program inherits from this Java class. */
    static List<Field> inheritedFields(Class<?> base, String heir) throws CannotCarry {
        List<Field> fields = new ArrayList<>();
        for (Class<?> owner = base; owner != Object.class; owner = owner.getSuperclass()) {
            // A thread or a window is more than its fields.
            boolean isPlainData = isSearched(owner) || Throwable.class.isAssignableFrom(owner);
            if (!addFields(owner, false, true, fields) || (!isPlainData && owner.getDeclaredFields().length > 0)) {
                throw new CannotCarry(heir + " extends " + owner.getName() + ", whose objects cannot be copied");
            }
        }
        return fields;
    }

    /** The standard modules' Java halves, the program's Java code and libraries, and the JDK's collections. */
    private static boolean isSearched(Class<?> type) {
        String home = type.getPackageName();
        return type.getModule().isNamed()
                ? home.equals("java.util") || home.startsWith("java.util.concurrent")
                : !home.startsWith("org.lwjgl") && !home.equals(JavaObjects.class.getPackageName());
    }

    /** False if one of them is closed to us. */
    private static boolean addFields(Class<?> owner, boolean statics, boolean withPrimitives, List<Field> into) {
        boolean hasAll = true;
        for (Field field : declaredFields(owner)) {
            if (Modifier.isStatic(field.getModifiers()) == statics
                    && (withPrimitives || !field.getType().isPrimitive())) {
                hasAll &= field.trySetAccessible() && into.add(field);
            }
        }
        return hasAll;
    }

    private static Field[] declaredFields(Class<?> owner) {
        try {
            return owner.getDeclaredFields();
        } catch (NoClassDefFoundError e) {
            // A library may name classes of an optional dependency.
            return new Field[0];
        }
    }
}
