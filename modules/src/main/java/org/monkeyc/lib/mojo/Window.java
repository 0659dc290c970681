package org.monkeyc.lib.mojo;

import static org.lwjgl.glfw.GLFW.GLFW_FALSE;
import static org.lwjgl.glfw.GLFW.GLFW_TRUE;
import static org.lwjgl.glfw.GLFW.glfwSetWindowAttrib;
import static org.lwjgl.glfw.GLFW.glfwWindowHint;

import java.lang.ref.Reference;
import org.jspecify.annotations.Nullable;
import org.lwjgl.glfw.GLFW;
import org.lwjgl.glfw.GLFWImage;
import org.lwjgl.opengl.GL;
import org.lwjgl.opengl.GL11;
import org.lwjgl.system.MemoryStack;
import org.monkeyc.runtime.Stop;

/**
 * The one window and its OpenGL context. Both last as long as the process, so textures are never lost. Sizes are in the
 * game's units, and positions in the desktop's pixels.
 */
public final class Window {
    private static final int FULL_SCREEN = 1;
    private static final int RESIZABLE = 2;
    private static final int DECORATED = 4;
    private static final int FLOATING = 8;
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

    private Window() {}

    public static boolean isOpen() {
        return handle != 0;
    }

    /** Stops the program unless the window is open. */
    public static void require() {
        if (handle == 0) {
            throw new Stop("graphics, sound and input cannot be used before OnCreate");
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
        require();
        requireSize(newWidth, newHeight);
        glfwSetWindowAttrib(handle, GLFW.GLFW_RESIZABLE, bit(flags, RESIZABLE));
        glfwSetWindowAttrib(handle, GLFW.GLFW_DECORATED, bit(flags, DECORATED));
        glfwSetWindowAttrib(handle, GLFW.GLFW_FLOATING, bit(flags, FLOATING));
        // A rehearsal's picture must not depend on the monitor.
        long monitor = (flags & FULL_SCREEN) == 0 || Rehearsal.ACTIVE ? 0 : Display.monitor(bit(flags, SECOND_MONITOR));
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
        require();
        requireSize(newWidth, newHeight);
        chooseZoom(GLFW.glfwGetWindowMonitor(handle), newWidth, newHeight);
        GLFW.glfwSetWindowSize(handle, zoom.pixels(newWidth), zoom.pixels(newHeight));
        adoptSize(zoom.pixels(newWidth), zoom.pixels(newHeight));
    }

    public static void setSizeLimits(int minWidth, int minHeight, int maxWidth, int maxHeight) {
        require();
        sizeLimits = new int[] {minWidth, minHeight, maxWidth, maxHeight};
        applySizeLimits();
    }

    public static void setPosition(int x, int y) {
        require();
        GLFW.glfwSetWindowPos(handle, x, y);
    }

    public static void setTitle(String title) {
        require();
        GLFW.glfwSetWindowTitle(handle, title.replace('\0', ' '));
    }

    /** An image that does not load leaves the icon as it was. */
    public static void setIcon(String path) {
        require();
        showIcon(Bitmap.load(path));
    }

    private static void showIcon(@Nullable Bitmap icon) {
        if (icon != null) {
            try (MemoryStack stack = MemoryStack.stackPush()) {
                GLFWImage.Buffer images = GLFWImage.malloc(1, stack);
                images.get(0).set(icon.width(), icon.height(), icon.rgba());
                GLFW.glfwSetWindowIcon(handle, images);
            } finally {
                Reference.reachabilityFence(icon);
            }
        }
    }

    public static void setSwapInterval(int interval) {
        swapInterval = interval;
        if (isOpen()) {
            GLFW.glfwSwapInterval(Rehearsal.ACTIVE ? 0 : interval);
        }
    }

    public static void setMouseVisible(boolean visible) {
        mouseVisible = visible;
        if (isOpen()) {
            GLFW.glfwSetInputMode(
                    handle, GLFW.GLFW_CURSOR, visible ? GLFW.GLFW_CURSOR_NORMAL : GLFW.GLFW_CURSOR_HIDDEN);
        }
    }

    static long handle() {
        require();
        return handle;
    }

    static Zoom zoom() {
        return zoom;
    }

    /** Lets a message be seen that the window would cover. Only the window's own thread may do that. */
    static void leaveScreen() {
        if (Thread.currentThread() == owner && GLFW.glfwGetWindowMonitor(handle) != 0) {
            GLFW.glfwIconifyWindow(handle);
        }
    }

    /** If the settings give no size, the window stays hidden until the game configures it. */
    static void open() {
        Display.connect();
        int firstWidth = Settings.number("GLFW_WINDOW_WIDTH", 640);
        int firstHeight = Settings.number("GLFW_WINDOW_HEIGHT", 480);
        handle = create(Math.max(firstWidth, 1), Math.max(firstHeight, 1));
        owner = Thread.currentThread();
        Events.listenTo(handle);
        setMouseVisible(mouseVisible);
        // Only a package has one.
        byte[] icon = PackagedFiles.resource("icon");
        showIcon(icon == null ? null : Bitmap.decode(icon));
        if (firstWidth > 0 && firstHeight > 0) {
            int flags = (Settings.flag("GLFW_WINDOW_FULLSCREEN", false) ? FULL_SCREEN : 0)
                    | (Settings.flag("GLFW_WINDOW_RESIZABLE", false) ? RESIZABLE : 0)
                    | (Settings.flag("GLFW_WINDOW_DECORATED", true) ? DECORATED : 0)
                    | (Settings.flag("GLFW_WINDOW_FLOATING", false) ? FLOATING : 0);
            configure(firstWidth, firstHeight, flags);
        }
    }

    static void present() {
        if (zoom.factor() == 1 || width == 0) {
            swap();
        } else {
            Magnifier.present(width, height, pixelWidth, pixelHeight, Window::swap);
        }
    }

    private static void swap() {
        GLFW.glfwSwapBuffers(handle);
    }

    static void pollEvents() {
        GLFW.glfwPollEvents();
    }

    static void awaitEvents() {
        GLFW.glfwWaitEvents();
    }

    /** Takes on the size that the user has given the window, and tells whether it is new. */
    static boolean followResize() {
        if (Events.takeRescale() && width > 0) {
            followScale();
        }
        return Events.takeResize() && measure();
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
        zoom = monitor != 0 || Rehearsal.ACTIVE ? Zoom.NONE : Display.zoomFor(handle, newWidth, newHeight);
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

    private static long create(int firstWidth, int firstHeight) {
        glfwWindowHint(GLFW.GLFW_VISIBLE, GLFW_FALSE);
        // Where the system can scale a window up, it is left to.
        glfwWindowHint(GLFW.GLFW_SCALE_FRAMEBUFFER, GLFW_FALSE);
        glfwWindowHint(GLFW.GLFW_SAMPLES, Settings.number("GLFW_WINDOW_SAMPLES", 0));
        Preloader bindings = Preloader.initialiseBindings();
        long window =
                GLFW.glfwCreateWindow(firstWidth, firstHeight, Settings.title().replace('\0', ' '), 0, 0);
        bindings.finish();
        if (window == 0) {
            throw new Stop("this game needs OpenGL, and the display has none that works: " + Display.lastError());
        }
        GLFW.glfwMakeContextCurrent(window);
        try {
            GL.createCapabilities();
        } catch (IllegalStateException | LinkageError e) {
            throw new Stop("this game needs OpenGL, and the display has none that works: " + e.getMessage());
        }
        return window;
    }

    /** A minimised window has no size, and keeps the one that it had. */
    private static boolean measure() {
        int[] newWidth = {0};
        int[] newHeight = {0};
        GLFW.glfwGetFramebufferSize(handle, newWidth, newHeight);
        if (newWidth[0] == 0 || newHeight[0] == 0) {
            return false;
        }
        return adoptSize(newWidth[0], newHeight[0]);
    }

    /** Takes a size in pixels, and tells whether it is a new one in units. */
    private static boolean adoptSize(int across, int down) {
        pixelWidth = across;
        pixelHeight = down;
        if (zoom.units(across) == width && zoom.units(down) == height) {
            return false;
        }
        Graphics.beforeResize();
        width = zoom.units(across);
        height = zoom.units(down);
        GL11.glViewport(0, 0, width, height);
        return true;
    }

    private static void requireSize(int newWidth, int newHeight) {
        if (newWidth <= 0 || newHeight <= 0) {
            throw new Stop("a window cannot have the size " + newWidth + "x" + newHeight);
        }
    }

    private static int bit(int flags, int flag) {
        return (flags & flag) != 0 ? GLFW_TRUE : GLFW_FALSE;
    }
}
