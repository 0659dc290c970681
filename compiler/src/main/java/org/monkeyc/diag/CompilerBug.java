package org.monkeyc.diag;

import org.monkeyc.source.Span;

/** An unexpected exception in the compiler, with the place in the user's program that was being worked on. */
public final class CompilerBug extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private CompilerBug(String place, Throwable cause) {
        super(place, cause);
    }

    /** For {@code catch (RuntimeException e) { throw CompilerBug.at(span, e); }}. The innermost place wins. */
    public static CompilerBug at(Span span, RuntimeException cause) {
        return at(span.file().path() + ":" + span.line() + ":" + span.column(), cause);
    }

    /** For the stages that have no spans; {@code place} is like {@code ship.monkey:14}. */
    public static CompilerBug at(String place, RuntimeException cause) {
        return cause instanceof CompilerBug placed ? placed : new CompilerBug(place, cause);
    }

    public String place() {
        return String.valueOf(getMessage());
    }
}
