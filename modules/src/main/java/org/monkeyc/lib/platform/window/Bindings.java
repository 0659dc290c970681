package org.monkeyc.lib.platform.window;

import java.lang.invoke.MethodHandles;
import java.util.List;
import java.util.function.Consumer;
import org.lwjgl.glfw.GLFW;
import org.lwjgl.opengl.GL;
import org.lwjgl.opengl.GL20;
import org.lwjgl.opengl.GL20C;
import org.lwjgl.opengl.GLCapabilities;
import org.lwjgl.system.APIUtil;
import org.lwjgl.system.JNI;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.system.MemoryUtil;
import org.monkeyc.lib.platform.desktop.NativeLibraries;

/** Readies LWJGL on another core while the game's thread opens the window, which only that thread may do. */
public final class Bindings extends Thread {
    private Bindings() {
        super("mojo bindings");
        setDaemon(true);
    }

    /** Names the classes that opening the window needs, in the order of need. */
    public static void list(Consumer<Class<?>> link) {
        link.accept(GLFW.class);
        List.of(APIUtil.class, MemoryStack.class, MemoryUtil.class, JNI.class).forEach(link);
        List.of(GLCapabilities.class, GL20.class, GL20C.class).forEach(link);
    }

    /** Does what opening the window does, as far as that needs no display. */
    public static void loadWithoutDisplay() {
        NativeLibraries.prepare();
        GLFW.getLibrary();
        initialise().finish();
    }

    /**
     * Loads OpenGL's library and makes the callbacks. LWJGL's initialisers need each other, and two threads could
     * deadlock in them. So its core must be ready before this starts, and the caller must {@link #finish} it before
     * using any more of LWJGL than GLFW's plain functions.
     */
    static Bindings initialise() {
        Bindings bindings = new Bindings();
        bindings.start();
        return bindings;
    }

    @Override
    public void run() {
        try {
            MethodHandles.lookup().ensureInitialized(Events.class);
            MethodHandles.lookup().ensureInitialized(GL.class);
        } catch (IllegalAccessException | LinkageError expected) {
            // The game's thread meets it in its turn, and reports it.
        }
    }

    void finish() {
        try {
            join();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
