package org.monkeyc.lib.platform;

import org.monkeyc.runtime.Stop;

/** A test run: so many frames at a fixed time step, as fast as they can be drawn, and perhaps a picture of the last. */
public final class Rehearsal {
    /** The property that names the file for the picture. */
    public static final String SCREENSHOT = "monkeyc.screenshot";

    private static final String FRAMES = "monkeyc.frames";
    private static final boolean ACTIVE = System.getProperty(FRAMES) != null || System.getProperty(SCREENSHOT) != null;

    private Rehearsal() {}

    public static boolean isActive() {
        return ACTIVE;
    }

    public static int frames() {
        String given = System.getProperty(FRAMES, "1");
        int frames;
        try {
            frames = Integer.parseInt(given);
        } catch (NumberFormatException e) {
            frames = 0;
        }
        if (frames < 1) {
            throw new Stop(FRAMES + " must be a whole number from 1 up, not '" + given + "'");
        }
        return frames;
    }
}
