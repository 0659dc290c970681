package org.monkeyc.lib.mojo;

import java.lang.invoke.MethodHandles;
import java.util.Objects;
import org.lwjgl.glfw.GLFW;
import org.lwjgl.opengl.GL;
import org.lwjgl.opengl.GL15;
import org.lwjgl.opengl.GL15C;
import org.lwjgl.opengl.GLCapabilities;
import org.lwjgl.system.APIUtil;
import org.lwjgl.system.JNI;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.system.MemoryUtil;

/**
 * Readies classes on another core while the game's thread opens the window, which only that thread may do. Whatever
 * fails here fails again on the game's thread, which reports it.
 */
abstract class Preloader extends Thread {
    private Preloader() {
        super("mojo preloader");
        setDaemon(true);
    }

    /** Reads and verifies what the first frame needs, in the order of need. It runs no code of those classes. */
    static void linkClasses() {
        new Preloader() {
            @Override
            void load() {
                link(GLFW.class);
                link(APIUtil.class, MemoryStack.class, MemoryUtil.class, JNI.class);
                link(GLCapabilities.class, GL15.class, GL15C.class);
                link(Graphics.class, GraphicsDevice.class, Batch.class, Texture.class, Picture.class, Bitmap.class);
                link(Matrix.class, Brush.class, Shapes.class, DefaultFont.class);
            }
        }.start();
    }

    /**
     * Loads OpenGL's library and makes the callbacks. LWJGL's initialisers need each other, and two threads could
     * deadlock in them. So its core must be ready before this starts, and the caller must {@link #finish} it before
     * using any more of LWJGL than GLFW's plain functions.
     */
    static Preloader initialiseBindings() {
        Preloader preloader = new Preloader() {
            @Override
            void load() throws IllegalAccessException {
                MethodHandles.lookup().ensureInitialized(Events.class);
                MethodHandles.lookup().ensureInitialized(GL.class);
            }
        };
        preloader.start();
        return preloader;
    }

    /** Does what it can of a game's start with no display, so that {@code monkeyc package} sees what that loads. */
    public static void main(String[] arguments) {
        linkClasses();
        Storage.mount();
        NativeLibraries.prepare();
        GLFW.getLibrary();
        initialiseBindings().finish();
    }

    abstract void load() throws IllegalAccessException;

    @Override
    public final void run() {
        try {
            load();
        } catch (IllegalAccessException | LinkageError expected) {
            // The game's thread meets it in its turn.
        }
    }

    final void finish() {
        try {
            join();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    /** Java has no call that links a class without initialising it, but reflection has that effect. */
    private static void link(Class<?>... classes) {
        for (Class<?> type : classes) {
            Objects.requireNonNull(type.getConstructors());
        }
    }
}
