package org.monkeyc.ir;

/**
 * What a function means to the steps after the front end, which marks it. No later step knows a function by its name.
 * A step that ignores the mark is still right to treat the function as any other.
 */
public enum Intrinsic {
    /**
     * Asks whether code outside the function's file never has an object of its owner in hand. Its body returns false,
     * and a pass that proves otherwise may replace it.
     */
    IS_UNSEEN,

    /**
     * Asks whether {@link #GET_MARK} and {@link #SET_MARK} of the same owner work. Its body returns false, and a pass
     * may replace all three.
     */
    HAS_MARKS,

    /** Gives the INT32 that an object was marked with, at first 0. For null, it gives what its own body does. */
    GET_MARK,

    /** Takes an object and its new mark. */
    SET_MARK,

    /** Has loops, and is called from a program's own. Compiling a copy into each would cost more than it saves. */
    OUT_OF_LINE,

    /** Gives the string that an INT32 stands for: the empty one for 0, and otherwise the one of that code less 1. */
    CHARACTER_TO_TEXT,

    /** Takes a string, another to find in it and where to start, and gives the index or -1. */
    FIND_TEXT,

    /** Takes a string and another, and says whether the first contains the second. */
    CONTAINS_TEXT,

    /** Is the method of a list that gives EachIn its walker. */
    START_WALK,

    /**
     * Takes a list and gives a walker with the same methods as the usual one, for a loop during which the list cannot
     * change. It is on offer if it only returns a call. The first field that it reads is the list's storage.
     */
    START_STEADY_WALK,

    /** Is a method of the base class of a list's usual walker, which may be called once the walker's loop is over. */
    END_WALK,

    /** Is a method that the host calls at most once: after the main function, and before any other of its class. */
    START_GAME,

    /** Is the source's constructor: a static function that takes a fresh object of its owner first, and returns it. */
    FINISH_OBJECT,

    /** Reads or writes one byte. The first parameter is a buffer, and each buffer is followed by an address in it. */
    ACCESS_1_BYTE,

    /** Like {@link #ACCESS_1_BYTE}, for two. */
    ACCESS_2_BYTES,

    /** Like {@link #ACCESS_1_BYTE}, for four. */
    ACCESS_4_BYTES,

    /** Like {@link #ACCESS_1_BYTE}, for a run of bytes that is cut to what fits. */
    ACCESS_RUN
}
