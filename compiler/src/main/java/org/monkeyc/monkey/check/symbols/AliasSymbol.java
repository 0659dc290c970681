package org.monkeyc.monkey.check.symbols;

import org.monkeyc.monkey.tree.DeclTree;
import org.monkeyc.source.Span;

/** Another name for a symbol. */
public final class AliasSymbol implements Symbol, Definition, Numbered {
    private final int number;
    private final ModuleSymbol module;
    private final DeclTree.Alias tree;

    AliasSymbol(int number, ModuleSymbol module, DeclTree.Alias tree) {
        this.number = number;
        this.module = module;
        this.tree = tree;
    }

    @Override
    public int number() {
        return number;
    }

    public ModuleSymbol module() {
        return module;
    }

    public DeclTree.Alias tree() {
        return tree;
    }

    @Override
    public Kind kind() {
        return Kind.ALIAS;
    }

    @Override
    public String name() {
        return tree.name().text();
    }

    @Override
    public Span span() {
        return tree.name().span();
    }
}
