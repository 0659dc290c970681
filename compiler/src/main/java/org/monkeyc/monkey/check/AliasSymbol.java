package org.monkeyc.monkey.check;

import org.jspecify.annotations.Nullable;
import org.monkeyc.diag.Diagnostic;
import org.monkeyc.diag.catalogue.NameMessage;
import org.monkeyc.monkey.tree.DeclTree;
import org.monkeyc.monkey.tree.TypeTree;

/** Another name for a symbol, resolved when first used. */
final class AliasSymbol implements Symbol {
    final DeclTree.Alias tree;
    private final ModuleSymbol module;
    private @Nullable Symbol target;
    private boolean isResolving;

    AliasSymbol(ModuleSymbol module, DeclTree.Alias tree) {
        this.module = module;
        this.tree = tree;
    }

    /** The symbol itself, or what it is an alias of. */
    static Symbol follow(Symbol symbol) {
        return symbol instanceof AliasSymbol alias ? alias.target() : symbol;
    }

    /** While its own right side is being looked up, an alias is passed over: {@code Alias Node=Node} is no cycle. */
    boolean isResolving() {
        return isResolving;
    }

    private Symbol target() {
        if (target == null) {
            if (isResolving) {
                reportCycle();
                return BROKEN;
            }
            isResolving = true;
            target = resolve();
            isResolving = false;
        }
        return target;
    }

    void reportCycle() {
        Diagnostic cycle = Diagnostic.error(
                tree.name().span(), NameMessage.DEFINED_BY_ITSELF, tree.name().text());
        module.checker.reporter.report(module, cycle);
    }

    private Symbol resolve() {
        if (tree.modifiers().isBroken()) {
            return BROKEN;
        }
        Context context = new Context(module, null);
        if (tree.target() instanceof TypeTree.Named named && named.arguments().isEmpty()) {
            return Paths.anySymbol(context, named.path());
        }
        return new OfType(TypeResolver.resolve(context, tree.target()));
    }
}
