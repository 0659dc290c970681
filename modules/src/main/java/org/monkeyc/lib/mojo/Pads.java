package org.monkeyc.lib.mojo;

import org.monkeyc.lib.platform.Devices;
import org.monkeyc.lib.platform.Rehearsal;
import org.monkeyc.lib.platform.window.Gamepads;

/** The first four gamepads, as mojo presents them. */
public final class Pads {
    private static final int UNITS = 4;
    private static final int FIRST_KEY = 256;
    private static final int KEYS_PER_PAD = 32;

    private static int present;

    private Pads() {}

    public static int count(boolean refresh) {
        Devices.require();
        if (refresh) {
            poll();
        }
        return present;
    }

    /** The axis is 0 for X, 1 for Y and 2 for the trigger; the side is 0 for left and 1 for right. */
    public static double axis(int axis, int side, int unit) {
        Devices.require();
        if (unit < 0 || unit >= present || side < 0 || side > 1) {
            return 0;
        }
        return Gamepads.axis(unit, axis < 2 ? 2 * side + axis : 4 + side);
    }

    static void poll() {
        if (Rehearsal.isActive()) {
            return;
        }
        int before = present;
        present = Math.min(Gamepads.poll(), UNITS);
        for (int unit = 0; unit < Math.max(before, present); unit++) {
            int buttons = unit < present ? Gamepads.buttons(unit) : 0;
            for (int button = 0; button < KEYS_PER_PAD; button++) {
                Input.KEYS.set(FIRST_KEY + KEYS_PER_PAD * unit + button, (buttons >> button & 1) != 0);
            }
        }
    }
}
