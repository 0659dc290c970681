package org.monkeyc.lib.platform.window;

import static org.lwjgl.glfw.GLFW.GLFW_FALSE;
import static org.lwjgl.glfw.GLFW.glfwInitHint;

import java.util.LinkedHashSet;
import java.util.Set;
import org.lwjgl.PointerBuffer;
import org.lwjgl.glfw.GLFW;
import org.lwjgl.glfw.GLFWVidMode;
import org.lwjgl.system.Configuration;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.system.MemoryUtil;
import org.monkeyc.lib.platform.desktop.Desktop;
import org.monkeyc.lib.platform.desktop.NativeLibraries;
import org.monkeyc.runtime.Stop;

/** The connection to the window system, and its monitors. */
public final class Display {
    private static boolean connected;

    private Display() {}

    /** The primary monitor's width and height. */
    public static int[] desktopMode() {
        connect();
        long monitor = monitor(0);
        GLFWVidMode mode = monitor == 0 ? null : GLFW.glfwGetVideoMode(monitor);
        return mode == null ? new int[2] : new int[] {mode.width(), mode.height()};
    }

    /** Width and height of each size that the primary monitor offers. */
    public static int[] modes() {
        connect();
        long monitor = monitor(0);
        GLFWVidMode.Buffer modes = monitor == 0 ? null : GLFW.glfwGetVideoModes(monitor);
        Set<Long> sizes = new LinkedHashSet<>();
        if (modes != null) {
            for (GLFWVidMode mode : modes) {
                sizes.add(((long) mode.width() << 32) | mode.height());
            }
        }
        int[] pairs = new int[sizes.size() * 2];
        int at = 0;
        for (long size : sizes) {
            pairs[at++] = (int) (size >> 32);
            pairs[at++] = (int) size;
        }
        return pairs;
    }

    /** The monitor of that number, or else the last, or 0 if there is none. */
    static long monitor(int number) {
        PointerBuffer monitors = GLFW.glfwGetMonitors();
        return monitors == null || monitors.limit() == 0 ? 0 : monitors.get(Math.min(number, monitors.limit() - 1));
    }

    /** The zoom for a window of this size. macOS and Wayland scale a window up themselves, but not Windows or X11. */
    static Zoom zoomFor(long window, int width, int height) {
        int platform = GLFW.glfwGetPlatform();
        if (platform != GLFW.GLFW_PLATFORM_WIN32 && platform != GLFW.GLFW_PLATFORM_X11) {
            return Zoom.NONE;
        }
        float[] scale = {1};
        GLFW.glfwGetWindowContentScale(window, scale, null);
        long monitor = monitor(0);
        if (scale[0] <= 1 || monitor == 0) {
            return Zoom.NONE;
        }
        int[] roomWidth = {0};
        int[] roomHeight = {0};
        int[] titleBar = {0};
        GLFW.glfwGetMonitorWorkarea(monitor, null, null, roomWidth, roomHeight);
        GLFW.glfwGetWindowFrameSize(window, null, titleBar, null, null);
        // The window's inside is centred, so the title bar's height is lost both above it and below.
        return Zoom.fitting(scale[0], width, height, roomWidth[0], roomHeight[0] - 2 * titleBar[0]);
    }

    static void connect() {
        if (connected) {
            return;
        }
        Desktop desktop = Desktop.current();
        boolean x11 = Desktop.variable("DISPLAY") != null;
        if (!desktop.hasDisplay()) {
            throw new Stop("this game needs a display, and DISPLAY is not set; xvfb-run gives it a virtual one");
        }
        NativeLibraries.prepare();
        if (desktop == Desktop.MACOS) {
            if (Desktop.variable("JAVA_STARTED_ON_FIRST_THREAD_"
                            + ProcessHandle.current().pid())
                    != null) {
                // That thread would be waiting for the game to end, and so would never take GLFW's calls.
                throw new Stop("this game cannot run with -XstartOnFirstThread; leave that option out");
            }
            // Cocoa takes calls only on the process's first thread. This build of GLFW forwards them there.
            Configuration.GLFW_LIBRARY_NAME.set("glfw_async");
        }
        try {
            if (desktop == Desktop.UNIX) {
                // Left to itself, GLFW tries Wayland first and complains where there is none.
                glfwInitHint(GLFW.GLFW_PLATFORM, x11 ? GLFW.GLFW_PLATFORM_X11 : GLFW.GLFW_PLATFORM_WAYLAND);
            }
            glfwInitHint(GLFW.GLFW_COCOA_CHDIR_RESOURCES, GLFW_FALSE);
        } catch (LinkageError e) {
            throw NativeLibraries.missing(e);
        }
        if (!GLFW.glfwInit()) {
            throw new Stop("this game needs a display, and cannot open one: " + lastError());
        }
        connected = true;
    }

    static String lastError() {
        try (MemoryStack stack = MemoryStack.stackPush()) {
            PointerBuffer text = stack.callocPointer(1);
            GLFW.glfwGetError(text);
            return text.get(0) == 0 ? "no reason was given" : MemoryUtil.memUTF8(text.get(0));
        }
    }
}
