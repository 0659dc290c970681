package org.monkeyc.monkey.check;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.monkeyc.diag.Diagnostic;
import org.monkeyc.diag.catalogue.ClassMessage;
import org.monkeyc.diag.catalogue.NameMessage;
import org.monkeyc.ir.ClassType;
import org.monkeyc.ir.Type;
import org.monkeyc.monkey.tree.DeclTree;
import org.monkeyc.monkey.tree.Name;
import org.monkeyc.monkey.tree.TypeTree;

/** Resolves and checks what a class extends and implements. */
final class Headers {
    /** The JVM loads a class's ancestors recursively, and runs out of stack at a few thousand. */
    private static final int MAX_ANCESTORS = 500;

    private Headers() {}

    static void resolve(ClassSymbol declared) {
        Context context = new Context(declared, null);
        DeclTree.Class tree = declared.template.tree;
        declared.hasBrokenHeader =
                tree.modifiers().isBroken() || context.checker.redeclared.contains(declared.template);
        ClassSymbol base = tree.base() == null ? null : supertype(context, declared, tree.base(), false);
        if (base == null) {
            base = context.checker.requireClass(ClassType.OBJECT);
        }
        declared.base = base;
        declared.depth = Math.max(declared.depth, base.depth + 1);
        List<ClassType> interfaces = new ArrayList<>(tree.interfaces().size());
        for (TypeTree written : tree.interfaces()) {
            ClassSymbol named = supertype(context, declared, written, true);
            if (named != null && !declared.interfaces.contains(named)) {
                declared.interfaces.add(named);
                interfaces.add(named.type);
            }
        }
        declared.type.inherit(base.type, interfaces);
    }

    private static @Nullable ClassSymbol supertype(
            Context context, ClassSymbol declared, TypeTree written, boolean wantsInterface) {
        Type type = TypeResolver.resolve(context, written);
        ClassSymbol named = context.checker.classOf(type);
        if (named != null) {
            declared.depth = Math.max(declared.depth, named.depth + 1);
            if (named.depth > MAX_ANCESTORS) {
                // The class that first passed the limit has the error.
                declared.hasBrokenHeader = true;
                return null;
            }
        }
        Diagnostic fault = type == Types.ERROR ? null : faultOf(declared, named, type, written, wantsInterface);
        if (fault != null) {
            context.report(fault);
        }
        // A Final base is still the base, which spares the user errors about its members.
        if (named == null || (fault != null && fault.message() != ClassMessage.EXTENDS_FINAL)) {
            declared.hasBrokenHeader = true;
            return null;
        }
        return named;
    }

    private static @Nullable Diagnostic faultOf(
            ClassSymbol declared, @Nullable ClassSymbol named, Type type, TypeTree written, boolean wantsInterface) {
        String name = Types.describe(type);
        if (named == null || named.isInterface() != wantsInterface) {
            Diagnostic wrongKind = Diagnostic.error(
                    written.span(),
                    wantsInterface ? ClassMessage.NOT_AN_INTERFACE : ClassMessage.EXTENDS_NON_CLASS,
                    name);
            return named == null || declared.isInterface()
                    ? wrongKind
                    : wrongKind.withHint(wantsInterface ? ClassMessage.USE_EXTENDS : ClassMessage.USE_IMPLEMENTS, name);
        }
        List<ClassSymbol> inherited = named.supertypes();
        if (named == declared || inherited.contains(declared)) {
            return Diagnostic.error(written.span(), ClassMessage.CYCLIC_INHERITANCE, declared.template.name());
        }
        if (named.depth == MAX_ANCESTORS) {
            return Diagnostic.error(
                    written.span(), ClassMessage.HIERARCHY_TOO_DEEP, declared.template.name(), MAX_ANCESTORS);
        }
        if (declared.isExtern() && !named.isExtern()) {
            return Diagnostic.error(written.span(), ClassMessage.EXTERN_EXTENDS_MONKEY, name);
        }
        return named.template.tree.modifiers().isFinal()
                ? Diagnostic.error(written.span(), ClassMessage.EXTENDS_FINAL, name)
                : null;
    }

    /** What is wrong with a reached class even when none of its members is reached. */
    static void checkDeclaration(ClassSymbol declared) {
        Context context = new Context(declared, null);
        DeclTree.Class tree = declared.template.tree;
        if (tree.isInterface() && declared.template.isGeneric() && context.isPedantic()) {
            context.error(tree.name().span(), ClassMessage.PEDANTIC_GENERIC_INTERFACE);
        }
        List<String> parameters = new ArrayList<>();
        for (Name parameter : tree.parameters()) {
            if (parameters.contains(parameter.text())) {
                context.error(parameter.span(), NameMessage.DUPLICATE_NAME, parameter.text(), "class");
            }
            parameters.add(parameter.text());
        }
        for (Routine constructor : declared.routinesNamed(Constructors.NAME)) {
            if (declared.isExtern()
                    && constructor.tree.parameters().isEmpty()
                    && !constructor.tree.modifiers().isBroken()) {
                context.report(Diagnostic.error(constructor.span(), ClassMessage.EXTERN_PLAIN_CONSTRUCTOR)
                        .withHint(ClassMessage.REMOVE_CONSTRUCTOR, declared.template.name()));
            }
        }
    }
}
