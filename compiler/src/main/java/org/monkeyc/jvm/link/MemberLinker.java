package org.monkeyc.jvm.link;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.monkeyc.diag.Diagnostic;
import org.monkeyc.diag.catalogue.LinkMessage;
import org.monkeyc.ir.ClassType;
import org.monkeyc.ir.Field;
import org.monkeyc.ir.Foreign;
import org.monkeyc.ir.Function;
import org.monkeyc.ir.Type;
import org.monkeyc.jvm.classfile.Descriptors;
import org.monkeyc.jvm.classfile.JavaClass;
import org.monkeyc.jvm.classfile.JavaMember;
import org.monkeyc.jvm.classpath.ClassPath;

/** Finds the Java method, constructor or field that a foreign symbol means. */
final class MemberLinker {
    private final ClassPath classPath;
    private final AndroidRefusals android;
    private final JavaHierarchy hierarchy;
    private final ClassLinker classes;
    private final TypeCrossing crossing;
    private final AdaptedCalls adapted;

    MemberLinker(
            ClassPath classPath,
            AndroidRefusals android,
            JavaHierarchy hierarchy,
            ClassLinker classes,
            TypeCrossing crossing,
            AdaptedCalls adapted) {
        this.classPath = classPath;
        this.android = android;
        this.hierarchy = hierarchy;
        this.classes = classes;
        this.crossing = crossing;
        this.adapted = adapted;
    }

    JavaMember link(Function function, Foreign foreign) {
        for (Type parameter : function.parameters()) {
            requireLinked(parameter);
        }
        requireLinked(function.result());
        if (function.kind() == Function.Kind.CONSTRUCTOR) {
            JavaClass owner = classes.classOf(function.owner());
            if (owner.isInterface()) {
                // Whoever extends it or makes one is told that it is an interface.
                return new JavaMember(owner.name(), true, JavaMember.CONSTRUCTOR, "()V", owner.access());
            }
            List<JavaMember> constructors = hierarchy.methods(owner, JavaMember.CONSTRUCTOR);
            return adapt(function, choose(function, owner, JavaMember.CONSTRUCTOR, constructors, false), null);
        }
        if (function.kind() == Function.Kind.METHOD) {
            return adapt(function, method(function, classes.classOf(function.owner()), foreign.name(), false), null);
        }
        String path = withoutCast(foreign.name());
        JavaMember receiver = staticFieldAt(qualifier(path));
        if (receiver != null) {
            JavaClass type = classes.require(Descriptors.sourceName(Descriptors.internalName(receiver.descriptor())));
            OverloadMatch binding = method(function, type, lastName(path), false);
            if (!binding.member().isPublic()) {
                throw LinkWording.unusable(binding.member(), type, false);
            }
            return adapt(function, binding, receiver);
        }
        JavaClass owner = staticOwner(path, function.name(), function.owner());
        return adapt(function, method(function, owner, lastName(path), true), null);
    }

    JavaMember link(Field field, Foreign foreign) {
        requireLinked(field.type());
        String name = field.isStatic() ? lastName(foreign.name()) : foreign.name();
        JavaClass owner = field.isStatic()
                ? staticOwner(withoutCast(foreign.name()), field.name(), field.owner())
                : classes.classOf(field.owner());
        String ownerName = Descriptors.sourceName(owner.name());
        JavaMember found = field(owner, name);
        if (found == null) {
            refuseOmitted(owner, name);
            Diagnostic error = Diagnostic.error(null, LinkMessage.NO_JAVA_FIELD, ownerName, name);
            throw new LinkFault(
                    LinkWording.offeringLike(error, name, hierarchy.fields(owner), hierarchy.methods(owner, name)));
        }
        if (found.isStatic() != field.isStatic() || !(found.isPublic() || found.isProtected())) {
            throw LinkWording.unusable(found, owner, field.isStatic());
        }
        if (!crossing.comesFrom(field.type(), found.descriptor())) {
            throw new LinkFault(
                    LinkMessage.WRONG_JAVA_FIELD_TYPE,
                    ownerName,
                    name,
                    LinkWording.javaType(found.descriptor()),
                    LinkWording.type(field.type()));
        }
        return owner.inherited(found);
    }

    /** Gives the bound member, having made an adapter for it if the generated code cannot call it as declared. */
    private JavaMember adapt(Function function, OverloadMatch binding, @Nullable JavaMember receiverField) {
        JavaMember member = binding.member();
        if (binding.fit() != OverloadMatch.Fit.DIRECT
                || (function.kind() == Function.Kind.STATIC && !member.isStatic())) {
            adapted.add(function, new AdapterWriter(function, binding, receiverField, crossing).define(classPath));
        }
        return member;
    }

    private OverloadMatch method(Function function, JavaClass owner, String name, boolean isStatic) {
        List<JavaMember> named = name.startsWith("<") ? List.of() : hierarchy.methods(owner, name);
        if (named.isEmpty()) {
            refuseOmitted(owner, name);
            Diagnostic error =
                    Diagnostic.error(null, LinkMessage.NO_JAVA_METHOD, Descriptors.sourceName(owner.name()), name);
            JavaMember field = field(owner, name);
            throw new LinkFault(LinkWording.offeringLike(
                    error, name, hierarchy.methods(owner, null), field == null ? List.of() : List.of(field)));
        }
        return choose(function, owner, name, named, isStatic);
    }

    private OverloadMatch choose(
            Function function, JavaClass owner, String name, List<JavaMember> named, boolean isStatic) {
        OverloadMatch binding;
        try {
            binding = new JavaOverloads(crossing, function, owner, named).choose(isStatic);
        } catch (LinkFault fault) {
            refuseOmitted(owner, name);
            throw fault;
        }
        android.refuseCall(binding.member());
        return binding;
    }

    private void refuseOmitted(JavaClass owner, String name) {
        for (JavaClass ancestor : hierarchy.lineage(owner)) {
            android.refuseMember(ancestor.name(), name);
        }
    }

    private @Nullable JavaMember field(JavaClass owner, String name) {
        for (JavaMember field : hierarchy.fields(owner)) {
            if (field.name().equals(name)) {
                return field;
            }
        }
        return null;
    }

    /** The object that a path such as {@code System.out} names, if it names no class. */
    private @Nullable JavaMember staticFieldAt(String path) {
        if (classes.find(path) != null || classes.find(qualifier(path)) == null) {
            return null;
        }
        JavaClass owner = classes.require(qualifier(path));
        JavaMember field = field(owner, lastName(path));
        return field != null
                        && field.isPublic()
                        && field.isStatic()
                        && field.descriptor().startsWith("L")
                ? owner.inherited(field)
                : null;
    }

    private JavaClass staticOwner(String path, String declaredName, ClassType declarer) {
        if (path.indexOf('.') >= 0) {
            return classes.require(qualifier(path));
        }
        if (declarer.foreign() == null) {
            throw new LinkFault(LinkMessage.NO_JAVA_OWNER, declaredName, path);
        }
        return classes.classOf(declarer);
    }

    private void requireLinked(Type type) {
        if (!classes.link(type)) {
            throw LinkFault.consequence();
        }
    }

    /** Code written for translation to Java source says {@code (float)Math.sin}; the boundary converts anyway. */
    private static String withoutCast(String symbol) {
        return symbol.startsWith("(")
                ? symbol.substring(symbol.indexOf(')') + 1).trim()
                : symbol;
    }

    private static String qualifier(String path) {
        return path.substring(0, Math.max(0, path.lastIndexOf('.')));
    }

    private static String lastName(String path) {
        return path.substring(path.lastIndexOf('.') + 1);
    }
}
