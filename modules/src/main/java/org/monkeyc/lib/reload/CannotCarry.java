package org.monkeyc.lib.reload;

/** The game has to restart. The message completes "restarting, because". */
final class CannotCarry extends Exception {
    private static final long serialVersionUID = 1L;

    CannotCarry(String reason) {
        super(reason);
    }
}
