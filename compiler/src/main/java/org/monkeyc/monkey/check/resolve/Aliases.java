package org.monkeyc.monkey.check.resolve;

import java.util.List;
import org.monkeyc.diag.catalogue.NameMessage;
import org.monkeyc.ir.Type;
import org.monkeyc.monkey.check.symbols.AliasSymbol;
import org.monkeyc.monkey.check.symbols.ClassSymbol;
import org.monkeyc.monkey.check.symbols.ClassTemplate;
import org.monkeyc.monkey.check.symbols.ModuleSymbol;
import org.monkeyc.monkey.check.symbols.Overloads;
import org.monkeyc.monkey.check.symbols.Routine;
import org.monkeyc.monkey.check.symbols.Symbol;
import org.monkeyc.monkey.check.symbols.TypeSymbol;
import org.monkeyc.monkey.check.symbols.Types;
import org.monkeyc.monkey.tree.DeclTree;
import org.monkeyc.monkey.tree.Name;
import org.monkeyc.monkey.tree.TypeTree;

/** Resolves the right side of an Alias, when the alias is first used. */
public final class Aliases {
    private Aliases() {}

    /** Lookups pass over an alias that is being resolved, so this never needs itself. */
    public static Symbol targetOf(Environment environment, AliasSymbol alias) {
        Memo<AliasSymbol, Symbol> targets = environment.aliasTargets();
        Symbol known = targets.get(alias);
        if (known != null) {
            return known;
        }
        targets.begin(alias);
        return targets.finish(alias, resolve(new Site(environment, alias.module(), null), alias.tree()));
    }

    private static Symbol resolve(Site site, DeclTree.Alias tree) {
        if (tree.modifiers().isBroken()) {
            return TypeSymbol.BROKEN;
        }
        if (tree.target() instanceof TypeTree.Named named && named.arguments().isEmpty()) {
            return follow(site, named.path());
        }
        Type type = TypeResolver.resolve(site, tree.target());
        return type == Types.ERROR ? TypeSymbol.BROKEN : new TypeSymbol(type, null);
    }

    /** A path leads to a module, a declaration of one, or a static member of a class. */
    private static Symbol follow(Site site, List<Name> path) {
        Symbol found = site.module();
        for (int i = 0; i < path.size() && found != TypeSymbol.BROKEN; i++) {
            Name name = path.get(i);
            ModuleSymbol preferred = i == 0 && path.size() > 1
                    ? site.modules().directImport(site.module(), name.text(), site.module())
                    : null;
            found = preferred != null ? preferred : step(site, found, name, i > 0);
            site.tellMeaning(name.span(), found);
        }
        if (found instanceof Overloads overloads) {
            for (Routine routine : overloads.routines()) {
                site.listener().refers(path.get(path.size() - 1).span(), routine);
            }
        }
        return found;
    }

    private static Symbol step(Site site, Symbol outer, Name name, boolean isQualified) {
        if (outer instanceof ModuleSymbol module) {
            Symbol found = Lookup.inModule(site, module, name);
            return found != null ? found : UnknownNames.inModule(site, module, name, isQualified);
        }
        if (outer instanceof ClassTemplate template) {
            ClassSymbol owner = site.classOf(Instances.of(site, template, List.of(), name.span()));
            if (owner == null) {
                return TypeSymbol.BROKEN;
            }
            Symbol found = MemberLookup.inClass(site, owner, name.text());
            return found != null ? found : UnknownNames.member(site, owner, name);
        }
        site.error(name.span(), NameMessage.UNKNOWN_NAME, name.text());
        return TypeSymbol.BROKEN;
    }
}
