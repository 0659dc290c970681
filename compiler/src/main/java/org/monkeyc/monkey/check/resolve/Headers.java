package org.monkeyc.monkey.check.resolve;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.monkeyc.diag.Diagnostic;
import org.monkeyc.diag.catalogue.ClassMessage;
import org.monkeyc.ir.ClassType;
import org.monkeyc.ir.Type;
import org.monkeyc.monkey.check.symbols.ClassSymbol;
import org.monkeyc.monkey.check.symbols.Types;
import org.monkeyc.monkey.tree.DeclTree;
import org.monkeyc.monkey.tree.TypeTree;

/** Resolves and checks what one class extends and implements. */
final class Headers {
    /** The JVM loads a class's ancestors recursively, and runs out of stack at a few thousand. */
    private static final int MAX_ANCESTORS = 500;

    private final Site site;
    private final ClassSymbol declared;
    private int depth;
    private boolean isBroken;

    private Headers(Environment environment, ClassSymbol declared) {
        this.site = new Site(environment, declared, null);
        this.declared = declared;
        this.isBroken = declared.template().tree().modifiers().isBroken()
                || environment.members().isRedeclared(declared.template());
    }

    static void resolve(Environment environment, ClassSymbol declared) {
        new Headers(environment, declared).resolve();
    }

    private void resolve() {
        DeclTree.Class tree = declared.template().tree();
        ClassSymbol base = tree.base() == null ? null : supertype(tree.base(), false);
        if (base == null) {
            base = site.environment().classes().require(ClassType.OBJECT);
        }
        depth = Math.max(depth, base.header().depth() + 1);
        // The arguments of its interfaces may name the type parameters of its base.
        declared.inherit(new ClassSymbol.Header(base, List.of(), depth, isBroken));
        List<ClassSymbol> interfaces = new ArrayList<>(tree.interfaces().size());
        List<ClassType> types = new ArrayList<>(tree.interfaces().size());
        for (TypeTree written : tree.interfaces()) {
            ClassSymbol named = supertype(written, true);
            if (named != null && !interfaces.contains(named)) {
                interfaces.add(named);
                types.add(named.type());
            }
        }
        declared.inherit(new ClassSymbol.Header(base, List.copyOf(interfaces), depth, isBroken));
        declared.type().inherit(base.type(), types);
    }

    private @Nullable ClassSymbol supertype(TypeTree written, boolean wantsInterface) {
        Type type = TypeResolver.resolve(site, written);
        ClassSymbol named = site.classOf(type);
        if (named != null) {
            depth = Math.max(depth, named.header().depth() + 1);
            if (named.header().depth() > MAX_ANCESTORS) {
                // The class that first passed the limit has the error.
                isBroken = true;
                return null;
            }
        }
        Diagnostic fault = type == Types.ERROR ? null : faultOf(named, type, written, wantsInterface);
        if (fault != null) {
            site.report(fault);
        }
        // A Final base is still the base, which spares the user errors about its members.
        if (named == null || (fault != null && fault.message() != ClassMessage.EXTENDS_FINAL)) {
            isBroken = true;
            return null;
        }
        return named;
    }

    private @Nullable Diagnostic faultOf(
            @Nullable ClassSymbol named, Type type, TypeTree written, boolean wantsInterface) {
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
        if (named == declared || named.supertypes().contains(declared)) {
            return Diagnostic.error(
                    written.span(),
                    ClassMessage.CYCLIC_INHERITANCE,
                    declared.template().name());
        }
        if (named.header().depth() == MAX_ANCESTORS) {
            return Diagnostic.error(
                    written.span(),
                    ClassMessage.HIERARCHY_TOO_DEEP,
                    declared.template().name(),
                    MAX_ANCESTORS);
        }
        if (declared.isExtern() && !named.isExtern()) {
            return Diagnostic.error(written.span(), ClassMessage.EXTERN_EXTENDS_MONKEY, name);
        }
        return named.template().tree().modifiers().isFinal()
                ? Diagnostic.error(written.span(), ClassMessage.EXTENDS_FINAL, name)
                : null;
    }
}
