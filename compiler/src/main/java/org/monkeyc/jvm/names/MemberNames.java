package org.monkeyc.jvm.names;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.monkeyc.ir.ClassType;
import org.monkeyc.ir.Field;
import org.monkeyc.ir.Function;
import org.monkeyc.ir.FunctionDef;
import org.monkeyc.ir.OverrideKey;
import org.monkeyc.jvm.classfile.JavaMember;
import org.monkeyc.jvm.fit.ClassFilePlan;
import org.monkeyc.jvm.link.Linkage;
import org.objectweb.asm.Opcodes;

/**
 * The names and descriptors of functions and fields. A member keeps its source name, followed by {@code $} and a number
 * where that name would clash with another member's or override something by accident.
 */
public final class MemberNames {
    public static final String CONSTRUCTOR = "<init>";

    /** The type of the parameters that tell apart constructors whose real parameters are alike. */
    public static final String MARKER = "java/lang/Void";

    /** Far more than anyone reads in a trace, and far less than a constant pool's longest entry. */
    private static final int LONGEST_NAME = 1000;

    private static final JavaMember ROOT_CONSTRUCTOR =
            new JavaMember(ClassNames.OBJECT, false, CONSTRUCTOR, "()V", Opcodes.ACC_PUBLIC);

    private static final String FORBIDDEN = ".;[/<>$";
    private static final int TO_FULL_WIDTH = 0xFF01 - '!';

    private final ClassNames classes;
    private final Linkage linkage;
    private final InheritanceFacts hierarchy;
    private final IdentityHashMap<Object, JavaMember> members;
    private final Map<Function, Integer> markers = new HashMap<>();

    /** Methods that may override each other must agree, so all of one signature get one name. */
    private final Map<OverrideKey, JavaMember> methods = new HashMap<>();

    private final Set<String> takenByMethods = new HashSet<>();

    public MemberNames(List<ClassFilePlan> units, ClassNames classes, InheritanceFacts hierarchy, Linkage linkage) {
        this.classes = classes;
        this.linkage = linkage;
        this.hierarchy = hierarchy;
        int count = 0;
        for (ClassFilePlan unit : units) {
            count += unit.functions().size() + unit.fields().size();
        }
        this.members = new IdentityHashMap<>(count);
        List<Set<String>> takenByUnit = new ArrayList<>();
        for (ClassFilePlan unit : units) {
            takenByUnit.add(linkage.libraryPackage() == null ? new HashSet<>() : nameExports(unit));
        }
        for (ClassFilePlan unit : units) {
            nameMethods(unit);
        }
        for (int i = 0; i < units.size(); i++) {
            nameTheRest(units.get(i), takenByUnit.get(i));
        }
    }

    /** A legal name, from which the runtime gets the source name back. */
    public static String legal(String sourceName) {
        String name = shown(sourceName);
        char[] changed = null;
        for (int i = 0; i < name.length(); i++) {
            char c = name.charAt(i);
            if (c < 'a' && FORBIDDEN.indexOf(c) >= 0) {
                changed = changed == null ? name.toCharArray() : changed;
                changed[i] = (char) (c + TO_FULL_WIDTH);
            }
        }
        if (changed != null) {
            return new String(changed);
        }
        return name.isEmpty() ? "_" : name;
    }

    /** As much of a name as a trace shows. */
    public static String shown(String sourceName) {
        return sourceName.substring(0, Math.min(sourceName.length(), LONGEST_NAME));
    }

    /** What a trace shows before the dot; empty for a module. */
    public static String shown(ClassType owner) {
        return owner.kind() == ClassType.Kind.MODULE ? "" : shown(owner.name());
    }

    public JavaMember of(Function function) {
        if (function.foreign() == null) {
            return defined(function);
        }
        // The back end's own classes use this constructor too, and the linker has never seen them.
        boolean makesRoot = function.kind() == Function.Kind.CONSTRUCTOR && function.owner() == ClassType.OBJECT;
        return makesRoot ? ROOT_CONSTRUCTOR : linkage.memberOf(function);
    }

    public JavaMember of(Field field) {
        return field.foreign() != null ? linkage.memberOf(field) : defined(field);
    }

    /** How many {@link #MARKER} parameters follow a constructor's own. */
    public int markersOf(Function constructor) {
        return markers.getOrDefault(constructor, 0);
    }

    private JavaMember defined(Object symbol) {
        JavaMember member = members.get(symbol);
        if (member == null) {
            throw new IllegalArgumentException("no class of the program defines " + symbol);
        }
        return member;
    }

    private Set<String> nameExports(ClassFilePlan unit) {
        Set<String> taken = new HashSet<>();
        for (FunctionDef definition : unit.functions()) {
            Function function = definition.function();
            String name = linkage.exportedName(function);
            if (name != null) {
                String descriptor = classes.descriptor(function);
                (function.kind() == Function.Kind.METHOD ? takenByMethods : taken).add(name.concat(descriptor));
                define(unit, definition, name, descriptor);
            }
        }
        for (Field field : unit.fields()) {
            String name = linkage.exportedName(field);
            if (name != null) {
                taken.add(name);
                define(unit, field, name);
            }
        }
        return taken;
    }

    private void nameMethods(ClassFilePlan unit) {
        for (FunctionDef definition : unit.functions()) {
            Function method = definition.function();
            if (method.kind() == Function.Kind.METHOD && !members.containsKey(method)) {
                OverrideKey signature = new OverrideKey(method);
                JavaMember first = methods.get(signature);
                if (first != null) {
                    define(unit, definition, first.name(), first.descriptor());
                } else {
                    String descriptor = classes.descriptor(method);
                    define(unit, definition, claim(method.sourceName(), descriptor, takenByMethods), descriptor);
                    methods.put(signature, defined(method));
                }
            }
        }
    }

    private void nameTheRest(ClassFilePlan unit, Set<String> taken) {
        for (FunctionDef definition : unit.functions()) {
            Function function = definition.function();
            if (function.kind() == Function.Kind.METHOD || members.containsKey(function)) {
                continue;
            }
            String descriptor = classes.descriptor(function);
            if (function.kind() == Function.Kind.STATIC) {
                define(unit, definition, claim(function.sourceName(), descriptor, taken), descriptor);
                continue;
            }
            while (!taken.add(CONSTRUCTOR.concat(descriptor))) {
                descriptor = descriptor.replace(")V", "L" + MARKER + ";)V");
                markers.put(function, markersOf(function) + 1);
            }
            define(unit, definition, CONSTRUCTOR, descriptor);
        }
        for (Field field : unit.fields()) {
            if (!members.containsKey(field)) {
                define(unit, field, claim(field.name(), "", taken));
            }
        }
    }

    private String claim(String sourceName, String descriptor, Set<String> taken) {
        String plain = legal(sourceName);
        String name = plain;
        // Counting on from the size of the set finds a free number at once, however many share the name.
        for (int number = taken.size(); !take(name, descriptor, taken); number++) {
            name = plain + "$" + number;
        }
        return name;
    }

    /** False if the name is not free. */
    private boolean take(String name, String descriptor, Set<String> taken) {
        String key = name.concat(descriptor);
        return !takenByMethods.contains(key)
                && (descriptor.isEmpty() || !hierarchy.inheritsJavaName(name))
                && taken.add(key);
    }

    private void define(ClassFilePlan unit, FunctionDef definition, String name, String descriptor) {
        Function function = definition.function();
        int access = Opcodes.ACC_PUBLIC;
        if (function.kind() == Function.Kind.STATIC) {
            access |= Opcodes.ACC_STATIC;
        } else if (definition.body() == null) {
            access |= Opcodes.ACC_ABSTRACT;
        } else if (hierarchy.isFinal(function)) {
            access |= Opcodes.ACC_FINAL;
        }
        if (function.kind() != Function.Kind.METHOD && linkage.exportedName(function) == null) {
            access |= hiddenFromJava();
        }
        boolean inInterface = unit.type().isInterface() && !unit.isCompanion();
        members.put(function, new JavaMember(classes.of(unit), inInterface, name, descriptor, access));
    }

    /** Java source must not get at a library's half-made objects, or at its globals before they are initialised. */
    private int hiddenFromJava() {
        return linkage.libraryPackage() == null ? 0 : Opcodes.ACC_SYNTHETIC;
    }

    private void define(ClassFilePlan unit, Field field, String name) {
        int access = Opcodes.ACC_PUBLIC | (field.isStatic() ? Opcodes.ACC_STATIC | hiddenFromJava() : 0);
        access |= field.original() == null ? 0 : Opcodes.ACC_FINAL;
        members.put(field, new JavaMember(classes.of(unit), false, name, classes.descriptor(field.type()), access));
    }
}
