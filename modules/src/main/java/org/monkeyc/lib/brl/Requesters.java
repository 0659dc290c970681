package org.monkeyc.lib.brl;

import java.awt.AWTError;
import java.awt.Color;
import java.awt.GraphicsEnvironment;
import java.io.File;
import java.lang.reflect.InvocationTargetException;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import javax.swing.JColorChooser;
import javax.swing.JFileChooser;
import javax.swing.JOptionPane;
import javax.swing.SwingUtilities;
import javax.swing.filechooser.FileNameExtensionFilter;
import org.monkeyc.lib.os.Locations;
import org.monkeyc.runtime.Out;
import org.monkeyc.runtime.Stop;

/** The dialogs of brl.requesters, on Swing, which every desktop JDK has. */
public final class Requesters {
    private static final int CANCELLED = -1;

    private Requesters() {}

    public static void tell(String title, String text, boolean serious) {
        if (canAsk()) {
            choose(title, text, serious, JOptionPane.DEFAULT_OPTION);
        } else {
            Out.flush();
            System.err.println(title + ": " + text);
        }
    }

    public static boolean confirm(String title, String text, boolean serious) {
        return choose(title, text, serious, JOptionPane.YES_NO_OPTION) == JOptionPane.YES_OPTION;
    }

    public static int proceed(String title, String text, boolean serious) {
        return switch (choose(title, text, serious, JOptionPane.YES_NO_CANCEL_OPTION)) {
            case JOptionPane.YES_OPTION -> 1;
            case JOptionPane.NO_OPTION -> 0;
            default -> CANCELLED;
        };
    }

    public static String file(String title, String filters, boolean save, String file) {
        return ask("", () -> {
            JFileChooser chooser = chooser(title, file);
            addFilters(chooser, filters);
            return path(chooser, save ? chooser.showSaveDialog(null) : chooser.showOpenDialog(null));
        });
    }

    public static String folder(String title, String folder) {
        return ask("", () -> {
            JFileChooser chooser = chooser(title, folder);
            chooser.setFileSelectionMode(JFileChooser.DIRECTORIES_ONLY);
            return path(chooser, chooser.showOpenDialog(null));
        });
    }

    public static int color() {
        return ask(CANCELLED, () -> {
            Color chosen = JColorChooser.showDialog(null, "Choose a colour", Color.WHITE, false);
            return chosen == null ? CANCELLED : chosen.getRGB() & 0xffffff;
        });
    }

    private static int choose(String title, String text, boolean serious, int buttons) {
        int icon = serious ? JOptionPane.ERROR_MESSAGE : JOptionPane.PLAIN_MESSAGE;
        return ask(JOptionPane.CANCEL_OPTION, () -> JOptionPane.showConfirmDialog(null, text, title, buttons, icon));
    }

    private static JFileChooser chooser(String title, String start) {
        JFileChooser chooser = new JFileChooser(Locations.currentFolder());
        chooser.setDialogTitle(title);
        File place = new File(Locations.realPath(start));
        if (place.isDirectory()) {
            chooser.setCurrentDirectory(place);
        } else {
            chooser.setSelectedFile(place);
        }
        return chooser;
    }

    /** The first group starts selected. Swing offers all files by itself. */
    private static void addFilters(JFileChooser chooser, String filters) {
        for (String group : filters.split(";", -1)) {
            int colon = group.indexOf(':');
            String[] extensions =
                    group.substring(colon + 1).replace(',', ' ').trim().split(" +", -1);
            if (!extensions[0].isEmpty() && !extensions[0].equals("*")) {
                var filter = new FileNameExtensionFilter(colon < 0 ? group : group.substring(0, colon), extensions);
                chooser.addChoosableFileFilter(filter);
                if (!(chooser.getFileFilter() instanceof FileNameExtensionFilter)) {
                    chooser.setFileFilter(filter);
                }
            }
        }
    }

    private static String path(JFileChooser chooser, int outcome) {
        return outcome == JFileChooser.APPROVE_OPTION
                ? chooser.getSelectedFile().getAbsolutePath().replace(File.separatorChar, '/')
                : "";
    }

    private static <T> T ask(T cancelled, Supplier<T> dialog) {
        AtomicReference<T> answer = new AtomicReference<>(cancelled);
        try {
            if (canAsk()) {
                SwingUtilities.invokeAndWait(() -> answer.set(dialog.get()));
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        } catch (InvocationTargetException | AWTError | LinkageError e) {
            throw new Stop("cannot show a dialog on this display");
        }
        return Objects.requireNonNull(answer.get());
    }

    private static boolean canAsk() {
        return System.getProperty("monkeyc.frames") == null
                && System.getProperty("monkeyc.screenshot") == null
                && !GraphicsEnvironment.isHeadless();
    }
}
