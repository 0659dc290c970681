package org.monkeyc.doc;

import org.jspecify.annotations.Nullable;
import org.monkeyc.monkey.tree.DeclTree;

/**
 * A declaration that other modules can name.
 *
 * @param owner null at module level
 * @param statement the offset at which its statement starts, which the names of one list share
 * @param signature the statement's head as written, on one line and without an extern's symbol
 */
public record Member(
        DeclTree tree,
        DeclTree.@Nullable Class owner,
        Dialects dialects,
        int statement,
        String signature,
        Comment comment) {

    public String name() {
        return (owner == null ? "" : owner.name().text() + ".") + tree.name().text();
    }

    int offset() {
        return tree.name().span().start();
    }

    Member in(Dialects others) {
        return new Member(tree, owner, others, statement, signature, comment);
    }
}
