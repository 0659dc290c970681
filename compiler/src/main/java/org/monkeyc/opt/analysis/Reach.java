package org.monkeyc.opt.analysis;

/** How far an object or an array gets. To store into an array counts as letting it escape. */
public enum Reach {
    /** It is only looked at, or has its fields assigned. */
    STAYS,
    /** It is also put in a local, from which it gets no further. */
    NAMED,
    /** It may be the function's result. */
    RETURNED,
    ESCAPES;

    Reach and(Reach other) {
        return this == other || other == STAYS ? this : this == STAYS ? other : ESCAPES;
    }

    public boolean endsWithFunction() {
        return this == STAYS || this == NAMED;
    }
}
