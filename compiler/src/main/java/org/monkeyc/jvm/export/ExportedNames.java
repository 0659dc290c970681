package org.monkeyc.jvm.export;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.monkeyc.diag.Diagnostic;
import org.monkeyc.diag.catalogue.LinkMessage;
import org.monkeyc.ir.ClassType;
import org.monkeyc.ir.Field;
import org.monkeyc.ir.Function;
import org.monkeyc.ir.Program;
import org.monkeyc.jvm.classfile.JavaMember;
import org.monkeyc.jvm.link.LinkErrors;
import org.monkeyc.jvm.link.Linkage;
import org.monkeyc.source.Span;

/** The names by which Java knows a library's exports. They are a promise: docs/java-interop.md has the rules. */
final class ExportedNames {
    private final Linkage linkage;
    private final LinkErrors faults;
    private final Map<Object, String> names = new HashMap<>();

    /** The source name that has each Java name, with its class and parameters. */
    private final Map<List<Object>, String> taken = new HashMap<>();

    private ExportedNames(Linkage linkage, LinkErrors faults) {
        this.linkage = linkage;
        this.faults = faults;
    }

    static Map<Object, String> assign(Program program, String javaPackage, Linkage linkage, LinkErrors faults) {
        ExportedNames assigned = new ExportedNames(linkage, faults);
        for (ClassType type : program.exports().classes()) {
            String name = type.kind() == ClassType.Kind.MODULE ? moduleClass(type) : JavaIdentifiers.type(type.name());
            assigned.claim(List.of(name), type.name(), type.span());
            assigned.names.put(type, javaPackage + "/" + name);
        }
        MethodFamilies families = new MethodFamilies(program);
        for (Function function : program.exports().functions()) {
            assigned.name(families.of(function));
        }
        for (Field field : program.exports().fields()) {
            String name = JavaIdentifiers.member(field.name());
            assigned.claim(List.of(name, field.owner()), field.name(), field.span());
            assigned.names.put(field, name);
        }
        return assigned.names;
    }

    /** The suffix keeps it apart from a class named after its module, which is common. */
    static String moduleClass(ClassType module) {
        String name = JavaIdentifiers.member(module.module() + "Module");
        return Character.toUpperCase(name.charAt(0)) + name.substring(1);
    }

    private void name(List<Function> family) {
        Function first = family.get(0);
        // An override of a Java method has Java's name.
        if (names.containsKey(first) || family.stream().anyMatch(member -> member.foreign() != null)) {
            return;
        }
        String name = first.kind() == Function.Kind.CONSTRUCTOR ? JavaMember.CONSTRUCTOR : freeName(family);
        for (Function member : family) {
            claim(List.of(name, member.owner(), member.parameters()), member.sourceName(), member.span());
            names.put(member, name);
        }
    }

    private String freeName(List<Function> family) {
        String name = JavaIdentifiers.member(family.get(0).sourceName());
        while (isInheritedFromJava(family, name)) {
            name += "_";
        }
        return name;
    }

    private boolean isInheritedFromJava(List<Function> family, String name) {
        return family.stream().anyMatch(member -> linkage.inheritsJavaName(member.owner(), name));
    }

    /** The key begins with the Java name. */
    private void claim(List<Object> key, String sourceName, Span span) {
        String rival = taken.putIfAbsent(key, sourceName);
        if (rival != null) {
            faults.report(Diagnostic.error(span, LinkMessage.LIBRARY_NAME_CLASH, rival, sourceName, key.get(0)));
        }
    }
}
