package org.monkeyc.tools.web.page;

import org.monkeyc.runtime.Out;

/** Prints to the page's console. */
@Replaces(Out.class)
public final class PageOut {
    private PageOut() {}

    public static int print(String line) {
        Page.write(line);
        return write("\n");
    }

    public static int write(String text) {
        Page.write(text);
        return 0;
    }

    public static void flush() {
        // A browser shows nothing new until the program gives way to it.
    }
}
