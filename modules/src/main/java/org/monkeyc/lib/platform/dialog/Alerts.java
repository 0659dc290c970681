package org.monkeyc.lib.platform.dialog;

import java.nio.file.Path;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.monkeyc.lib.game.Settings;
import org.monkeyc.lib.platform.desktop.Desktop;
import org.monkeyc.lib.platform.window.NativeWindow;
import org.monkeyc.runtime.Launcher;
import org.monkeyc.runtime.Stop;

/** Tells of a game's failures: always in its log, and in a message box where nobody reads standard error. */
public final class Alerts {
    private static final Set<String> TOLD = ConcurrentHashMap.newKeySet();

    private Alerts() {}

    /** Something failed, and the game goes on. It may fail again in every frame, so the player hears of it once. */
    public static void warn(String message) {
        boolean written = Launcher.warn("warning: " + message);
        if (TOLD.add(message)) {
            tell("Your progress may be lost.", "warning: " + message, written);
        }
    }

    /** {@code written} is whether standard error took the report. */
    public static void tell(String heading, String report, boolean written) {
        Path log = ErrorLog.append(report);
        if (Dialogs.isUnattended() || (written && !Desktop.current().hidesStandardStreams())) {
            return;
        }
        NativeWindow.leaveScreen();
        String whereabouts = log == null ? "" : " This report is also in\n" + log;
        try {
            Dialogs.message(Settings.title(), heading + whereabouts + "\n\n" + report, Dialogs.Buttons.OK, true);
        } catch (Stop expected) {
            // With no native libraries there is no box, and the log has to do.
        }
    }
}
