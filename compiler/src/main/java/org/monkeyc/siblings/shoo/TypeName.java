package org.monkeyc.siblings.shoo;

import java.util.List;
import org.monkeyc.source.Span;

/** A type as it is written. */
sealed interface TypeName {
    /** One for each record below. A switch expression over them must name each, so none can be forgotten. */
    enum Kind {
        BASIC,
        STRUCT,
        ARRAY,
        FUNC
    }

    Kind kind();

    record Basic(Span span, ShooType.Basic type) implements TypeName {
        @Override
        public Kind kind() {
            return Kind.BASIC;
        }
    }

    record Struct(Span name) implements TypeName {
        @Override
        public Kind kind() {
            return Kind.STRUCT;
        }
    }

    record Array(Span keyword, TypeName element) implements TypeName {
        @Override
        public Kind kind() {
            return Kind.ARRAY;
        }
    }

    record Func(List<TypeName> parameters, TypeName result) implements TypeName {
        @Override
        public Kind kind() {
            return Kind.FUNC;
        }
    }
}
