package org.monkeyc.lib.platform.window;

import org.lwjgl.glfw.GLFW;
import org.monkeyc.lib.platform.desktop.Pause;
import org.monkeyc.runtime.Out;

/** Renders and advances a game in turn, until it ends the program. */
public final class Loop {
    /** A collector copies less than this well within a frame. */
    private static final long LARGE_WORLD_BYTES = 16L << 20;

    private Loop() {}

    /** Here it never returns. In a page it does so at once, and the frames follow. */
    public static void run(Play play) {
        settleHeap();
        while (true) {
            play.render();
            NativeWindow.present();
            Out.flush();
            if (play.isSuspended()) {
                GLFW.glfwWaitEvents();
            } else {
                Pause.sleep(play.nanosToWait());
            }
            play.advance();
        }
    }

    /** Keeps the frame that has just been drawn as the result of a rehearsal. */
    public static void keepPicture() {
        Screenshot.take();
    }

    /** From any thread: has a suspended game advance. */
    public static void wake() {
        GLFW.glfwPostEmptyEvent();
    }

    /** What a game has loaded is young, and would be copied by each of the first collections in the middle of play. */
    private static void settleHeap() {
        Runtime jvm = Runtime.getRuntime();
        if (jvm.totalMemory() - jvm.freeMemory() > LARGE_WORLD_BYTES) {
            jvm.gc();
        }
    }
}
