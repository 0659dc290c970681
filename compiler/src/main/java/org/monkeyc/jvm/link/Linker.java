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
import org.monkeyc.jvm.classfile.JavaClass;
import org.monkeyc.jvm.classfile.JavaMember;
import org.monkeyc.jvm.classpath.ClassPath;
import org.monkeyc.jvm.javac.AndroidCuts;
import org.monkeyc.source.Span;

/** Binds the foreign symbols of a program to Java, and checks that the JVM will allow all that it does with them. */
public final class Linker {
    private final LinkErrors faults;
    private final JavaHierarchy hierarchy;
    private final ClassLinker classes;
    private final TypeCrossing crossing;
    private final MemberLinker memberLinker;
    private final AdaptedCalls adapted = new AdaptedCalls();
    private final Map<Object, JavaMember> members = new HashMap<>();

    private Linker(ClassPath classPath, AndroidCuts cuts, Diagnostics diagnostics) {
        AndroidRefusals android =
                new AndroidRefusals(cuts, classPath.compiledClasses().values());
        faults = new LinkErrors(diagnostics);
        hierarchy = new JavaHierarchy(classPath);
        classes = new ClassLinker(hierarchy, classPath, android, faults);
        crossing = new TypeCrossing(hierarchy, classes);
        memberLinker = new MemberLinker(classPath, android, hierarchy, classes, crossing, adapted);
    }

    /** Gives null after reporting errors. */
    public static @Nullable LinkedProgram link(
            Program unlinked, ClassPath classPath, AndroidCuts cuts, Diagnostics diagnostics) {
        Program guarded = NullElementGuards.guard(unlinked);
        Linker linker = new Linker(classPath, cuts, diagnostics);
        if (!linker.bind(guarded)) {
            return null;
        }
        Program program = linker.adapted.apply(guarded, linker.members);
        Linkage linkage = new Linkage(linker.classes.linked(), linker.members, linker.memberNames(), Map.of(), null);
        return new LinkedProgram(program, linkage);
    }

    private boolean bind(Program program) {
        linkClasses(program);
        linkMembers(program);
        if (faults.any()) {
            return false;
        }
        new InheritanceChecker(hierarchy, classes, members, adapted, faults).check(program);
        if (faults.any()) {
            return false;
        }
        new RestrictedUseChecker(classes, crossing, members, adapted, faults).check(program);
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
