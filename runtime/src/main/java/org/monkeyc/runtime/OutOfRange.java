package org.monkeyc.runtime;

/** Stops a program at an access that only a build with {@code --forgiving} lets pass. */
public final class OutOfRange extends Stop {
    private static final long serialVersionUID = 1L;

    public OutOfRange(String message) {
        super(message);
    }
}
