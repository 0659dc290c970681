package org.monkeyc.parallel;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/** Numbered tasks that threads share. None may depend on another, so that the order of work never shows. */
public abstract class Batch {
    /** Tasks recurse as deeply as the source nests. Only the part in use takes memory. */
    private static final long STACK_BYTES = 512L << 20;

    private final AtomicInteger next = new AtomicInteger();
    private final List<Thread> helpers = new ArrayList<>();
    private final @Nullable Throwable[] failures;

    private final Runnable worker = new Runnable() {
        @Override
        public void run() {
            for (int task = next.getAndIncrement(); task < failures.length; task = next.getAndIncrement()) {
                try {
                    perform(task);
                } catch (RuntimeException | Error e) {
                    failures[task] = e;
                    next.set(failures.length);
                }
            }
        }
    };

    protected Batch(int tasks) {
        this.failures = new Throwable[tasks];
    }

    protected abstract void perform(int task);

    /** Starts as many helpers as the work would repay, if there are processors for them. */
    public final Batch start(long worthwhileHelpers) {
        int threads = Math.min(Runtime.getRuntime().availableProcessors(), failures.length);
        while (helpers.size() < Math.min(worthwhileHelpers, threads - 1)) {
            Thread helper = new Thread(null, worker, "monkeyc-helper", STACK_BYTES);
            helper.setDaemon(true);
            helper.start();
            helpers.add(helper);
        }
        return this;
    }

    /** Does what is left, waits for the helpers even if interrupted, and throws what the earliest failed task threw. */
    public final void finish() {
        worker.run();
        for (Thread helper : helpers) {
            await(helper);
        }
        for (Throwable failure : failures) {
            if (failure instanceof Error error) {
                throw error;
            }
            if (failure != null) {
                throw (RuntimeException) failure;
            }
        }
    }

    /** Waits for a thread to end. An interruption is kept for later. */
    public static void await(Thread thread) {
        boolean interrupted = false;
        while (thread.isAlive()) {
            try {
                thread.join();
            } catch (InterruptedException e) {
                interrupted = true;
            }
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }
}
