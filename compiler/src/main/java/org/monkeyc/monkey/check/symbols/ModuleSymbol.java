package org.monkeyc.monkey.check.symbols;

import java.util.List;
import org.monkeyc.monkey.load.Module;
import org.monkeyc.monkey.tree.DeclTree;
import org.monkeyc.monkey.tree.DeclTree.Access;
import org.monkeyc.source.Span;

/** A module as a scope. Making one does not parse an implicit module. */
public final class ModuleSymbol implements Scope, Symbol, Definition {
    private final int number;
    private final Module source;

    public ModuleSymbol(int number, Module source) {
        this.number = number;
        this.source = source;
    }

    @Override
    public int number() {
        return number;
    }

    public Module source() {
        return source;
    }

    @Override
    public Kind kind() {
        return Kind.MODULE;
    }

    @Override
    public ModuleSymbol module() {
        return this;
    }

    public String path() {
        return source.path();
    }

    /** The path by which users import it, which differs for an internal part of a standard module. */
    public String shownPath() {
        return source.shownPath();
    }

    public String shownName() {
        return shownPath().substring(shownPath().lastIndexOf('.') + 1);
    }

    /** The name by which it qualifies its declarations. */
    @Override
    public String name() {
        return path().substring(path().lastIndexOf('.') + 1);
    }

    @Override
    public Span span() {
        return new Span(source.tree().file(), 0, 0);
    }

    @Override
    public List<DeclTree> declarations() {
        return source.tree().declarations();
    }

    public boolean isStrict() {
        return source.tree().isStrict();
    }

    public boolean isStandard() {
        return source.isStandard();
    }

    @Override
    public boolean shows(Access access, Scope from) {
        return access == Access.PUBLIC
                || from.module() == this
                || source.tree().friends().contains(from.module().path());
    }
}
