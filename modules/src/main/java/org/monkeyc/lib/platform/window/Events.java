package org.monkeyc.lib.platform.window;

import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.lwjgl.glfw.GLFW;
import org.lwjgl.glfw.GLFWCharCallback;
import org.lwjgl.glfw.GLFWCursorPosCallback;
import org.lwjgl.glfw.GLFWDropCallback;
import org.lwjgl.glfw.GLFWFramebufferSizeCallback;
import org.lwjgl.glfw.GLFWKeyCallback;
import org.lwjgl.glfw.GLFWMouseButtonCallback;
import org.lwjgl.glfw.GLFWWindowCloseCallback;
import org.lwjgl.glfw.GLFWWindowFocusCallback;
import org.lwjgl.glfw.GLFWWindowIconifyCallback;
import org.monkeyc.lib.game.Settings;
import org.monkeyc.lib.platform.Rehearsal;

/**
 * Carries the window's events to the game's thread. GLFW's callbacks only queue them: on macOS those run on another
 * thread, and nowhere may a program's code, which can throw or exit, run beneath a native frame.
 */
public final class Events {
    private sealed interface Event {}

    private record Key(int glfwKey, int action) implements Event {}

    private record Typed(int codePoint) implements Event {}

    private record Button(int button, boolean down) implements Event {}

    private record Pointer(double x, double y) implements Event {}

    private record Wheel(double turn) implements Event {}

    private record Drop(String path) implements Event {}

    private record Close() implements Event {}

    private static final Queue<Event> QUEUE = new ConcurrentLinkedQueue<>();

    private static volatile boolean resized;
    private static volatile boolean rescaled;
    private static volatile boolean minimised;
    private static volatile boolean everFocused;
    private static volatile boolean focused;

    // These are made with the class, so that the preloader can make them while the window opens.
    private static final GLFWWindowCloseCallback CLOSE = GLFWWindowCloseCallback.create(w -> QUEUE.add(new Close()));
    private static final GLFWKeyCallback KEY =
            GLFWKeyCallback.create((w, key, scanCode, action, modifiers) -> QUEUE.add(new Key(key, action)));
    private static final GLFWCharCallback TYPED = GLFWCharCallback.create((w, code) -> QUEUE.add(new Typed(code)));
    private static final GLFWMouseButtonCallback BUTTON = GLFWMouseButtonCallback.create(
            (w, button, action, modifiers) -> QUEUE.add(new Button(button, action == GLFW.GLFW_PRESS)));
    private static final GLFWCursorPosCallback POINTER =
            GLFWCursorPosCallback.create((w, x, y) -> QUEUE.add(new Pointer(x, y)));
    private static final GLFWFramebufferSizeCallback SIZE =
            GLFWFramebufferSizeCallback.create((w, width, height) -> resized = true);
    private static final GLFWWindowIconifyCallback ICONIFY =
            GLFWWindowIconifyCallback.create((w, iconified) -> minimised = iconified);
    private static final GLFWWindowFocusCallback FOCUS = GLFWWindowFocusCallback.create((w, gained) -> {
        focused = gained;
        if (gained) {
            everFocused = true;
        }
    });

    private Events() {}

    static void listenTo(long window) {
        GLFW.glfwSetWindowCloseCallback(window, CLOSE);
        // Where the pointer happens to lie must not change a rehearsal.
        if (!Rehearsal.isActive()) {
            listenToPlayer(window);
        }
    }

    private static void listenToPlayer(long window) {
        GLFW.glfwSetKeyCallback(window, KEY);
        GLFW.glfwSetCharCallback(window, TYPED);
        GLFW.glfwSetMouseButtonCallback(window, BUTTON);
        GLFW.glfwSetCursorPosCallback(window, POINTER);
        GLFW.glfwSetFramebufferSizeCallback(window, SIZE);
        GLFW.glfwSetWindowContentScaleCallback(window, (w, across, down) -> rescaled = true);
        GLFW.glfwSetWindowIconifyCallback(window, ICONIFY);
        GLFW.glfwSetWindowFocusCallback(window, FOCUS);
        if (Settings.CERBERUS) {
            GLFW.glfwSetScrollCallback(window, (w, across, turn) -> QUEUE.add(new Wheel(turn)));
            GLFW.glfwSetDropCallback(window, (w, count, names) -> {
                for (int i = 0; i < count; i++) {
                    QUEUE.add(new Drop(GLFWDropCallback.getName(names, i)));
                }
            });
        }
    }

    public static void deliver(Listener listener) {
        GLFW.glfwPollEvents();
        Zoom zoom = NativeWindow.zoom();
        for (Event event = QUEUE.poll(); event != null; event = QUEUE.poll()) {
            if (event instanceof Key key) {
                deliver(key, listener);
            } else if (event instanceof Typed typed) {
                listener.typed(typed.codePoint);
            } else if (event instanceof Button button) {
                listener.button(button.button, button.down);
            } else if (event instanceof Pointer pointer) {
                listener.moved(0, zoom.unitAt(pointer.x), zoom.unitAt(pointer.y));
            } else if (event instanceof Wheel wheel) {
                listener.wheel(wheel.turn);
            } else if (event instanceof Drop drop) {
                listener.dropped(drop.path);
            } else {
                listener.closed();
            }
        }
    }

    private static void deliver(Key key, Listener listener) {
        int code = KeyMap.code(key.glfwKey);
        if (code != 0 && key.action == GLFW.GLFW_REPEAT) {
            listener.repeated(code);
        } else if (code != 0) {
            listener.key(key.glfwKey, code, key.action == GLFW.GLFW_PRESS);
        }
    }

    static boolean takeResize() {
        if (!resized) {
            return false;
        }
        resized = false;
        return true;
    }

    static boolean takeRescale() {
        if (!rescaled) {
            return false;
        }
        rescaled = false;
        return true;
    }

    public static boolean isHidden() {
        return minimised;
    }

    public static boolean hasLostFocus() {
        return everFocused && !focused;
    }
}
