package org.monkeyc.lib.platform.desktop;

import java.util.concurrent.TimeUnit;

/** Waits that need not cope with an interruption. */
public final class Pause {
    private Pause() {}

    public static void sleep(long nanos) {
        try {
            TimeUnit.NANOSECONDS.sleep(nanos);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
