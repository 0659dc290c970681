package org.monkeyc.ir;

/**
 * A line of a function whose code was copied into a caller. In code, the line {@link #FIRST} stands for the first of
 * {@link Program#inlinedLines}, and so on. A trace shows it as two frames.
 *
 * @param line in the file of {@code function}; 0 if a trace leaves its frame out
 * @param callLine the line of the call, which may be an inlined one in turn
 */
public record InlinedLine(Function function, int line, int callLine) {
    public static final int FIRST = 1 << 30;

    /** Neither function's file has more lines, and no program has more inlined ones in use. */
    public static final int MAX_LINES = 32_000;
}
