package org.monkeyc.siblings.monkeyscript;

import org.monkeyc.siblings.dynamic.Node;
import org.monkeyc.source.Span;

/** Tells the two meanings of {@code def} apart. */
final class DefForms {
    private DefForms() {}

    /** A definition whose value reads its own name, outside any function literal, updates the variable that it read. */
    static Node of(Span name, Node value) {
        return reads(value, name.text()) ? new Node.Update(name, value) : new Node.Bind(name, value);
    }

    private static boolean reads(Node node, String name) {
        for (Node part : node.parts()) {
            if (reads(part, name)) {
                return true;
            }
        }
        return node instanceof Node.Name && node.span().text().equals(name);
    }
}
