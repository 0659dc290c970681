package org.monkeyc.lib.mojo;

import java.util.function.Consumer;
import org.monkeyc.lib.platform.window.Loop;

/** Lets {@code run --reload} into the game loop. No ordinary jar has this class. */
public final class LiveLoop {
    private final Consumer<Object> task;
    private volatile boolean isRunning;

    /** The task is given the loop, which holds the App. None of the program's code is running on its thread. */
    public LiveLoop(Consumer<Object> task) {
        this.task = task;
    }

    /** Has the task run after each frame. */
    public void attach() {
        Game.betweenFrames = game -> {
            isRunning = true;
            task.accept(game);
        };
    }

    /** From any thread. A game whose window has lost the focus to an editor sleeps until it gets an event. */
    public void wake() {
        if (isRunning) {
            Loop.wake();
        }
    }
}
