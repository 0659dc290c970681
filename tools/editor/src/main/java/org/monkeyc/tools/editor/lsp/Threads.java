package org.monkeyc.tools.editor.lsp;

import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

/** The threads on which the front end runs. */
final class Threads {
    /** It recurses as deeply as the program nests. Only the part in use takes memory. */
    private static final long STACK_BYTES = 1L << 30;

    private Threads() {}

    static ExecutorService pool(String name, int size) {
        return Executors.newFixedThreadPool(size, work -> {
            Thread thread = new Thread(null, work, "monkeyc-" + name, STACK_BYTES);
            thread.setDaemon(true);
            return thread;
        });
    }
}
