package org.monkeyc.tools.web.page.mojo;

/** What the player has done, oldest first. Scripted. */
final class EventQueue {
    private EventQueue() {}

    /** Takes an event, and gives its kind, or 0 if there is none. */
    public static native int next();

    /** Of the event that was taken. */
    public static native double part(int index);
}
