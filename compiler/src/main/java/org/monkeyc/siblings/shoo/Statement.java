package org.monkeyc.siblings.shoo;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.monkeyc.source.Span;

/** The syntax of a statement. */
sealed interface Statement {
    /** One for each record below. A switch expression over them must name each, so none can be forgotten. */
    enum Kind {
        VARIABLE,
        NAMED_FUNCTION,
        STRUCT,
        DESTRUCTURE,
        EVALUATE,
        IF,
        LOOP,
        RETURN,
        BROKEN
    }

    Kind kind();

    /** Where to report it. */
    Span span();

    /** A statement that declares the name which is its span. */
    sealed interface Declaration extends Statement {}

    /** Declares a variable, a parameter or a field. */
    record Variable(Span span, TypeName type, @Nullable Expression value) implements Declaration {
        @Override
        public Kind kind() {
            return Kind.VARIABLE;
        }
    }

    record NamedFunction(Span span, Expression.Lambda lambda) implements Declaration {
        @Override
        public Kind kind() {
            return Kind.NAMED_FUNCTION;
        }
    }

    record Struct(Span span, List<Variable> fields) implements Declaration {
        @Override
        public Kind kind() {
            return Kind.STRUCT;
        }
    }

    record Destructure(Span span, List<Span> names, Expression value) implements Statement {
        @Override
        public Kind kind() {
            return Kind.DESTRUCTURE;
        }
    }

    record Evaluate(Span span, Expression expression) implements Statement {
        @Override
        public Kind kind() {
            return Kind.EVALUATE;
        }
    }

    /** An {@code if} and its {@code elif}s. */
    record If(Span span, List<Branch> branches, List<Statement> otherwise) implements Statement {
        @Override
        public Kind kind() {
            return Kind.IF;
        }
    }

    record Branch(Expression condition, List<Statement> body) {}

    /** A {@code for}, or a {@code while}, which has neither start nor step. */
    record Loop(
            Span span,
            @Nullable Statement start,
            @Nullable Expression condition,
            @Nullable Expression step,
            List<Statement> body)
            implements Statement {
        @Override
        public Kind kind() {
            return Kind.LOOP;
        }
    }

    record Return(Span span, @Nullable Expression value) implements Statement {
        @Override
        public Kind kind() {
            return Kind.RETURN;
        }
    }

    /** Stands for a statement with a syntax error. */
    record Broken(Span span) implements Statement {
        @Override
        public Kind kind() {
            return Kind.BROKEN;
        }
    }
}
