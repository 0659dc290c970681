package org.monkeyc.monkey.check;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.monkeyc.ir.ClassType;
import org.monkeyc.monkey.load.Module;
import org.monkeyc.monkey.tree.DeclTree;

/** A module as a scope. Making one does not parse an implicit module. */
final class ModuleSymbol extends Scope implements Symbol {
    final Module source;

    /** What unqualified names have been found to mean here, among the imports. */
    final Map<String, Symbol> importedNames = new HashMap<>();

    /** The modules whose names this one sees, nearest first. */
    @Nullable
    Set<ModuleSymbol> visible;

    /** The modules whose names this one passes on. */
    @Nullable
    Set<ModuleSymbol> exported;

    private @Nullable ClassType holder;

    ModuleSymbol(Checker checker, Module source) {
        super(checker);
        this.source = source;
    }

    @Override
    ModuleSymbol module() {
        return this;
    }

    @Override
    ClassType holder() {
        if (holder == null) {
            holder = ClassType.module(source.path(), source.tree().file());
            checker.reach.scopes.add(this);
        }
        return holder;
    }

    @Override
    List<DeclTree> declarations() {
        return source.tree().declarations();
    }

    String path() {
        return source.path();
    }

    String shownPath() {
        return source.shownPath();
    }

    String shownName() {
        return shownPath().substring(shownPath().lastIndexOf('.') + 1);
    }

    /** The name by which it qualifies its declarations. */
    String name() {
        return path().substring(path().lastIndexOf('.') + 1);
    }

    boolean isStrict() {
        return source.tree().isStrict();
    }

    boolean isStandard() {
        return source.isStandard();
    }

    /** Whether the other module sees this one's private declarations. */
    boolean trusts(ModuleSymbol other) {
        return other == this || source.tree().friends().contains(other.path());
    }
}
