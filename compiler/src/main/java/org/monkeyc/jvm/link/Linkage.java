package org.monkeyc.jvm.link;

import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.monkeyc.ir.ClassType;
import org.monkeyc.ir.Field;
import org.monkeyc.ir.Function;
import org.monkeyc.jvm.classfile.JavaClass;
import org.monkeyc.jvm.classfile.JavaMember;

/**
 * What Java calls a program's foreign symbols. Any thread may ask.
 *
 * <p>A member's descriptor may differ from its IR signature, and then the generated code converts at the boundary:
 *
 * <ul>
 *   <li>an integer to and from {@code byte}, {@code short}, {@code char}, {@code int} and {@code long}, and a float to
 *       and from {@code float} and {@code double};
 *   <li>a string, array or object goes to any of its Java ancestors, and comes from one by a checked cast, or from a
 *       descendant as it is; a {@code CharSequence} arrives as its text;
 *   <li>a null string or array arrives as an empty one;
 *   <li>where the IR's result is void, Java's is dropped; where Java's is void and the IR's is INT32, it is 0.
 * </ul>
 */
public final class Linkage {
    private final Map<ClassType, JavaClass> classes;
    private final Map<Object, JavaMember> members;
    private final Map<ClassType, Set<String>> memberNames;
    private final Map<Object, String> exportedNames;
    private final @Nullable String libraryPackage;

    Linkage(
            Map<ClassType, JavaClass> classes,
            Map<Object, JavaMember> members,
            Map<ClassType, Set<String>> memberNames,
            Map<Object, String> exportedNames,
            @Nullable String libraryPackage) {
        this.classes = classes;
        this.members = members;
        this.memberNames = memberNames;
        this.exportedNames = exportedNames;
        this.libraryPackage = libraryPackage;
    }

    /** The Java class of a foreign type. */
    public JavaClass classOf(ClassType foreign) {
        return linked(classes.get(foreign), foreign);
    }

    /** The Java method or constructor of a foreign function. */
    public JavaMember memberOf(Function foreign) {
        return linked(members.get(foreign), foreign);
    }

    /** The Java field of a foreign field. */
    public JavaMember memberOf(Field foreign) {
        return linked(members.get(foreign), foreign);
    }

    /**
     * Whether a Java ancestor or interface of any type has a method or field of this name. A generated member of that
     * name might override or hide it by accident.
     */
    public boolean inheritsJavaName(ClassType type, String name) {
        Set<String> names = memberNames.get(type);
        if (names != null) {
            return names.contains(name);
        }
        for (ClassType implemented : type.interfaces()) {
            if (inheritsJavaName(implemented, name)) {
                return true;
            }
        }
        ClassType base = type.base();
        return base != null && inheritsJavaName(base, name);
    }

    /** The internal name of the package under which all of a library's classes belong. Null for a program. */
    public @Nullable String libraryPackage() {
        return libraryPackage;
    }

    /** The internal name that a library promises for a class, or null if the back end is free to choose. */
    public @Nullable String exportedName(ClassType type) {
        return exportedNames.get(type);
    }

    /**
     * The name that a library promises for a function, or null if the back end is free to choose. Such a function is
     * public, is not final, and has the descriptor of its IR signature; a constructor's name is {@code <init>}. Methods
     * that override one another have the same answer.
     */
    public @Nullable String exportedName(Function function) {
        return exportedNames.get(function);
    }

    /** The name that a library promises for a public field, or null if the back end is free to choose. */
    public @Nullable String exportedName(Field field) {
        return exportedNames.get(field);
    }

    /** This linkage, with what a library adds to it. */
    public Linkage forLibrary(String javaPackage, Map<Object, String> names, Map<Function, JavaMember> addedFunctions) {
        Map<Object, JavaMember> allMembers = new HashMap<>(members);
        allMembers.putAll(addedFunctions);
        return new Linkage(classes, allMembers, memberNames, names, javaPackage);
    }

    private static <T> T linked(@Nullable T found, Object symbol) {
        if (found == null) {
            throw new IllegalArgumentException(symbol + " is not among the program's foreign symbols");
        }
        return found;
    }
}
