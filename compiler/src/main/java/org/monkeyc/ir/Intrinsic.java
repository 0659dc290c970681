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
