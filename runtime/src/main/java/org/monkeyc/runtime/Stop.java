package org.monkeyc.runtime;

/** Ends the program with a message and a trace. No handler of the program can take it. */
public class Stop extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** The user sees {@code message} as it is. */
    public Stop(String message) {
        super(message);
    }

    /** Monkey's {@code Error}, which never returns. The empty text ends a program quietly, with status 0. */
    public static int error(String message) {
        if (message.isEmpty() && Launcher.hasStarted()) {
            Launcher.exit(0);
        }
        throw new Stop(message);
    }
}
