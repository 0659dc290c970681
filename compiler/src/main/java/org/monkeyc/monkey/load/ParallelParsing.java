package org.monkeyc.monkey.load;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/** Parses modules, sharing them among threads when there is enough text to repay starting any. */
final class ParallelParsing implements Runnable {
    /** About what a cold JVM parses in the time that another thread needs to become useful. */
    private static final int CHARACTERS_PER_THREAD = 100_000;

    /** Reserved, not used, unless the source nests deeply. */
    private static final long STACK_BYTES = 512L << 20;

    private final List<LoadedModule> modules;
    private final AtomicInteger next = new AtomicInteger();
    private volatile @Nullable Throwable failure;

    private ParallelParsing(List<LoadedModule> modules) {
        this.modules = modules;
    }

    static void parse(List<LoadedModule> modules) {
        long total = 0;
        long largest = 0;
        for (LoadedModule module : modules) {
            total += module.source.text().length();
            largest = Math.max(largest, module.source.text().length());
        }
        long helpers = Math.min(
                (total - largest) / CHARACTERS_PER_THREAD, Runtime.getRuntime().availableProcessors() - 1L);
        ParallelParsing work = new ParallelParsing(modules);
        List<Thread> threads = new ArrayList<>();
        for (int i = 0; i < helpers; i++) {
            Thread thread = new Thread(null, work, "monkeyc-parser-" + i, STACK_BYTES);
            thread.setDaemon(true);
            thread.start();
            threads.add(thread);
        }
        work.run();
        work.finish(threads);
    }

    /** Whatever goes wrong is passed to the thread that asked, which reports it as it would its own. */
    @Override
    public void run() {
        try {
            for (int i = next.getAndIncrement(); i < modules.size(); i = next.getAndIncrement()) {
                modules.get(i).tree();
            }
        } catch (RuntimeException | Error e) {
            failure = e;
        }
    }

    private void finish(List<Thread> threads) {
        try {
            for (Thread thread : threads) {
                thread.join();
            }
        } catch (InterruptedException e) {
            // A module that is still being parsed makes its next user wait, so going on is safe.
            Thread.currentThread().interrupt();
        }
        if (failure instanceof RuntimeException e) {
            throw e;
        }
        if (failure instanceof Error e) {
            throw e;
        }
    }
}
