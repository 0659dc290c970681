package org.monkeyc.lib.mojo;

import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.lwjgl.glfw.GLFW;
import org.lwjgl.glfw.GLFWDropCallback;

/**
 * Carries the window's events to the game's thread. GLFW's callbacks only queue them: on macOS those run on another
 * thread, and nowhere may a program's code, which can throw or exit, run beneath a native frame.
 */
final class Events {
    private sealed interface Event {}

    private record Key(int glfwKey, int action) implements Event {}

    private record Typed(int codePoint) implements Event {}

    private record Button(int button, boolean down) implements Event {}

    private record Pointer(double x, double y) implements Event {}

    private record Wheel(double turn) implements Event {}

    private record Drop(String path) implements Event {}

    private record Close() implements Event {}

    private static final boolean AUTO_SUSPEND = Settings.flag("MOJO_AUTO_SUSPEND_ENABLED", true);
    private static final Queue<Event> QUEUE = new ConcurrentLinkedQueue<>();

    private static volatile boolean resized;
    private static volatile boolean minimised;
    private static volatile boolean everFocused;
    private static volatile boolean focused;

    private Events() {}

    static void listenTo(long window) {
        GLFW.glfwSetWindowCloseCallback(window, w -> QUEUE.add(new Close()));
        // Where the pointer happens to lie must not change a rehearsal.
        if (!Rehearsal.ACTIVE) {
            listenToPlayer(window);
        }
    }

    private static void listenToPlayer(long window) {
        GLFW.glfwSetKeyCallback(window, (w, key, scanCode, action, modifiers) -> QUEUE.add(new Key(key, action)));
        GLFW.glfwSetCharCallback(window, (w, codePoint) -> QUEUE.add(new Typed(codePoint)));
        GLFW.glfwSetMouseButtonCallback(
                window, (w, button, action, modifiers) -> QUEUE.add(new Button(button, action == GLFW.GLFW_PRESS)));
        GLFW.glfwSetCursorPosCallback(window, (w, x, y) -> QUEUE.add(new Pointer(x, y)));
        GLFW.glfwSetFramebufferSizeCallback(window, (w, width, height) -> resized = true);
        GLFW.glfwSetWindowIconifyCallback(window, (w, iconified) -> minimised = iconified);
        GLFW.glfwSetWindowFocusCallback(window, (w, gained) -> {
            focused = gained;
            if (gained) {
                everFocused = true;
            }
        });
        if (Settings.CERBERUS) {
            GLFW.glfwSetScrollCallback(window, (w, across, turn) -> QUEUE.add(new Wheel(turn)));
            GLFW.glfwSetDropCallback(window, (w, count, names) -> {
                for (int i = 0; i < count; i++) {
                    QUEUE.add(new Drop(GLFWDropCallback.getName(names, i)));
                }
            });
        }
    }

    static void deliver(Callbacks app) {
        for (Event event = QUEUE.poll(); event != null; event = QUEUE.poll()) {
            if (event instanceof Key key) {
                Input.key(key.glfwKey, key.action);
            } else if (event instanceof Typed typed) {
                Input.typed(typed.codePoint);
            } else if (event instanceof Button button) {
                Input.button(button.button, button.down);
            } else if (event instanceof Pointer pointer) {
                Input.pointer(pointer.x, pointer.y);
            } else if (event instanceof Wheel wheel) {
                Input.wheel(wheel.turn);
            } else if (event instanceof Drop drop) {
                app.drop(drop.path);
            } else {
                Input.closeButton();
                app.close();
            }
        }
    }

    static boolean takeResize() {
        if (!resized) {
            return false;
        }
        resized = false;
        return true;
    }

    static boolean isInBackground() {
        return minimised || (AUTO_SUSPEND && everFocused && !focused);
    }
}
