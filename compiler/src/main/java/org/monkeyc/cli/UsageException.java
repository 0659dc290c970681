package org.monkeyc.cli;

/** The command line is wrong, as the message tells the user. */
public final class UsageException extends Exception {
    private static final long serialVersionUID = 1L;

    public UsageException(String message) {
        super(message);
    }

    UsageException(RuntimeException refusal) {
        super(refusal.getMessage(), refusal);
    }
}
