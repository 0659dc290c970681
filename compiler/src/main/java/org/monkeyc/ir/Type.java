package org.monkeyc.ir;

/** The type of a value. Compare types with {@code equals}. */
public sealed interface Type permits Primitive, ArrayType, ClassType {
    /** Whether a value of this type may stand where {@code other} is wanted. */
    default boolean isSubtypeOf(Type other) {
        return equals(other);
    }
}
