package org.monkeyc.monkey.check.symbols;

import java.util.List;
import org.monkeyc.monkey.tree.DeclTree;
import org.monkeyc.monkey.tree.DeclTree.Access;

/** A module or a class: something that declares names. {@link Members} lists them. */
public interface Scope extends Numbered {
    ModuleSymbol module();

    /** What messages call it. */
    String name();

    List<DeclTree> declarations();

    /** Whether code in {@code from} may use something that is declared here with the given access. */
    boolean shows(Access access, Scope from);
}
