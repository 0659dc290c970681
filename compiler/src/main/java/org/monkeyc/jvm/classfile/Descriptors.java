package org.monkeyc.jvm.classfile;

import java.util.ArrayList;
import java.util.List;
import org.objectweb.asm.Type;

/** Takes apart the descriptors and internal names of class files (JVMS 4.2 and 4.3). */
public final class Descriptors {
    private Descriptors() {}

    public static List<String> parameters(String methodDescriptor) {
        List<String> parameters = new ArrayList<>();
        for (Type type : Type.getArgumentTypes(methodDescriptor)) {
            parameters.add(type.getDescriptor());
        }
        return parameters;
    }

    public static String result(String methodDescriptor) {
        return methodDescriptor.substring(methodDescriptor.indexOf(')') + 1);
    }

    /** The internal name of the class that a descriptor such as {@code Ljava/util/List;} stands for. */
    public static String internalName(String descriptor) {
        return descriptor.substring(1, descriptor.length() - 1);
    }

    /** A class's name as Java source writes it. */
    public static String sourceName(String internalName) {
        return internalName.replace('/', '.').replace('$', '.');
    }
}
