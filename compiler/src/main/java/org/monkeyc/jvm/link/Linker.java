package org.monkeyc.jvm.link;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.monkeyc.diag.Diagnostics;
import org.monkeyc.diag.catalogue.LinkMessage;
import org.monkeyc.ir.ClassDef;
import org.monkeyc.ir.ClassType;
import org.monkeyc.ir.Field;
import org.monkeyc.ir.Foreign;
import org.monkeyc.ir.Function;
import org.monkeyc.ir.Program;
import org.monkeyc.source.Span;

/** Binds the foreign symbols of a program to Java, and checks that the JVM will allow all that it does with them. */
public final class Linker {
    private final Faults faults;
    private final Hierarchy hierarchy;
    private final ClassLinker classes;
    private final Boundary boundary;
    private final MemberLinker memberLinker;
    private final AdaptedCalls adapted = new AdaptedCalls();
    private final Map<Object, JavaMember> members = new HashMap<>();

    private Linker(ClassPath classPath, Diagnostics diagnostics) {
        faults = new Faults(diagnostics);
        hierarchy = new Hierarchy(classPath);
        classes = new ClassLinker(hierarchy, classPath, faults);
        boundary = new Boundary(hierarchy, classes);
        memberLinker = new MemberLinker(classPath, hierarchy, classes, boundary, adapted);
    }

    /** Gives null after reporting errors. */
    public static @Nullable Linked link(Program program, ClassPath classPath, Diagnostics diagnostics) {
        return link(program, classPath, diagnostics, null);
    }

    /** {@code javaPackage} is the dotted name of a library's package; null names it after the main module. */
    public static @Nullable Linked link(
            Program unlinked, ClassPath classPath, Diagnostics diagnostics, @Nullable String javaPackage) {
        Program guarded = NullElements.guard(unlinked);
        Linker linker = new Linker(classPath, diagnostics);
        if (classPath.isBroken() || !linker.bind(guarded)) {
            return null;
        }
        Program program = linker.adapted.apply(guarded, linker.members);
        Linkage linkage = new Linkage(linker.classes.linked(), linker.members, linker.memberNames(), Map.of(), null);
        if (program.exports().classes().isEmpty()) {
            return new Linked(program, linkage);
        }
        Linked library = Library.open(program, linkage, javaPackage, classPath, linker.faults);
        return linker.faults.any() ? null : library;
    }

    private boolean bind(Program program) {
        linkClasses(program);
        linkMembers(program);
        if (faults.any()) {
            return false;
        }
        new Subclasses(hierarchy, classes, members, adapted, faults).check(program);
        if (faults.any()) {
            return false;
        }
        new Uses(classes, boundary, members, adapted, faults).check(program);
        return !faults.any();
    }

    private void linkClasses(Program program) {
        classes.link(ClassType.OBJECT);
        classes.link(ClassType.THROWABLE);
        for (ClassType type : program.foreigns().classes()) {
            classes.link(type);
        }
        for (ClassDef definition : program.classes()) {
            classes.link(definition.type());
        }
    }

    private void linkMembers(Program program) {
        Program.Symbols foreigns = program.foreigns();
        for (Function function : foreigns.functions()) {
            link(function, function.foreign(), program);
        }
        for (Field field : foreigns.fields()) {
            link(field, field.foreign(), program);
        }
    }

    private void link(Object symbol, @Nullable Foreign foreign, Program program) {
        if (foreign == null) {
            throw new IllegalArgumentException(symbol + " is not foreign");
        }
        try {
            members.put(
                    symbol,
                    symbol instanceof Function function
                            ? memberLinker.link(function, foreign)
                            : memberLinker.link((Field) symbol, foreign));
        } catch (LinkFault fault) {
            Span use = fault.is(LinkMessage.NEEDS_ANDROID) ? FirstUse.of(symbol, program) : null;
            faults.report(fault, use == null ? foreign.declaration() : use);
        }
    }

    private Map<ClassType, Set<String>> memberNames() {
        Map<ClassType, Set<String>> names = new HashMap<>();
        for (Map.Entry<ClassType, JavaClass> linked : classes.linked().entrySet()) {
            Set<String> own = new HashSet<>();
            for (JavaClass ancestor : hierarchy.lineage(linked.getValue())) {
                for (JavaMember method : ancestor.methods()) {
                    addUnlessPrivate(method, own);
                }
                for (JavaMember field : ancestor.fields()) {
                    addUnlessPrivate(field, own);
                }
            }
            names.put(linked.getKey(), own);
        }
        return names;
    }

    private static void addUnlessPrivate(JavaMember member, Set<String> names) {
        if (!member.isPrivate()) {
            names.add(member.name());
        }
    }
}
