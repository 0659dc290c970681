package org.monkeyc.tools.editor.dap;

import java.util.Optional;

/**
 * A Java agent for the program's JVM, which ends it even if the adapter was killed outright. It is copied there alone,
 * so it can use only the JDK, and no nested class.
 */
public final class Tether implements Runnable {
    private static final long POLL_MILLIS = 250;

    private final long adapter;

    private Tether(long adapter) {
        this.adapter = adapter;
    }

    public static void premain(String adapterPid) {
        Thread thread = new Thread(new Tether(Long.parseLong(adapterPid)), "monkeyc-tether");
        thread.setDaemon(true);
        thread.start();
    }

    @Override
    public void run() {
        try {
            while (isHeld()) {
                Thread.sleep(POLL_MILLIS);
            }
        } catch (InterruptedException e) {
            return;
        }
        Runtime.getRuntime().halt(1);
    }

    /** An orphan has another parent, or on Windows none. */
    private boolean isHeld() {
        Optional<ProcessHandle> parent = ProcessHandle.current().parent();
        return parent.isPresent() && parent.get().pid() == adapter;
    }
}
