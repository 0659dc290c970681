package org.monkeyc.lib.platform;

import java.util.concurrent.CompletableFuture;

/** Work that goes on beside the game, where there are threads. */
public final class Background {
    private final CompletableFuture<Void> work;

    public Background(Runnable task) {
        work = CompletableFuture.runAsync(task);
    }

    /** A rehearsal waits, so that the work is done in the same frame on every run. */
    public boolean isDone() {
        if (!Rehearsal.isActive() && !work.isDone()) {
            return false;
        }
        work.join();
        return true;
    }
}
