package org.monkeyc.lib.platform.window;

import static org.lwjgl.glfw.GLFW.GLFW_FALSE;
import static org.lwjgl.glfw.GLFW.GLFW_TRUE;
import static org.lwjgl.glfw.GLFW.glfwSetWindowAttrib;
import static org.lwjgl.glfw.GLFW.glfwWindowHint;

import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;
import org.lwjgl.glfw.GLFW;
import org.lwjgl.glfw.GLFWImage;
import org.lwjgl.opengl.GL;
import org.lwjgl.opengl.GL11;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.system.MemoryUtil;
import org.monkeyc.lib.game.Bitmap;
import org.monkeyc.lib.game.Settings;
import org.monkeyc.lib.platform.Images;
import org.monkeyc.lib.platform.Rehearsal;
import org.monkeyc.runtime.Stop;

/**
 * The one window and its OpenGL context. Both last as long as the process, so textures are never lost. Sizes are in the
 * game's units, and positions in the desktop's pixels.
 */
public final class NativeWindow {
    public static final int FULL_SCREEN = 1;
    public static final int RESIZABLE = 2;
    public static final int DECORATED = 4;
    public static final int FLOATING = 8;
    private static final int SECOND_MONITOR = 64;

    private static volatile long handle;
    private static int width;
    private static int height;
    private static int pixelWidth;
    private static int pixelHeight;
    private static Zoom zoom = Zoom.NONE;
    private static int[] sizeLimits = {};
    private static @Nullable Thread owner;
    private static int swapInterval = 1;
    private static boolean mouseVisible = true;

    private NativeWindow() {}

    /** It stays hidden until it is configured. */
    public static void open(int firstWidth, int firstHeight, String title) {
        Display.connect();
        handle = create(Math.max(firstWidth, 1), Math.max(firstHeight, 1), title);
        owner = Thread.currentThread();
        Events.listenTo(handle);
        Screenshot.expect();
        setMouseVisible(mouseVisible);
        Bitmap icon = Images.icon();
        if (icon != null) {
            setIcon(icon.width(), icon.height(), icon.abgr());
        }
    }

    public static int width() {
        return width;
    }

    public static int height() {
        return height;
    }

    /** Gives the window a size and a style, as {@code SetDeviceWindow} describes them, and shows it. */
    public static void configure(int newWidth, int newHeight, int flags) {
        glfwSetWindowAttrib(handle, GLFW.GLFW_RESIZABLE, bit(flags, RESIZABLE));
        glfwSetWindowAttrib(handle, GLFW.GLFW_DECORATED, bit(flags, DECORATED));
        glfwSetWindowAttrib(handle, GLFW.GLFW_FLOATING, bit(flags, FLOATING));
        // A rehearsal's picture must not depend on the monitor.
        long monitor =
                (flags & FULL_SCREEN) == 0 || Rehearsal.isActive() ? 0 : Display.monitor(bit(flags, SECOND_MONITOR));
        int[] desktop = Display.desktopMode();
        chooseZoom(monitor, newWidth, newHeight);
        int across = zoom.pixels(newWidth);
        int down = zoom.pixels(newHeight);
        int x = Math.max(0, (desktop[0] - across) / 2);
        int y = Math.max(0, (desktop[1] - down) / 2);
        GLFW.glfwSetWindowMonitor(handle, monitor, x, y, across, down, GLFW.GLFW_DONT_CARE);
        GLFW.glfwShowWindow(handle);
        setSwapInterval(swapInterval);
        if (monitor == 0) {
            adoptSize(across, down);
        } else {
            measure();
        }
    }

    public static void setSize(int newWidth, int newHeight) {
        chooseZoom(GLFW.glfwGetWindowMonitor(handle), newWidth, newHeight);
        GLFW.glfwSetWindowSize(handle, zoom.pixels(newWidth), zoom.pixels(newHeight));
        adoptSize(zoom.pixels(newWidth), zoom.pixels(newHeight));
    }

    public static void setSizeLimits(int minWidth, int minHeight, int maxWidth, int maxHeight) {
        sizeLimits = new int[] {minWidth, minHeight, maxWidth, maxHeight};
        applySizeLimits();
    }

    public static void setPosition(int x, int y) {
        GLFW.glfwSetWindowPos(handle, x, y);
    }

    public static void setTitle(String title) {
        GLFW.glfwSetWindowTitle(handle, title.replace('\0', ' '));
    }

    public static void setIcon(int iconWidth, int iconHeight, int[] abgr) {
        ByteBuffer pixels = MemoryUtil.memAlloc(abgr.length * Integer.BYTES);
        try (MemoryStack stack = MemoryStack.stackPush()) {
            pixels.asIntBuffer().put(abgr);
            GLFWImage.Buffer images = GLFWImage.malloc(1, stack);
            images.get(0).set(iconWidth, iconHeight, pixels);
            GLFW.glfwSetWindowIcon(handle, images);
        } finally {
            MemoryUtil.memFree(pixels);
        }
    }

    public static void setSwapInterval(int interval) {
        swapInterval = interval;
        if (handle != 0) {
            GLFW.glfwSwapInterval(Rehearsal.isActive() ? 0 : interval);
        }
    }

    public static void setMouseVisible(boolean visible) {
        mouseVisible = visible;
        if (handle != 0) {
            GLFW.glfwSetInputMode(
                    handle, GLFW.GLFW_CURSOR, visible ? GLFW.GLFW_CURSOR_NORMAL : GLFW.GLFW_CURSOR_HIDDEN);
        }
    }

    static long handle() {
        return handle;
    }

    static Zoom zoom() {
        return zoom;
    }

    /** Lets a message be seen that the window would cover. Only the window's own thread may do that. */
    public static void leaveScreen() {
        if (Thread.currentThread() == owner && GLFW.glfwGetWindowMonitor(handle) != 0) {
            GLFW.glfwIconifyWindow(handle);
        }
    }

    static void present() {
        if (zoom.factor() == 1 || width == 0) {
            swap();
        } else {
            Magnifier.present(width, height, pixelWidth, pixelHeight, NativeWindow::swap);
        }
    }

    private static void swap() {
        GLFW.glfwSwapBuffers(handle);
    }

    /** Takes on the size that the user has given the window. */
    public static void followResize() {
        if (Events.takeRescale() && width > 0) {
            followScale();
        }
        if (Events.takeResize()) {
            measure();
        }
    }

    /** The centre stays put, so that the new size cannot carry the window back to the monitor that it has left. */
    private static void followScale() {
        if (GLFW.glfwGetWindowMonitor(handle) != 0
                || GLFW.glfwGetWindowAttrib(handle, GLFW.GLFW_MAXIMIZED) == GLFW_TRUE) {
            return;
        }
        int[] x = {0};
        int[] y = {0};
        GLFW.glfwGetWindowPos(handle, x, y);
        int centreX = x[0] + pixelWidth / 2;
        int centreY = y[0] + pixelHeight / 2;
        setSize(width, height);
        GLFW.glfwSetWindowPos(handle, centreX - pixelWidth / 2, centreY - pixelHeight / 2);
    }

    /** A full screen is measured in pixels, and a rehearsal must not depend on the monitor. */
    private static void chooseZoom(long monitor, int newWidth, int newHeight) {
        zoom = monitor != 0 || Rehearsal.isActive() ? Zoom.NONE : Display.zoomFor(handle, newWidth, newHeight);
        applySizeLimits();
    }

    private static void applySizeLimits() {
        if (sizeLimits.length > 0) {
            GLFW.glfwSetWindowSizeLimits(
                    handle,
                    zoom.pixels(sizeLimits[0]),
                    zoom.pixels(sizeLimits[1]),
                    zoom.pixels(sizeLimits[2]),
                    zoom.pixels(sizeLimits[3]));
        }
    }

    private static long create(int firstWidth, int firstHeight, String title) {
        glfwWindowHint(GLFW.GLFW_VISIBLE, GLFW_FALSE);
        // Where the system can scale a window up, it is left to.
        glfwWindowHint(GLFW.GLFW_SCALE_FRAMEBUFFER, GLFW_FALSE);
        glfwWindowHint(GLFW.GLFW_SAMPLES, Settings.number("GLFW_WINDOW_SAMPLES", 0));
        Bindings bindings = Bindings.initialise();
        long window = GLFW.glfwCreateWindow(firstWidth, firstHeight, title.replace('\0', ' '), 0, 0);
        bindings.finish();
        if (window == 0) {
            throw new Stop("this game needs OpenGL, and the display has none that works: " + Display.lastError());
        }
        GLFW.glfwMakeContextCurrent(window);
        try {
            if (!GL.createCapabilities().OpenGL20) {
                throw new Stop("this game needs OpenGL 2.1, and the graphics driver has only "
                        + GL11.glGetString(GL11.GL_VERSION));
            }
        } catch (IllegalStateException | LinkageError e) {
            throw new Stop("this game needs OpenGL, and the display has none that works: " + e.getMessage());
        }
        return window;
    }

    /** A minimised window has no size, and keeps the one that it had. */
    private static void measure() {
        int[] newWidth = {0};
        int[] newHeight = {0};
        GLFW.glfwGetFramebufferSize(handle, newWidth, newHeight);
        if (newWidth[0] != 0 && newHeight[0] != 0) {
            adoptSize(newWidth[0], newHeight[0]);
        }
    }

    /** Takes a size in pixels. */
    private static void adoptSize(int across, int down) {
        pixelWidth = across;
        pixelHeight = down;

        width = zoom.units(across);
        height = zoom.units(down);
    }

    private static int bit(int flags, int flag) {
        return (flags & flag) != 0 ? GLFW_TRUE : GLFW_FALSE;
    }
}
