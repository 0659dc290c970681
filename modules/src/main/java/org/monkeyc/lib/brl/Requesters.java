package org.monkeyc.lib.brl;

import java.io.File;
import org.monkeyc.lib.os.Locations;
import org.monkeyc.lib.platform.dialog.Dialogs;
import org.monkeyc.lib.platform.dialog.Dialogs.Answer;
import org.monkeyc.lib.platform.dialog.Dialogs.Buttons;
import org.monkeyc.runtime.Launcher;

/** The Java half of brl.requesters. */
public final class Requesters {
    private Requesters() {}

    public static void tell(String title, String text, boolean serious) {
        if (Dialogs.message(title, text, Buttons.OK, serious) == Answer.NOT_SHOWN) {
            Launcher.warn(title + ": " + text);
        }
    }

    public static boolean confirm(String title, String text, boolean serious) {
        return Dialogs.message(title, text, Buttons.YES_NO, serious) == Answer.YES;
    }

    public static int proceed(String title, String text, boolean serious) {
        return switch (Dialogs.message(title, text, Buttons.YES_NO_CANCEL, serious)) {
            case YES -> 1;
            case NO -> 0;
            case CANCEL, NOT_SHOWN -> -1;
        };
    }

    public static String file(String title, String filters, boolean save, String file) {
        return Dialogs.file(title, filters, save, start(file));
    }

    public static String folder(String title, String folder) {
        return Dialogs.folder(title, start(folder));
    }

    public static int color() {
        return Dialogs.color("Choose a colour");
    }

    private static String start(String path) {
        String real = Locations.realPath(path);
        return new File(real).isDirectory() && !real.endsWith("/") ? real + "/" : real;
    }
}
