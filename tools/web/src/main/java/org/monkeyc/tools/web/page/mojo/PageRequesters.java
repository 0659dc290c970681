package org.monkeyc.tools.web.page.mojo;

import org.monkeyc.lib.brl.Requesters;
import org.monkeyc.lib.platform.Rehearsal;
import org.monkeyc.runtime.Launcher;
import org.monkeyc.tools.web.page.Replaces;

/** The browser's message boxes. It has none that gives a path, so those dialogs act as if they were cancelled. */
@Replaces(Requesters.class)
final class PageRequesters {
    private PageRequesters() {}

    static void tell(String title, String text, boolean serious) {
        if (Rehearsal.isActive()) {
            Launcher.warn(title + ": " + text);
        } else {
            Browser.alert(title + "\n\n" + text);
        }
    }

    static boolean confirm(String title, String text, boolean serious) {
        return !Rehearsal.isActive() && Browser.confirm(title + "\n\n" + text);
    }

    /** The box has only two buttons, and its second is Cancel. */
    static int proceed(String title, String text, boolean serious) {
        return confirm(title, text, serious) ? 1 : -1;
    }

    static String file(String title, String filters, boolean save, String file) {
        return "";
    }

    static String folder(String title, String folder) {
        return "";
    }

    static int color() {
        return -1;
    }
}
