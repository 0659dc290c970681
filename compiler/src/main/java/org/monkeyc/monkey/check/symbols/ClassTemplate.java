package org.monkeyc.monkey.check.symbols;

import org.jspecify.annotations.Nullable;
import org.monkeyc.monkey.tree.DeclTree;
import org.monkeyc.source.Span;

/** A class declaration. It has one class for each list of type arguments, so just one unless it is generic. */
public final class ClassTemplate implements Symbol, Definition {
    private final ModuleSymbol module;
    private final DeclTree.Class tree;

    public ClassTemplate(ModuleSymbol module, DeclTree.Class tree) {
        this.module = module;
        this.tree = tree;
    }

    public ModuleSymbol module() {
        return module;
    }

    public DeclTree.Class tree() {
        return tree;
    }

    @Override
    public Kind kind() {
        return Kind.CLASS;
    }

    @Override
    public String name() {
        return tree.name().text();
    }

    @Override
    public Span span() {
        return tree.name().span();
    }

    public boolean isGeneric() {
        return !tree.parameters().isEmpty();
    }

    public @Nullable DeclTree firstAbstractMethod() {
        for (DeclTree member : tree.members()) {
            if (member.modifiers().isAbstract()) {
                return member;
            }
        }
        return null;
    }
}
