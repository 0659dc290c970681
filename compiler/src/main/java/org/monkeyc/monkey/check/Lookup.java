package org.monkeyc.monkey.check;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.monkeyc.diag.Diagnostic;
import org.monkeyc.diag.catalogue.NameMessage;
import org.monkeyc.ir.Type;
import org.monkeyc.source.Span;

/** Finds what a name stands for. The first scope that shows the name wins; aliases are followed. */
final class Lookup {
    private Lookup() {}

    /** Searches the blocks, the class and its bases, the module and its imports. */
    static @Nullable Symbol unqualified(Context context, String name, Span span) {
        Symbol found = context.local(name);
        if (found == null) {
            found = inEnclosingClass(context, name);
        }
        return found != null ? found : inModule(context, context.module(), name, span);
    }

    static @Nullable Symbol inEnclosingClass(Context context, String name) {
        ClassSymbol owner = context.enclosingClass();
        return owner == null ? null : inClass(owner, name, context.scope);
    }

    static boolean hasMember(Context context, Type type, String name) {
        ClassSymbol owner = context.checker.classOf(type);
        return owner != null && inClass(owner, name, context.scope) != null;
    }

    /** Searches a class and its bases, or an interface and those that it extends. */
    static @Nullable Symbol inClass(ClassSymbol owner, String name, Scope from) {
        for (ClassSymbol at = owner; at != null; at = at.base) {
            Symbol member = at.members().get(name);
            if (member != null && at.shows(member, from)) {
                return at.isInterface() && !at.interfaces.isEmpty() && member instanceof Symbol.Overloads
                        ? inInterfaces(at, name)
                        : member;
            }
            Type argument = at.typeArgument(name);
            if (argument != null) {
                return new Symbol.OfType(argument);
            }
        }
        return owner.isInterface() || owner.isExtern() ? inInterfaces(owner, name) : null;
    }

    /** The methods that an interface declares, and those that it gets from others, are overloads of each other. */
    private static @Nullable Symbol inInterfaces(ClassSymbol owner, String name) {
        List<Routine> merged = new ArrayList<>(owner.isInterface() ? owner.routinesNamed(name) : List.of());
        for (ClassSymbol extended : owner.supertypes()) {
            if (!extended.isInterface()) {
                continue;
            }
            if (merged.isEmpty() && extended.members().get(name) instanceof Variable constant) {
                return constant;
            }
            for (Routine routine : extended.routinesNamed(name)) {
                if (!anyHasParametersOf(merged, routine)) {
                    merged.add(routine);
                }
            }
        }
        return merged.isEmpty() ? null : new Symbol.Overloads(merged);
    }

    private static boolean anyHasParametersOf(List<Routine> routines, Routine other) {
        for (Routine routine : routines) {
            if (routine.signature().hasParametersOf(other.signature())) {
                return true;
            }
        }
        return false;
    }

    /** Searches a module, then what it imports, and last the names of those modules. */
    static @Nullable Symbol inModule(Context context, ModuleSymbol module, String name, Span span) {
        Symbol found = declaredIn(module, name, context.scope);
        if (found == null && module == context.module()) {
            found = module.importedNames.get(name);
        }
        if (found == null) {
            found = imported(context, module, name, span, false);
        }
        return found != null ? found : context.checker.modules.named(module, name, context.module());
    }

    /** Like {@link #inModule}, but passes over everything that is not a type. */
    static @Nullable Symbol typeInModule(Context context, ModuleSymbol module, String name, Span span) {
        Symbol own = declaredIn(module, name, context.scope);
        if (isType(own)) {
            return own;
        }
        Symbol known = module == context.module() ? module.importedNames.get(name) : null;
        return isType(known) ? known : imported(context, module, name, span, true);
    }

    static boolean isType(@Nullable Symbol symbol) {
        return symbol instanceof ClassTemplate || symbol instanceof Symbol.OfType;
    }

    static @Nullable Symbol declaredIn(ModuleSymbol module, String name, Scope from) {
        Symbol member = module.members().get(name);
        if (member == null || !module.shows(member, from)) {
            return null;
        }
        return member instanceof AliasSymbol alias && alias.isResolving() ? null : AliasSymbol.follow(member);
    }

    private static @Nullable Symbol imported(
            Context context, ModuleSymbol module, String name, Span span, boolean typesOnly) {
        ModuleTable modules = context.checker.modules;
        Symbol found = null;
        ModuleSymbol foundIn = null;
        boolean isOnlyMeaning = true;
        for (ModuleSymbol declarer : modules.declaring(name)) {
            if (declarer == module
                    || !modules.importsOf(module, context.module()).contains(declarer)) {
                continue;
            }
            Symbol member = declaredIn(declarer, name, context.scope);
            if (member == null || member == found) {
                continue;
            }
            if (typesOnly && !isType(member)) {
                isOnlyMeaning = false;
            } else if (found == null || foundIn == null) {
                found = member;
                foundIn = declarer;
            } else if (!isSameType(found, member)) {
                context.report(Diagnostic.error(
                                span, NameMessage.AMBIGUOUS_NAME, name, foundIn.shownPath(), declarer.shownPath())
                        .withHint(NameMessage.QUALIFY, name, foundIn.shownName(), declarer.shownName()));
                return Symbol.BROKEN;
            }
        }
        if (found != null && isOnlyMeaning && module == context.module()) {
            module.importedNames.put(name, found);
        }
        return found;
    }

    private static boolean isSameType(Symbol first, Symbol second) {
        return first instanceof Symbol.OfType a
                && second instanceof Symbol.OfType b
                && a.type().equals(b.type());
    }

    /**
     * The module that {@code name} means before {@code .member} when an imported declaration has that name too, as when
     * module {@code player} declares {@code Global player}: the module wins if it has the member.
     */
    static @Nullable ModuleSymbol preferredModule(Context context, String name, String member) {
        ModuleSymbol here = context.module();
        if (context.local(name) != null) {
            return null;
        }
        ModuleSymbol module = context.checker.modules.directImport(here, name, here);
        if (module == null
                || inEnclosingClass(context, name) != null
                || here.members().containsKey(name)) {
            return null;
        }
        return declaredIn(module, member, context.scope) != null ? module : null;
    }
}
