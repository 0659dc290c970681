package org.monkeyc.lib.platform.window;

/** A game, as the {@link Loop} drives it. */
public interface Play {
    /** Draws a frame. */
    void render();

    /** A suspended game needs to advance only when there are events. */
    boolean isSuspended();

    /** How long it is, after a render, until the next update is due. */
    long nanosToWait();

    /** Takes the events, and runs the updates that are due. */
    void advance();
}
