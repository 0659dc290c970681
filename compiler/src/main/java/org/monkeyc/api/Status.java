package org.monkeyc.api;

/** How a compilation ended. */
public enum Status {
    SUCCESS(0),

    /** The program has errors, or the output could not be written. */
    ERRORS(1),

    /** The request makes no sense, as when there is no such main file. */
    WRONG_USAGE(2),

    /** The compiler failed. The number is {@code EX_SOFTWARE} of sysexits.h. */
    COMPILER_BUG(70);

    private final int exitCode;

    Status(int exitCode) {
        this.exitCode = exitCode;
    }

    /** What the command line exits with. */
    public int exitCode() {
        return exitCode;
    }
}
