package org.monkeyc.monkey.tree;

import java.util.List;
import org.monkeyc.source.SourceFile;

/**
 * One parsed file. The loader, not the tree, has its imports.
 *
 * @param friends the dotted paths after {@code Friend}
 */
public record ModuleTree(SourceFile file, boolean isStrict, List<String> friends, List<DeclTree> declarations) {}
