package org.monkeyc.tools.web.page.mojo;

import org.monkeyc.lib.platform.window.Events;
import org.monkeyc.lib.platform.window.Listener;
import org.monkeyc.tools.web.page.Replaces;

/** Hands the script's events to the game. */
final class PageEvents {
    // The kinds are those of input.js.
    private static final int KEY = 1;
    private static final int REPEATED = 2;
    private static final int TYPED = 3;
    private static final int BUTTON = 4;
    private static final int MOVED = 5;
    private static final int TOUCHED = 6;

    private PageEvents() {}

    @Replaces(Events.class)
    static void deliver(Listener listener) {
        for (int kind = EventQueue.next(); kind != 0; kind = EventQueue.next()) {
            int subject = (int) EventQueue.part(0);
            double value = EventQueue.part(1);
            switch (kind) {
                case KEY -> listener.key(subject, (int) EventQueue.part(2), value != 0);
                case REPEATED -> listener.repeated(subject);
                case TYPED -> listener.typed(subject);
                case BUTTON -> listener.button(subject, value != 0);
                case MOVED -> listener.moved(subject, value, EventQueue.part(2));
                case TOUCHED -> listener.touched(subject, value != 0);
                default -> listener.wheel(subject);
            }
        }
    }
}
