package org.monkeyc.lib.brl;

import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadFactory;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;

/** Runs jobs one after another. Its thread ends when idle, and never keeps the program alive. */
public final class Worker {
    /** Long enough to bridge the frames of a game that sends something in each. */
    private static final int IDLE_MILLISECONDS = 500;

    private final ThreadPoolExecutor executor = new ThreadPoolExecutor(
            0, 1, IDLE_MILLISECONDS, TimeUnit.MILLISECONDS, new LinkedBlockingQueue<>(), new Daemons());

    /** For a thread of the program's own, whose work a web page could not do in its place. */
    public static Worker forThread() {
        return new Worker();
    }

    void add(Runnable job) {
        executor.execute(job);
    }

    private static final class Daemons implements ThreadFactory {
        @Override
        public Thread newThread(Runnable work) {
            Thread thread = new Thread(work, "monkey-background");
            thread.setDaemon(true);
            return thread;
        }
    }
}
