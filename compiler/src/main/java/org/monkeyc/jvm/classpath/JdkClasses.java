package org.monkeyc.jvm.classpath;

import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.monkeyc.jvm.classfile.JavaClass;
import org.monkeyc.jvm.classfile.JavaMember;
import org.objectweb.asm.Type;

/**
 * The classes of the running JDK. They are loaded but never initialised: most are in the JVM's shared archive, so that
 * this costs far less than opening the JDK's image to read their class files.
 */
public final class JdkClasses {
    private JdkClasses() {}

    public static @Nullable Class<?> find(String internalName) {
        if (internalName.indexOf('/') < 0 || Installation.covers(internalName)) {
            return null;
        }
        try {
            Class<?> found = Class.forName(internalName.replace('/', '.'), false, ClassLoader.getPlatformClassLoader());
            String module = found.getModule().getName();
            return !found.isArray() && module != null && (module.startsWith("java.") || module.startsWith("jdk."))
                    ? found
                    : null;
        } catch (ClassNotFoundException | LinkageError e) {
            return null;
        }
    }

    public static boolean isExported(Class<?> type) {
        return type.getModule().isExported(type.getPackageName());
    }

    public static JavaClass describe(Class<?> type) {
        String owner = Type.getInternalName(type);
        boolean isInterface = type.isInterface();
        List<JavaMember> fields = new ArrayList<>();
        for (Field field : type.getDeclaredFields()) {
            String descriptor = Type.getDescriptor(field.getType());
            fields.add(new JavaMember(owner, isInterface, field.getName(), descriptor, field.getModifiers()));
        }
        List<JavaMember> methods = new ArrayList<>();
        for (Constructor<?> constructor : type.getDeclaredConstructors()) {
            String descriptor = Type.getConstructorDescriptor(constructor);
            methods.add(new JavaMember(owner, false, JavaMember.CONSTRUCTOR, descriptor, constructor.getModifiers()));
        }
        for (Method method : type.getDeclaredMethods()) {
            String descriptor = Type.getMethodDescriptor(method);
            methods.add(new JavaMember(owner, isInterface, method.getName(), descriptor, method.getModifiers()));
        }
        List<String> interfaces = new ArrayList<>();
        for (Class<?> implemented : type.getInterfaces()) {
            interfaces.add(Type.getInternalName(implemented));
        }
        Class<?> parent = isInterface ? Object.class : type.getSuperclass();
        String superName = parent == null ? null : Type.getInternalName(parent);
        return new JavaClass(owner, type.getModifiers(), type.isSealed(), superName, interfaces, fields, methods);
    }
}
