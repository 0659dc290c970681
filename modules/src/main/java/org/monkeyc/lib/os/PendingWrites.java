package org.monkeyc.lib.os;

import java.io.Flushable;
import java.io.IOException;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Open files that hold unwritten bytes. They are flushed before any path is used, before a child starts and at exit,
 * so that a program cannot tell that its writes are buffered.
 */
public final class PendingWrites {
    private static final Set<Flushable> FILES = ConcurrentHashMap.newKeySet();
    private static boolean hooked;

    private PendingWrites() {}

    public static synchronized void add(Flushable file) {
        if (!hooked) {
            hooked = true;
            Runtime.getRuntime().addShutdownHook(new Thread(new AtExit()));
        }
        FILES.add(file);
    }

    public static void remove(Flushable file) {
        FILES.remove(file);
    }

    /** Returns the last failure's message, or "". A file that fails keeps its bytes, and reports at its next use. */
    static String flush() {
        String failure = "";
        for (Flushable file : FILES) {
            try {
                file.flush();
            } catch (IOException e) {
                failure = String.valueOf(e.getMessage());
            }
        }
        return failure;
    }

    private static final class AtExit implements Runnable {
        @Override
        public void run() {
            String failure = flush();
            if (!failure.isEmpty()) {
                System.err.println("An unclosed file could not be written: " + failure);
            }
        }
    }
}
