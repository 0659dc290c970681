package org.monkeyc.monkey.check.expression;

/** How a call was written, which matters in a Strict module. */
public enum CallForm {
    BRACKETED,
    /** A statement without brackets. */
    BARE,
    /** A name whose value is wanted. */
    READ,
    /** The target of an assignment. */
    WRITE,
    /** The source does not name the routine, as with a constructor or the methods that EachIn calls. */
    IMPLICIT
}
