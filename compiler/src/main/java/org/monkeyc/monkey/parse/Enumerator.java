package org.monkeyc.monkey.parse;

import org.jspecify.annotations.Nullable;
import org.monkeyc.monkey.tree.DeclTree;
import org.monkeyc.monkey.tree.ExprTree;
import org.monkeyc.monkey.tree.Name;
import org.monkeyc.monkey.tree.Operator;
import org.monkeyc.monkey.tree.TypeTree;
import org.monkeyc.source.Span;

/** Turns the names of one Enumerate into Int constants. */
final class Enumerator {
    private final DeclTree.Modifiers modifiers;

    /** Values count from the last name that was given one, and not from each other, so that a long list is shallow. */
    private @Nullable String base;

    private int distance;

    Enumerator(DeclTree.Modifiers modifiers) {
        this.modifiers = modifiers;
    }

    DeclTree.Variable declare(Name name, @Nullable ExprTree written) {
        Span span = name.span();
        ExprTree value = written;
        if (value != null) {
            base = name.text();
            distance = 0;
        } else if (base == null) {
            value = new ExprTree.IntLiteral(distance, false, span);
        } else {
            value = new ExprTree.Binary(
                    Operator.PLUS,
                    new ExprTree.Identifier(base, span),
                    new ExprTree.IntLiteral(distance, false, span),
                    span);
        }
        distance++;
        TypeTree type = new TypeTree.BuiltIn(TypeTree.Keyword.INT, span);
        return new DeclTree.Variable(DeclTree.Storage.CONST, name, type, value, modifiers);
    }
}
