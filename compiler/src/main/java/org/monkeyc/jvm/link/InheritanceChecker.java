package org.monkeyc.jvm.link;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.monkeyc.diag.Diagnostic;
import org.monkeyc.diag.catalogue.LinkMessage;
import org.monkeyc.ir.ClassDef;
import org.monkeyc.ir.ClassType;
import org.monkeyc.ir.Function;
import org.monkeyc.ir.FunctionDef;
import org.monkeyc.ir.Primitive;
import org.monkeyc.ir.Program;
import org.monkeyc.jvm.classfile.Descriptors;
import org.monkeyc.jvm.classfile.JavaClass;
import org.monkeyc.jvm.classfile.JavaMember;

/** Holds the program's classes to the JVM's rules for inheriting from Java's. */
final class InheritanceChecker {
    private final JavaHierarchy hierarchy;
    private final ClassLinker classes;
    private final Map<Object, JavaMember> members;
    private final AdaptedCalls adapted;
    private final LinkErrors faults;
    private final Map<String, List<Function>> foreignMethodsByName = new HashMap<>();

    /** Those that share a name with a Java method. */
    private final Map<ClassType, List<Function>> ownMethods = new HashMap<>();

    /** For each class, the signatures of the Java methods for which it supplies the override. */
    private final Map<ClassType, Map<String, Function>> overrides = new HashMap<>();

    InheritanceChecker(
            JavaHierarchy hierarchy,
            ClassLinker classes,
            Map<Object, JavaMember> members,
            AdaptedCalls adapted,
            LinkErrors faults) {
        this.hierarchy = hierarchy;
        this.classes = classes;
        this.members = members;
        this.adapted = adapted;
        this.faults = faults;
    }

    void check(Program program) {
        for (Function function : program.foreigns().functions()) {
            if (function.kind() == Function.Kind.METHOD) {
                List<Function> named = new ArrayList<>(foreignMethodsByName.getOrDefault(function.name(), List.of()));
                named.add(function);
                foreignMethodsByName.put(function.name(), named);
            }
        }
        for (ClassDef definition : program.classes()) {
            checkParents(definition.type());
            List<Function> methods = new ArrayList<>();
            for (FunctionDef function : definition.functions()) {
                if (function.function().kind() == Function.Kind.METHOD
                        && foreignMethodsByName.containsKey(function.function().name())) {
                    methods.add(function.function());
                }
            }
            ownMethods.put(definition.type(), methods);
        }
        for (ClassDef definition : program.classes()) {
            checkOverrides(definition.type());
        }
        if (faults.any()) {
            return;
        }
        for (ClassDef definition : program.classes()) {
            if (definition.type().kind() == ClassType.Kind.CLASS) {
                checkComplete(definition.type());
            }
        }
    }

    private void checkParents(ClassType type) {
        for (ClassType parent : ForeignRoots.parents(type)) {
            if (parent.foreign() == null) {
                continue;
            }
            JavaClass java = classes.classOf(parent);
            if (java.isFinal() || java.isSealed()) {
                String closed = java.isFinal() ? "final" : "sealed";
                faults.report(Diagnostic.error(
                        type.span(),
                        LinkMessage.JAVA_CLASS_CLOSED,
                        type,
                        parent,
                        Descriptors.sourceName(java.name()),
                        closed));
            } else if (java.isInterface() && !parent.isInterface()) {
                faults.report(Diagnostic.error(
                                type.span(),
                                LinkMessage.EXTENDS_JAVA_INTERFACE,
                                type,
                                parent,
                                Descriptors.sourceName(java.name()))
                        .withNote(parent.span(), LinkMessage.DECLARE_AS_INTERFACE, parent));
            }
        }
    }

    /** An inherited method, too, may implement an interface that only the heir names. */
    private void checkOverrides(ClassType type) {
        List<Function> methods = new ArrayList<>(ownMethods.getOrDefault(type, List.of()));
        ClassType base = type.interfaces().isEmpty() ? null : type.base();
        for (; base != null; base = base.base()) {
            methods.addAll(ownMethods.getOrDefault(base, List.of()));
        }
        for (Function method : methods) {
            checkOverride(type, method);
        }
    }

    private void checkOverride(ClassType type, Function method) {
        for (Function foreign : foreignMethodsByName.getOrDefault(method.name(), List.of())) {
            JavaMember java = members.get(foreign);
            if (java != null
                    && type.isSubtypeOf(foreign.owner())
                    && (method.owner() == type || !method.owner().isSubtypeOf(foreign.owner()))
                    && method.parameters().equals(foreign.parameters())
                    && method.result().equals(foreign.result())) {
                try {
                    override(type, method, foreign, java);
                } catch (LinkFault fault) {
                    faults.report(fault, method.span());
                    return;
                }
            }
        }
    }

    private void override(ClassType type, Function method, Function foreign, JavaMember java) {
        String name = method.sourceName();
        String owner = Descriptors.sourceName(java.owner());
        if (adapted.covers(foreign)) {
            throw new LinkFault(LinkMessage.OVERRIDE_OF_ADAPTED, name, LinkWording.member(java));
        }
        // The method may be declared through an ancestor of the class that makes it final.
        for (JavaClass ancestor : javaAncestors(type)) {
            for (JavaMember inherited : ancestor.methods()) {
                if (inherited.isFinal()
                        && !inherited.isPrivate()
                        && inherited.signature().equals(java.signature())) {
                    throw new LinkFault(
                            LinkMessage.JAVA_METHOD_FINAL, name, Descriptors.sourceName(ancestor.name()), java.name());
                }
            }
        }
        String result = Descriptors.result(java.descriptor());
        if (method.result() == Primitive.VOID && !result.equals(TypeCrossing.VOID)) {
            throw new LinkFault(
                    LinkMessage.OVERRIDE_LOSES_RESULT, name, owner, java.name(), LinkWording.javaType(result));
        }
        Map<String, Function> own = overrides.getOrDefault(type, new HashMap<>());
        overrides.put(type, own);
        Function rival = own.putIfAbsent(java.signature(), method);
        if (rival != null && rival != method && rival.owner() == method.owner()) {
            throw new LinkFault(
                    LinkMessage.OVERRIDDEN_TWICE,
                    LinkWording.declaration(rival),
                    LinkWording.declaration(method),
                    owner,
                    java.name());
        }
    }

    private void checkComplete(ClassType type) {
        List<ClassType> roots = ForeignRoots.of(type);
        if (roots.size() == 1 && !classes.classOf(roots.get(0)).isAbstract()) {
            return;
        }
        Map<String, JavaMember> missing = abstractMethods(javaAncestors(type));
        for (ClassType heir = type; heir != null; heir = heir.base()) {
            missing.keySet().removeAll(overrides.getOrDefault(heir, Map.of()).keySet());
        }
        for (JavaMember method : missing.values()) {
            Diagnostic error = Diagnostic.error(
                    type.span(),
                    LinkMessage.JAVA_METHOD_LEFT_ABSTRACT,
                    type,
                    LinkWording.member(method),
                    Descriptors.sourceName(method.owner()));
            for (ClassType root : roots) {
                if (error.notes().isEmpty()
                        && hierarchy.isSubtype(classes.classOf(root).name(), method.owner())) {
                    error = error.withNote(root.span(), LinkMessage.DECLARE_AND_OVERRIDE, root);
                }
            }
            faults.report(error);
        }
    }

    /** By signature, the methods for which the JVM would find no code, or rival defaults (JVMS 5.4.6). */
    private Map<String, JavaMember> abstractMethods(List<JavaClass> ancestors) {
        Map<String, JavaMember> inClasses = new HashMap<>();
        List<JavaMember> inInterfaces = new ArrayList<>();
        for (JavaClass ancestor : ancestors) {
            for (JavaMember method : ancestor.methods()) {
                if (method.isStatic() || method.isPrivate()) {
                    continue;
                }
                if (ancestor.isInterface()) {
                    inInterfaces.add(method);
                } else {
                    inClasses.putIfAbsent(method.signature(), method);
                }
            }
        }
        Map<String, JavaMember> missing = new TreeMap<>();
        for (JavaMember method : inClasses.values()) {
            if (method.isAbstract()) {
                missing.put(method.signature(), method);
            }
        }
        for (JavaMember method : inInterfaces) {
            JavaMember inClass = inClasses.get(method.signature());
            if (inClass == null ? !hasOneDefault(method, inInterfaces) : !inClass.isPublic()) {
                missing.putIfAbsent(method.signature(), method);
            }
        }
        return missing;
    }

    private boolean hasOneDefault(JavaMember method, List<JavaMember> inInterfaces) {
        List<JavaMember> declarations = new ArrayList<>();
        for (JavaMember other : inInterfaces) {
            if (other.name().equals(method.name()) && other.descriptor().equals(method.descriptor())) {
                declarations.add(other);
            }
        }
        int defaults = 0;
        for (JavaMember declaration : declarations) {
            boolean counts = !declaration.isAbstract();
            for (JavaMember other : declarations) {
                counts &= other.owner().equals(declaration.owner())
                        || !hierarchy.isSubtype(other.owner(), declaration.owner());
            }
            defaults += counts ? 1 : 0;
        }
        return defaults == 1;
    }

    /** The superclasses come nearest first. */
    private List<JavaClass> javaAncestors(ClassType type) {
        List<JavaClass> ancestors = new ArrayList<>();
        Set<String> seen = new HashSet<>();
        for (ClassType root : ForeignRoots.of(type)) {
            for (JavaClass ancestor : hierarchy.lineage(classes.classOf(root))) {
                if (seen.add(ancestor.name())) {
                    ancestors.add(ancestor);
                }
            }
        }
        return ancestors;
    }
}
