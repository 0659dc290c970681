package org.monkeyc.lib.platform.dialog;

import static org.lwjgl.util.tinyfd.TinyFileDialogs.ntinyfd_openFileDialog;
import static org.lwjgl.util.tinyfd.TinyFileDialogs.tinyfd_colorChooser;
import static org.lwjgl.util.tinyfd.TinyFileDialogs.tinyfd_getGlobalChar;
import static org.lwjgl.util.tinyfd.TinyFileDialogs.tinyfd_messageBox;
import static org.lwjgl.util.tinyfd.TinyFileDialogs.tinyfd_openFileDialog;
import static org.lwjgl.util.tinyfd.TinyFileDialogs.tinyfd_saveFileDialog;
import static org.lwjgl.util.tinyfd.TinyFileDialogs.tinyfd_selectFolderDialog;

import java.io.File;
import java.nio.ByteBuffer;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lwjgl.PointerBuffer;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.system.MemoryUtil;
import org.monkeyc.lib.platform.Rehearsal;
import org.monkeyc.lib.platform.desktop.Desktop;
import org.monkeyc.lib.platform.desktop.NativeLibraries;

/**
 * The desktop's own dialogs, through tinyfd. They need no window, and unlike Swing's they do not compete with GLFW for
 * the first thread of macOS. Where the desktop has none, tinyfd would ask on the console, so it is asked first.
 */
public final class Dialogs {
    /** The buttons of a message, as tinyfd names them. */
    public enum Buttons {
        OK("ok"),
        YES_NO("yesno"),
        YES_NO_CANCEL("yesnocancel");

        private final String type;

        Buttons(String type) {
            this.type = type;
        }
    }

    /** What came of a message. */
    public enum Answer {
        YES,
        NO,
        CANCEL,
        NOT_SHOWN
    }

    private static final DialogText TEXT = new DialogText(Desktop.current());

    private Dialogs() {}

    /** Whether nobody is there to answer. */
    static boolean isUnattended() {
        return Rehearsal.isActive()
                || Boolean.getBoolean("java.awt.headless")
                || !Desktop.current().hasDisplay();
    }

    public static synchronized Answer message(String title, String text, Buttons buttons, boolean serious) {
        if (!canShowMessage()) {
            return Answer.NOT_SHOWN;
        }
        String icon = serious ? "error" : buttons == Buttons.OK ? "info" : "question";
        String shown = DialogText.escaped(TEXT.message(text), tinyfd_getGlobalChar("tinyfd_response"));
        return switch (tinyfd_messageBox(TEXT.title(title), shown, buttons.type, icon, 1)) {
            case 1 -> Answer.YES;
            case 2 -> Answer.NO;
            default -> buttons == Buttons.YES_NO ? Answer.NO : Answer.CANCEL;
        };
    }

    /** The chosen file, or "". {@code start} is an absolute path, and ends in a slash if it is a folder. */
    public static synchronized String file(String title, String filters, boolean save, String start) {
        if (!canChoose()) {
            return "";
        }
        try (MemoryStack stack = MemoryStack.stackPush()) {
            List<String> patterns = DialogText.patterns(filters);
            PointerBuffer list = stack.mallocPointer(patterns.size());
            for (int i = 0; i < patterns.size(); i++) {
                list.put(i, stack.UTF8(patterns.get(i)));
            }
            return slashed(
                    save
                            ? tinyfd_saveFileDialog(TEXT.title(title), TEXT.path(start), list, null)
                            : tinyfd_openFileDialog(TEXT.title(title), TEXT.path(start), list, null, false));
        }
    }

    /** The chosen folder, or "". */
    public static synchronized String folder(String title, String start) {
        String chosen = canChoose() ? slashed(tinyfd_selectFolderDialog(TEXT.title(title), TEXT.path(start))) : "";
        // macOS ends every folder with a slash, which only a root should keep.
        return chosen.endsWith("/") && chosen.indexOf('/') < chosen.length() - 1
                ? chosen.substring(0, chosen.length() - 1)
                : chosen;
    }

    /** The chosen colour as $RRGGBB, or -1. */
    public static synchronized int color(String title) {
        if (!canChoose()) {
            return -1;
        }
        try (MemoryStack stack = MemoryStack.stackPush()) {
            ByteBuffer rgb = stack.calloc(3);
            String chosen = tinyfd_colorChooser(TEXT.title(title), "#FFFFFF", rgb, rgb);
            return chosen == null ? -1 : (rgb.get(0) & 0xff) << 16 | (rgb.get(1) & 0xff) << 8 | (rgb.get(2) & 0xff);
        }
    }

    private static boolean canShowMessage() {
        if (isUnattended()) {
            return false;
        }
        NativeLibraries.prepare();
        try {
            return tinyfd_messageBox(DialogText.QUERY, "", Buttons.OK.type, "info", 1) != 0;
        } catch (LinkageError e) {
            throw NativeLibraries.missing(e);
        }
    }

    /** The answer to the query is no real pointer, so it must not be read as text. */
    private static boolean canChoose() {
        if (!canShowMessage()) {
            return false;
        }
        try (MemoryStack stack = MemoryStack.stackPush()) {
            return ntinyfd_openFileDialog(MemoryUtil.memAddress(stack.UTF8(DialogText.QUERY)), 0, 0, 0, 0, 0) != 0;
        }
    }

    private static String slashed(@Nullable String path) {
        return path == null ? "" : path.replace(File.separatorChar, '/');
    }
}
