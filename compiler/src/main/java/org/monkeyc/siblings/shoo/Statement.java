package org.monkeyc.siblings.shoo;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.monkeyc.source.Span;

/** The syntax of a statement. */
sealed interface Statement {
    /** Where to report it. */
    Span span();

    /** A statement that declares the name which is its span. */
    sealed interface Declaration extends Statement {}

    /** Declares a variable, a parameter or a field. */
    record Variable(Span span, TypeName type, @Nullable Expression value) implements Declaration {}

    record NamedFunction(Span span, Expression.Lambda lambda) implements Declaration {}

    record Struct(Span span, List<Variable> fields) implements Declaration {}

    record Destructure(Span span, List<Span> names, Expression value) implements Statement {}

    record Evaluate(Span span, Expression expression) implements Statement {}

    /** An {@code if} and its {@code elif}s. */
    record If(Span span, List<Branch> branches, List<Statement> otherwise) implements Statement {}

    record Branch(Expression condition, List<Statement> body) {}

    /** A {@code for}, or a {@code while}, which has neither start nor step. */
    record Loop(
            Span span,
            @Nullable Statement start,
            @Nullable Expression condition,
            @Nullable Expression step,
            List<Statement> body)
            implements Statement {}

    record Return(Span span, @Nullable Expression value) implements Statement {}

    /** Stands for a statement with a syntax error. */
    record Broken(Span span) implements Statement {}
}
