package org.monkeyc.jvm.link;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeSet;
import org.monkeyc.diag.Diagnostic;
import org.monkeyc.diag.Spelling;
import org.monkeyc.diag.catalogue.LinkMessage;
import org.monkeyc.ir.ArrayType;
import org.monkeyc.ir.Function;
import org.monkeyc.ir.Primitive;
import org.monkeyc.ir.Type;
import org.monkeyc.jvm.classfile.Descriptors;
import org.monkeyc.jvm.classfile.JavaClass;
import org.monkeyc.jvm.classfile.JavaMember;

/** Shows declarations as a Monkey programmer writes them, and Java's members as a Java programmer does. */
public final class LinkWording {
    /** Enough for all the overloads of nearly any method, and few enough to read. */
    private static final int MOST_OFFERS = 16;

    private LinkWording() {}

    static String javaType(String descriptor) {
        String name = Descriptors.sourceName(
                org.objectweb.asm.Type.getType(descriptor).getClassName());
        return name.lastIndexOf('.') == "java.lang".length() && name.startsWith("java.lang.")
                ? name.substring("java.lang.".length())
                : name;
    }

    static String type(Type type) {
        if (type instanceof ArrayType array) {
            return type(array.element()) + "[]";
        }
        if (!(type instanceof Primitive primitive)) {
            return type.toString();
        }
        return switch (primitive) {
            case VOID -> "Void";
            case BOOL -> "Bool";
            case INT32, INT64 -> "Int";
            case FLOAT32, FLOAT64 -> "Float";
            case STRING -> "String";
        };
    }

    static String declaration(Function function) {
        String result = function.kind() == Function.Kind.CONSTRUCTOR ? "" : ":" + type(function.result());
        StringJoiner text = new StringJoiner(",", function.sourceName() + result + "(", ")");
        for (Type parameter : function.parameters()) {
            text.add(type(parameter));
        }
        return text.toString();
    }

    static String member(JavaMember member) {
        String modifiers = (member.isProtected() ? "protected " : "") + (member.isStatic() ? "static " : "");
        if (!member.descriptor().startsWith("(")) {
            return modifiers + javaType(member.descriptor()) + " " + member.name();
        }
        String head = member.name().equals(JavaMember.CONSTRUCTOR)
                ? shortName(member)
                : javaType(Descriptors.result(member.descriptor())) + " " + member.name();
        StringJoiner text = new StringJoiner(", ", modifiers + head + "(", ")");
        for (String parameter : Descriptors.parameters(member.descriptor())) {
            text.add(javaType(parameter));
        }
        String shown = text.toString();
        return member.isVarargs() ? shown.replace("[])", "...)") : shown;
    }

    /** Why a member that fits a declaration cannot serve it. */
    static LinkFault unusable(JavaMember member, JavaClass owner, boolean declaredStatic) {
        String ownerName = Descriptors.sourceName(owner.name());
        boolean isMethod = member.descriptor().startsWith("(");
        Diagnostic error;
        if (member.isStatic() == declaredStatic || !(member.isPublic() || member.isProtected())) {
            error = Diagnostic.error(null, LinkMessage.JAVA_MEMBER_NOT_PUBLIC, shortName(member), ownerName);
        } else if (declaredStatic) {
            String kind = isMethod ? "Method" : "Field";
            error = Diagnostic.error(null, LinkMessage.JAVA_MEMBER_NOT_STATIC, member.name(), ownerName, kind);
        } else {
            String kind = isMethod ? "Function" : "Global";
            error = Diagnostic.error(null, LinkMessage.JAVA_MEMBER_STATIC, member.name(), ownerName, kind);
        }
        return new LinkFault(offering(error, List.of(member)));
    }

    /** Lists those of the members that a program could use. */
    static Diagnostic offering(Diagnostic error, List<JavaMember> members) {
        Set<String> offers = new TreeSet<>();
        for (JavaMember member : members) {
            if (member.isPublic() || member.isProtected()) {
                offers.add(member(member));
            }
        }
        Diagnostic noted = error;
        int shown = 0;
        for (String offer : offers) {
            if (shown++ == MOST_OFFERS) {
                return noted.withNote(null, LinkMessage.JAVA_OFFERS_MORE, offers.size() - MOST_OFFERS);
            }
            noted = noted.withNote(null, LinkMessage.JAVA_OFFERS, offer);
        }
        return noted;
    }

    /**
     * For a name that is wrong, lists the members with the closest name, or else all that there are.
     *
     * @param namesakes members of the other kind, field or method, that have the very name
     */
    static Diagnostic offeringLike(
            Diagnostic error, String name, List<JavaMember> members, List<JavaMember> namesakes) {
        if (!namesakes.isEmpty()) {
            return offering(error, namesakes);
        }
        Set<String> names = new TreeSet<>();
        for (JavaMember member : members) {
            if (member.isPublic() || member.isProtected()) {
                names.add(member.name());
            }
        }
        String closest = Spelling.closest(name, names);
        List<JavaMember> offers = new ArrayList<>();
        for (JavaMember member : members) {
            if (closest == null
                    ? !member.owner().equals(JavaClass.OBJECT)
                    : member.name().equals(closest)) {
                offers.add(member);
            }
        }
        return offering(closest == null ? error : error.withHint(LinkMessage.JAVA_DID_YOU_MEAN, closest), offers);
    }

    private static String shortName(JavaMember member) {
        String name =
                member.name().equals(JavaMember.CONSTRUCTOR) ? Descriptors.sourceName(member.owner()) : member.name();
        return name.substring(name.lastIndexOf('.') + 1);
    }
}
