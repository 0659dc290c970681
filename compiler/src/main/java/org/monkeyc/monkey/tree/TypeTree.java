package org.monkeyc.monkey.tree;

import java.util.List;
import org.monkeyc.source.Span;

/** A type as written. */
public sealed interface TypeTree {
    /** One for each record below. A switch expression over them must name each, so none can be forgotten. */
    enum Kind {
        BUILT_IN,
        OMITTED,
        NAMED,
        ARRAY_OF
    }

    Kind kind();

    Span span();

    /** The types that keywords and sigils name. */
    enum Keyword {
        VOID,
        BOOL,
        INT,
        FLOAT,
        STRING,
        OBJECT,
        THROWABLE
    }

    /** A keyword or a sigil. */
    record BuiltIn(Keyword keyword, Span span) implements TypeTree {
        @Override
        public Kind kind() {
            return Kind.BUILT_IN;
        }
    }

    /** No type was written, which means Int outside Strict. The span is that of the declared name. */
    record Omitted(Span span) implements TypeTree {
        @Override
        public Kind kind() {
            return Kind.OMITTED;
        }
    }

    /** {@code a.b.C<X,Y>}. */
    record Named(List<Name> path, List<TypeTree> arguments, Span span) implements TypeTree {
        @Override
        public Kind kind() {
            return Kind.NAMED;
        }
    }

    /** {@code T[]}. */
    record ArrayOf(TypeTree element, Span span) implements TypeTree {
        @Override
        public Kind kind() {
            return Kind.ARRAY_OF;
        }
    }
}
