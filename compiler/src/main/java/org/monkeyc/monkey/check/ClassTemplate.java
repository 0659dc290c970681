package org.monkeyc.monkey.check;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.monkeyc.ir.Type;
import org.monkeyc.monkey.tree.DeclTree;

/** A class declaration. It has one class for each list of type arguments, so just one unless it is generic. */
final class ClassTemplate implements Symbol {
    final ModuleSymbol module;
    final DeclTree.Class tree;
    final Map<List<Type>, ClassSymbol> instances = new LinkedHashMap<>();

    /** How many instances were asked for by other instances of this template. */
    int selfInstantiations;

    /** It broke a limit, which has been reported. */
    boolean isRunaway;

    ClassTemplate(ModuleSymbol module, DeclTree.Class tree) {
        this.module = module;
        this.tree = tree;
    }

    String name() {
        return tree.name().text();
    }

    boolean isGeneric() {
        return !tree.parameters().isEmpty();
    }
}
