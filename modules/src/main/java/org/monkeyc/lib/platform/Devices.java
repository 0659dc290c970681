package org.monkeyc.lib.platform;

import org.monkeyc.runtime.Stop;

/** Whether the window and the other devices are there yet. They are from {@code OnCreate} on. */
public final class Devices {
    private static volatile boolean open;

    private Devices() {}

    public static void markOpen() {
        open = true;
    }

    /** Stops the program unless they are open. */
    public static void require() {
        if (!open) {
            throw new Stop("graphics, sound and input cannot be used before OnCreate");
        }
    }
}
