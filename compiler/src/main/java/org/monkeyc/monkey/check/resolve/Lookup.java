package org.monkeyc.monkey.check.resolve;

import org.jspecify.annotations.Nullable;
import org.monkeyc.diag.Diagnostic;
import org.monkeyc.diag.catalogue.NameMessage;
import org.monkeyc.monkey.check.symbols.AliasSymbol;
import org.monkeyc.monkey.check.symbols.ClassTemplate;
import org.monkeyc.monkey.check.symbols.Members;
import org.monkeyc.monkey.check.symbols.ModuleSymbol;
import org.monkeyc.monkey.check.symbols.Symbol;
import org.monkeyc.monkey.check.symbols.TypeSymbol;
import org.monkeyc.monkey.tree.Name;

/** Finds what a name stands for. The first scope that shows the name wins; aliases are followed. */
public final class Lookup {
    private Lookup() {}

    /** Searches the blocks, the class and its bases, the module and its imports. */
    public static @Nullable Symbol unqualified(Site site, Name name) {
        Symbol found = site.locals().find(name.text());
        if (found == null) {
            found = MemberLookup.inEnclosingClass(site, name.text());
        }
        return found != null ? found : inModule(site, site.module(), name);
    }

    /** Searches a module, then what it imports, and last the names of those modules. */
    public static @Nullable Symbol inModule(Site site, ModuleSymbol module, Name name) {
        Symbol found = declaredIn(site, module, name);
        if (found == null && module == site.module()) {
            found = site.modules().importedNames(module).get(name.text());
        }
        if (found == null) {
            found = imported(site, module, name, false);
        }
        return found != null ? found : site.modules().named(module, name.text(), site.module());
    }

    /** Like {@link #inModule}, but passes over everything that is not a type. */
    public static @Nullable Symbol typeInModule(Site site, ModuleSymbol module, Name name) {
        Symbol own = declaredIn(site, module, name);
        if (isType(own)) {
            return own;
        }
        Symbol known =
                module == site.module() ? site.modules().importedNames(module).get(name.text()) : null;
        return isType(known) ? known : imported(site, module, name, true);
    }

    private static boolean isType(@Nullable Symbol symbol) {
        return symbol instanceof ClassTemplate || symbol instanceof TypeSymbol;
    }

    /** While its own right side is being looked up, an alias is passed over: {@code Alias Node=Node} is no cycle. */
    static @Nullable Symbol declaredIn(Site site, ModuleSymbol module, Name name) {
        Symbol member = site.members().of(module).get(name.text());
        if (member == null || !Members.shows(module, member, site.scope())) {
            return null;
        }
        if (!(member instanceof AliasSymbol alias)) {
            return member;
        }
        if (site.environment().aliasTargets().isInProgress(alias)) {
            return null;
        }
        site.listener().refersThrough(name.span(), alias);
        return Aliases.targetOf(site.environment(), alias);
    }

    private static @Nullable Symbol imported(Site site, ModuleSymbol module, Name name, boolean typesOnly) {
        ModuleTable modules = site.modules();
        Symbol found = null;
        ModuleSymbol foundIn = null;
        boolean isOnlyMeaning = true;
        for (ModuleSymbol declarer : modules.declaring(name.text())) {
            if (declarer == module || !modules.importsOf(module, site.module()).contains(declarer)) {
                continue;
            }
            Symbol member = declaredIn(site, declarer, name);
            if (member == null || member == found) {
                continue;
            }
            if (typesOnly && !isType(member)) {
                isOnlyMeaning = false;
            } else if (found == null || foundIn == null || givesWay(site, foundIn, name)) {
                found = member;
                foundIn = declarer;
            } else if (!isSameType(found, member) && !givesWay(site, declarer, name)) {
                site.report(Diagnostic.error(
                                name.span(),
                                NameMessage.AMBIGUOUS_NAME,
                                name.text(),
                                foundIn.shownPath(),
                                declarer.shownPath())
                        .withHint(NameMessage.QUALIFY, name.text(), foundIn.shownName(), declarer.shownName()));
                return TypeSymbol.BROKEN;
            }
        }
        // An alias is not remembered, so that the listener hears of each use.
        if (found != null
                && foundIn != null
                && isOnlyMeaning
                && module == site.module()
                && site.members().of(foundIn).get(name.text()) == found) {
            modules.importedNames(module).put(name.text(), found);
        }
        return found;
    }

    /** A standard module's alias yields to any other meaning, so that a new one cannot clash with a program's name. */
    private static boolean givesWay(Site site, ModuleSymbol declarer, Name name) {
        return declarer.isStandard() && site.members().of(declarer).get(name.text()) instanceof AliasSymbol;
    }

    private static boolean isSameType(Symbol first, Symbol second) {
        return first instanceof TypeSymbol a
                && second instanceof TypeSymbol b
                && a.type().equals(b.type());
    }

    /**
     * The module that {@code name} means before {@code .member} when an imported declaration has that name too, as when
     * module {@code player} declares {@code Global player}: the module wins if it has the member.
     */
    public static @Nullable ModuleSymbol preferredModule(Site site, String name, Name member) {
        ModuleSymbol here = site.module();
        if (site.locals().find(name) != null) {
            return null;
        }
        ModuleSymbol module = site.modules().directImport(here, name, here);
        if (module == null
                || MemberLookup.inEnclosingClass(site, name) != null
                || site.members().of(here).containsKey(name)) {
            return null;
        }
        return declaredIn(site, module, member) != null ? module : null;
    }
}
