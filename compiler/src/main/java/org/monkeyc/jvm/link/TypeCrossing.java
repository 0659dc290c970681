package org.monkeyc.jvm.link;

import org.monkeyc.ir.ArrayType;
import org.monkeyc.ir.ClassType;
import org.monkeyc.ir.Primitive;
import org.monkeyc.ir.Type;
import org.monkeyc.jvm.classfile.Descriptors;

/** Which values may cross between an IR type and a Java type, given by its descriptor: see {@link Linkage}. */
final class TypeCrossing {
    static final String VOID = "V";

    private static final String STRING = "java/lang/String";

    /** An integer may go to this many primitive types. */
    private static final int MOST_CHOICES = 5;

    private final JavaHierarchy hierarchy;
    private final ClassLinker classes;

    TypeCrossing(JavaHierarchy hierarchy, ClassLinker classes) {
        this.hierarchy = hierarchy;
        this.classes = classes;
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
        int lead = rank(type, second) - rank(type, first);
        return lead == 0 ? isJavaSubtype(first, second) : lead > 0;
    }

    /** Whether the two differ by a box, or are arrays of different numbers, so that an adapter can convert. */
    boolean converts(Type type, String java) {
        return conversionRank(type, java) >= 0;
    }

    /** The descriptor of the value that an adapter converts to or from {@code java}, which is that if it need not. */
    String beforeConversion(Type type, String java) {
        int rank = conversionRank(type, java);
        if (rank < 0) {
            return java;
        }
        return type instanceof ArrayType array
                ? "[" + choices((Primitive) array.element()).charAt(0)
                : choices((Primitive) type).substring(rank, rank + 1);
    }

    static boolean isBoxable(Primitive type) {
        return !choices(type).isEmpty();
    }

    static String boxOf(char primitive) {
        return switch (primitive) {
            case 'Z' -> "Ljava/lang/Boolean;";
            case 'B' -> "Ljava/lang/Byte;";
            case 'S' -> "Ljava/lang/Short;";
            case 'C' -> "Ljava/lang/Character;";
            case 'I' -> "Ljava/lang/Integer;";
            case 'J' -> "Ljava/lang/Long;";
            case 'F' -> "Ljava/lang/Float;";
            default -> "Ljava/lang/Double;";
        };
    }

    /** Lower is better. Whatever needs no conversion comes before all that does. */
    private int rank(Type type, String java) {
        int converted = conversionRank(type, java);
        return converted >= 0 ? MOST_CHOICES + converted : Math.max(0, numberRank(type, java));
    }

    private int conversionRank(Type type, String java) {
        if (type instanceof ArrayType array) {
            int rank = java.startsWith("[") ? numberRank(array.element(), java.substring(1)) : -1;
            return rank == 0 ? -1 : rank;
        }
        String choices = type instanceof Primitive primitive && java.startsWith("L") ? choices(primitive) : "";
        for (int rank = 0; rank < choices.length(); rank++) {
            if (isJavaSubtype(boxOf(choices.charAt(rank)), java)) {
                return rank;
            }
        }
        return -1;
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
            for (ClassType root : ForeignRoots.of(classType)) {
                if (hierarchy.isSubtype(classes.classOf(root).name(), Descriptors.internalName(java))) {
                    return true;
                }
            }
        }
        return type == Primitive.STRING && hierarchy.isSubtype(STRING, Descriptors.internalName(java));
    }

    private boolean isAbove(Type type, String java) {
        if (type instanceof ArrayType array) {
            return java.startsWith("[") && isAbove(array.element(), java.substring(1));
        }
        return type instanceof ClassType classType
                && classType.foreign() != null
                && isJavaSubtype(java, classes.classOf(classType).descriptor());
    }

    private boolean isJavaSubtype(String java, String ancestor) {
        if (java.startsWith("[")) {
            return ancestor.startsWith("[")
                    ? isJavaSubtype(java.substring(1), ancestor.substring(1))
                    : isAboveAllArrays(ancestor);
        }
        return (java.startsWith("L") && ancestor.startsWith("L"))
                ? hierarchy.isSubtype(Descriptors.internalName(java), Descriptors.internalName(ancestor))
                : java.equals(ancestor);
    }

    private static boolean isAboveAllArrays(String java) {
        return java.equals("Ljava/lang/Object;")
                || java.equals("Ljava/lang/Cloneable;")
                || java.equals("Ljava/io/Serializable;");
    }
}
