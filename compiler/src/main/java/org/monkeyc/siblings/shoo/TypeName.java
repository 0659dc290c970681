package org.monkeyc.siblings.shoo;

import java.util.List;
import org.monkeyc.source.Span;

/** A type as it is written. */
sealed interface TypeName {
    record Basic(Span span, ShooType.Basic type) implements TypeName {}

    record Struct(Span name) implements TypeName {}

    record Array(Span keyword, TypeName element) implements TypeName {}

    record Func(List<TypeName> parameters, TypeName result) implements TypeName {}
}
