package org.monkeyc.siblings.dynamic;

import org.jspecify.annotations.Nullable;
import org.monkeyc.ir.ClassType;
import org.monkeyc.ir.Primitive;
import org.monkeyc.ir.Type;

/**
 * What is known of a value. {@link #NEVER} is the bottom of a flat lattice and {@link #ANY} its top; between them lie
 * the integers, the booleans, and the closures of each function literal. Kinds compare by identity.
 */
final class ValueKind {
    /** No value ever gets here. */
    static final ValueKind NEVER = new ValueKind(null);

    static final ValueKind INTEGER = new ValueKind(null);
    static final ValueKind BOOLEAN = new ValueKind(null);
    static final ValueKind ANY = new ValueKind(null);

    private final @Nullable Lambda lambda;

    ValueKind(@Nullable Lambda lambda) {
        this.lambda = lambda;
    }

    static ValueKind of(Type type) {
        if (type == Primitive.INT64) {
            return INTEGER;
        }
        return type == Primitive.BOOL ? BOOLEAN : ANY;
    }

    /** The function that such a value is sure to be. */
    @Nullable
    Lambda lambda() {
        return lambda;
    }

    /** How the IR holds such a value. */
    Type type() {
        if (this == INTEGER) {
            return Primitive.INT64;
        }
        return this == BOOLEAN ? Primitive.BOOL : ClassType.OBJECT;
    }
}
