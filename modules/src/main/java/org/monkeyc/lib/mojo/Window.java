package org.monkeyc.lib.mojo;

import org.monkeyc.lib.game.Bitmap;
import org.monkeyc.lib.game.Settings;
import org.monkeyc.lib.platform.Devices;
import org.monkeyc.lib.platform.gl.CommonCalls;
import org.monkeyc.lib.platform.window.NativeWindow;
import org.monkeyc.runtime.Stop;

/** The one window. It lasts as long as the program, so textures are never lost. Sizes are in the game's units. */
public final class Window {
    private static int width;
    private static int height;

    private Window() {}

    public static int width() {
        return width;
    }

    public static int height() {
        return height;
    }

    /** Gives the window a size and a style, as {@code SetDeviceWindow} describes them, and shows it. */
    public static void configure(int newWidth, int newHeight, int flags) {
        requireSize(newWidth, newHeight);
        NativeWindow.configure(newWidth, newHeight, flags);
        adoptSize();
    }

    public static void setSize(int newWidth, int newHeight) {
        requireSize(newWidth, newHeight);
        NativeWindow.setSize(newWidth, newHeight);
        adoptSize();
    }

    public static void setSizeLimits(int minWidth, int minHeight, int maxWidth, int maxHeight) {
        Devices.require();
        NativeWindow.setSizeLimits(minWidth, minHeight, maxWidth, maxHeight);
    }

    public static void setPosition(int x, int y) {
        Devices.require();
        NativeWindow.setPosition(x, y);
    }

    public static void setTitle(String title) {
        Devices.require();
        NativeWindow.setTitle(title);
    }

    /** An image that does not load leaves the icon as it was. */
    public static void setIcon(String path) {
        Devices.require();
        Bitmap icon = ImageFiles.load(path);
        if (icon != null) {
            NativeWindow.setIcon(icon.width(), icon.height(), icon.abgr());
        }
    }

    /** If the settings give no size, the window stays hidden until the game configures it. */
    static void open() {
        int firstWidth = Settings.number("GLFW_WINDOW_WIDTH", 640);
        int firstHeight = Settings.number("GLFW_WINDOW_HEIGHT", 480);
        NativeWindow.open(firstWidth, firstHeight, Settings.title());
        Devices.markOpen();
        if (firstWidth > 0 && firstHeight > 0) {
            int flags = (Settings.flag("GLFW_WINDOW_FULLSCREEN", false) ? NativeWindow.FULL_SCREEN : 0)
                    | (Settings.flag("GLFW_WINDOW_RESIZABLE", false) ? NativeWindow.RESIZABLE : 0)
                    | (Settings.flag("GLFW_WINDOW_DECORATED", true) ? NativeWindow.DECORATED : 0)
                    | (Settings.flag("GLFW_WINDOW_FLOATING", false) ? NativeWindow.FLOATING : 0);
            configure(firstWidth, firstHeight, flags);
        }
    }

    /** Takes on the size that the player has given the window, and tells whether it is new. */
    static boolean followResize() {
        NativeWindow.followResize();
        return adoptSize();
    }

    private static boolean adoptSize() {
        if (NativeWindow.width() == width && NativeWindow.height() == height) {
            return false;
        }
        Batch.finish();
        width = NativeWindow.width();
        height = NativeWindow.height();
        CommonCalls.glViewport(0, 0, width, height);
        return true;
    }

    private static void requireSize(int newWidth, int newHeight) {
        Devices.require();
        if (newWidth <= 0 || newHeight <= 0) {
            throw new Stop("a window cannot have the size " + newWidth + "x" + newHeight);
        }
    }
}
