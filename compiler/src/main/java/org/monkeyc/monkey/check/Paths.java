package org.monkeyc.monkey.check;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.monkeyc.diag.catalogue.NameMessage;
import org.monkeyc.ir.ClassType;
import org.monkeyc.ir.Type;
import org.monkeyc.monkey.tree.Name;

/** Resolves the dotted paths of types and aliases, in which variables hide nothing. */
final class Paths {
    private Paths() {}

    /** A class template or a type. */
    static Symbol typeSymbol(Context context, List<Name> path) {
        Name last = path.get(path.size() - 1);
        ClassSymbol owner = context.enclosingClass();
        ModuleSymbol module = context.module();
        if (path.size() > 1) {
            if (!(qualifier(context, path) instanceof ModuleSymbol named)) {
                return Symbol.BROKEN;
            }
            module = named;
        } else if (owner != null) {
            Type argument = owner.inheritedTypeArgument(last.text());
            if (argument != null) {
                return new Symbol.OfType(argument);
            }
        }
        Symbol found = Lookup.typeInModule(context, module, last.text(), last.span());

        if (found == null && path.size() > 1) {
            found = rootClass(last.text());
        }
        return found != null ? found : UnknownNames.type(context, module, last, path.size() > 1);
    }

    /** {@code lang.Object} and {@code lang.Throwable}. The parser gives these keywords in lower case. */
    private static @Nullable Symbol rootClass(String name) {
        return switch (name) {
            case "object" -> new Symbol.OfType(ClassType.OBJECT);
            case "throwable" -> new Symbol.OfType(ClassType.THROWABLE);
            default -> null;
        };
    }

    /** The module that all but the last name lead to. */
    private static Symbol qualifier(Context context, List<Name> path) {
        ModuleSymbol module = context.module();
        for (Name name : path.subList(0, path.size() - 1)) {
            ModuleSymbol next = Lookup.declaredIn(module, name.text(), context.scope) instanceof ModuleSymbol alias
                    ? alias
                    : context.checker.modules.named(module, name.text(), context.module());
            if (next == null) {
                Symbol other = Lookup.inModule(context, module, name.text(), name.span());
                if (other instanceof ModuleSymbol alias) {
                    next = alias;
                } else {
                    return other == Symbol.BROKEN ? other : UnknownNames.module(context, name);
                }
            }
            module = next;
        }
        return module;
    }

    /** A module, a declaration of one, or a static member of a class. */
    static Symbol anySymbol(Context context, List<Name> path) {
        Symbol found = context.module();
        for (int i = 0; i < path.size() && found != Symbol.BROKEN; i++) {
            Name name = path.get(i);
            ModuleSymbol preferred = i == 0 && path.size() > 1
                    ? context.checker.modules.directImport(context.module(), name.text(), context.module())
                    : null;
            found = preferred != null ? preferred : step(context, found, name, i > 0);
        }
        return found;
    }

    private static Symbol step(Context context, Symbol outer, Name name, boolean isQualified) {
        if (outer instanceof ModuleSymbol module) {
            Symbol found = Lookup.inModule(context, module, name.text(), name.span());
            return found != null ? found : UnknownNames.inModule(context, module, name, isQualified);
        }
        if (outer instanceof ClassTemplate template) {
            ClassSymbol owner = context.checker.classOf(Instances.of(context, template, List.of(), name.span()));
            if (owner == null) {
                return Symbol.BROKEN;
            }
            Symbol found = Lookup.inClass(owner, name.text(), context.scope);
            return found != null ? found : UnknownNames.member(context, owner, name);
        }
        context.error(name.span(), NameMessage.UNKNOWN_NAME, name.text());
        return Symbol.BROKEN;
    }
}
