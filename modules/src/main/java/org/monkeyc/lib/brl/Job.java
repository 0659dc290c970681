package org.monkeyc.lib.brl;

import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import org.jspecify.annotations.Nullable;

/** Work for another thread, which Monkey classes extend. The program polls for its end, and never waits for it. */
public abstract class Job implements Runnable {
    private @Nullable FutureTask<Boolean> outcome;

    /** Runs the job after those that the worker has already. */
    public final void start(Worker worker) {
        FutureTask<Boolean> task = new FutureTask<>(this, true);
        outcome = task;
        worker.add(task);
    }

    /** Whether the job has begun and not ended. If it ended in a run-time error, that is raised here. */
    public final boolean isRunning() {
        FutureTask<Boolean> task = outcome;
        if (task == null || !task.isDone()) {
            return task != null;
        }
        try {
            task.get();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        } catch (ExecutionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException fault ? fault : new IllegalStateException(e.getCause());
        }
        return false;
    }
}
