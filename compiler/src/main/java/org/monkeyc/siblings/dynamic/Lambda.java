package org.monkeyc.siblings.dynamic;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.monkeyc.source.Span;

/** A resolved function literal, or the program itself, which has no parent. */
final class Lambda {
    private final @Nullable Lambda parent;
    private final String name;
    private final Span span;
    private final List<Variable> parameters = new ArrayList<>();
    private final Variable self;
    private final ValueKind kind = new ValueKind(this);
    private Term body = Term.Literal.NULL;
    private boolean isLeaf = true;

    Lambda(@Nullable Lambda parent, String name, Span span, List<Span> parameterNames) {
        this.parent = parent;
        this.name = name;
        this.span = span;
        this.self = new Variable(name, this);
        for (Span parameter : parameterNames) {
            parameters.add(new Variable(parameter.text(), this));
        }
        if (parent != null) {
            parent.isLeaf = false;
        }
    }

    @Nullable
    Lambda parent() {
        return parent;
    }

    String name() {
        return name;
    }

    Span span() {
        return span;
    }

    List<Variable> parameters() {
        return parameters;
    }

    /** The variable through which the function can reach itself. */
    Variable self() {
        return self;
    }

    /** The kind of this literal's closures. */
    ValueKind kind() {
        return kind;
    }

    Term body() {
        return body;
    }

    void define(Term resolvedBody) {
        body = resolvedBody;
    }

    /** Whether no function is nested in this one. */
    boolean isLeaf() {
        return isLeaf;
    }

    /** Such as {@code gap(a, b)}. */
    String signature() {
        List<String> names = new ArrayList<>();
        for (Variable parameter : parameters) {
            names.add(parameter.name());
        }
        return name + "(" + String.join(", ", names) + ")";
    }
}
