package org.monkeyc.tools.web.page.modules;

import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.monkeyc.lib.brl.Job;
import org.monkeyc.lib.brl.Worker;
import org.monkeyc.tools.web.page.Replaces;

/** Work that would be another thread's. A page does it at once, and the browser finishes what would have to wait. */
@Replaces(Job.class)
public abstract class PageJob implements Runnable {
    /** The request that the job which is running has sent. */
    static @Nullable BooleanSupplier begun;

    private @Nullable BooleanSupplier isWaiting;

    public final void start(Worker worker) {
        begun = null;
        run();
        isWaiting = begun;
    }

    public final boolean isRunning() {
        return isWaiting != null && isWaiting.getAsBoolean();
    }

    @Replaces(Worker.class)
    static final class NoWorker {}
}
