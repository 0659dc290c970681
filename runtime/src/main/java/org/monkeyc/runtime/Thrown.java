package org.monkeyc.runtime;

/**
 * The root of what programs throw and catch. Capturing a stack trace costs far more than the throw itself, so after
 * the first few, a {@code Throw} only notes its own place, unless the compiler knows that nothing will catch it.
 */
public class Thrown extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** These pass before the JIT compiler starts to count branches, so it leaves the capture out of compiled code. */
    private static final int TRACED_THROWS = 50;

    /** Threads may race for it, which costs no more than a few further traces. */
    private static int traced;

    private String throwSite = "";

    private String explanation = "";

    public Thrown() {}

    /** Lets a standard module say what went wrong, for the report if nothing catches it. */
    public static Thrown explain(Thrown thrown, String explanation) {
        thrown.explanation = explanation;
        return thrown;
    }

    /** Empty if there is none. */
    static String explanationOf(Thrown thrown) {
        return thrown.explanation;
    }

    /** Notes the frame that is about to throw this, as a report would show it. */
    public final Thrown thrownAt(String frame) {
        if (traced < TRACED_THROWS) {
            traced++;
            return thrownWithTrace();
        }
        throwSite = frame;
        return this;
    }

    /** Captures the whole stack of the code that is about to throw this. */
    public final Thrown thrownWithTrace() {
        throwSite = "";
        super.fillInStackTrace();
        return this;
    }

    @Override
    @SuppressWarnings("UnsynchronizedOverridesSynchronized") // It touches no state.
    public final Throwable fillInStackTrace() {
        return this;
    }

    /** Empty unless the last throw noted only its place. */
    final String throwSite() {
        return throwSite;
    }
}
