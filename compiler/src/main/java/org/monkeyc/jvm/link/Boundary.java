package org.monkeyc.jvm.link;

import java.util.ArrayList;
import java.util.List;
import org.monkeyc.ir.ArrayType;
import org.monkeyc.ir.ClassType;
import org.monkeyc.ir.Primitive;
import org.monkeyc.ir.Type;

/** Which values may cross between an IR type and a Java type, given by its descriptor: see {@link Linkage}. */
final class Boundary {
    static final String VOID = "V";

    private static final String STRING = "java/lang/String";

    private final Hierarchy hierarchy;
    private final ClassLinker classes;

    Boundary(Hierarchy hierarchy, ClassLinker classes) {
        this.hierarchy = hierarchy;
        this.classes = classes;
    }

    static List<String> parameters(String methodDescriptor) {
        List<String> parameters = new ArrayList<>();
        for (org.objectweb.asm.Type type : org.objectweb.asm.Type.getArgumentTypes(methodDescriptor)) {
            parameters.add(type.getDescriptor());
        }
        return parameters;
    }

    static String result(String methodDescriptor) {
        return methodDescriptor.substring(methodDescriptor.indexOf(')') + 1);
    }

    /** Whether every value of the IR type can be given to Java. */
    boolean goesTo(Type type, String java) {
        return numberRank(type, java) >= 0 || isBelow(type, java);
    }

    /** Whether Java's value can be taken as the IR type, perhaps after a checked cast. */
    boolean comesFrom(Type type, String java) {
        return goesTo(type, java) || isAbove(type, java);
    }

    boolean fitsResult(Type result, String java) {
        return result == Primitive.VOID || (java.equals(VOID) ? result == Primitive.INT32 : comesFrom(result, java));
    }

    /** Of two Java types to which an IR type goes, whether the first suits it no worse than the second. */
    boolean suitsAsWell(Type type, String first, String second) {
        int rank = numberRank(type, first);
        return rank >= 0 ? rank <= numberRank(type, second) : isJavaSubtype(first, second);
    }

    /** The exact type comes first, then those that lose nothing, and then those that lose the least. */
    private static int numberRank(Type type, String java) {
        if (!(type instanceof Primitive primitive) || java.length() > 1) {
            return -1;
        }
        return choices(primitive).indexOf(java);
    }

    private static String choices(Primitive type) {
        if (type.isInteger()) {
            return type == Primitive.INT32 ? "IJSCB" : "JISCB";
        }
        if (type.isFloat()) {
            return type == Primitive.FLOAT32 ? "FD" : "DF";
        }
        return type == Primitive.BOOL ? "Z" : "";
    }

    /** Whether the IR type's own Java form is a subtype of {@code java}. */
    private boolean isBelow(Type type, String java) {
        if (type instanceof ArrayType array) {
            return java.startsWith("[") ? isBelow(array.element(), java.substring(1)) : isAboveAllArrays(java);
        }
        if (!java.startsWith("L")) {
            return numberRank(type, java) == 0;
        }
        if (type instanceof ClassType classType) {
            for (ClassType root : ClassLinker.foreignRoots(classType)) {
                if (hierarchy.isSubtype(classes.classOf(root).name(), className(java))) {
                    return true;
                }
            }
        }
        return type == Primitive.STRING && hierarchy.isSubtype(STRING, className(java));
    }

    private boolean isAbove(Type type, String java) {
        if (type instanceof ArrayType array) {
            return java.startsWith("[") && isAbove(array.element(), java.substring(1));
        }
        return type instanceof ClassType classType
                && classType.foreign() != null
                && isJavaSubtype(java, "L" + classes.classOf(classType).name() + ";");
    }

    private boolean isJavaSubtype(String java, String ancestor) {
        if (java.startsWith("[")) {
            return ancestor.startsWith("[")
                    ? isJavaSubtype(java.substring(1), ancestor.substring(1))
                    : isAboveAllArrays(ancestor);
        }
        return (java.startsWith("L") && ancestor.startsWith("L"))
                ? hierarchy.isSubtype(className(java), className(ancestor))
                : java.equals(ancestor);
    }

    private static boolean isAboveAllArrays(String java) {
        return java.equals("Ljava/lang/Object;")
                || java.equals("Ljava/lang/Cloneable;")
                || java.equals("Ljava/io/Serializable;");
    }

    static String className(String descriptor) {
        return descriptor.substring(1, descriptor.length() - 1);
    }
}
