package org.monkeyc.ir;

/** The built-in types. Integers wrap. A string is immutable UTF-16 text, and is never null. */
public enum Primitive implements Type {
    VOID,
    BOOL,
    INT32,
    INT64,
    FLOAT32,
    FLOAT64,
    STRING;

    public boolean isInteger() {
        return this == INT32 || this == INT64;
    }

    public boolean isFloat() {
        return this == FLOAT32 || this == FLOAT64;
    }
}
