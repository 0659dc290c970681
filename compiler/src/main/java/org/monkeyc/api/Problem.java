package org.monkeyc.api;

import org.jspecify.annotations.Nullable;

/**
 * One diagnostic.
 *
 * @param code a stable name for this kind of problem, as in {@code --diagnostics json}
 * @param file null when no source text is at fault; the line and column, which count from 1, are then 0
 * @param rendered as the command line shows it, with the source line, hint and notes
 * @param endLine with {@code endColumn}, the position just after the text at fault
 * @param hint how to mend it, if the compiler has an idea
 */
public record Problem(
        Kind kind,
        String code,
        String message,
        @Nullable String file,
        int line,
        int column,
        String rendered,
        int endLine,
        int endColumn,
        @Nullable String hint) {
    /** A problem that ends where it starts, and has no hint. */
    public Problem(
            Kind kind, String code, String message, @Nullable String file, int line, int column, String rendered) {
        this(kind, code, message, file, line, column, rendered, line, column, null);
    }

    /** Only an error stops a build. */
    public enum Kind {
        ERROR,
        WARNING,
        NOTE
    }
}
