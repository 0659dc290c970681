package org.monkeyc.lib.mojo;

import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import org.monkeyc.runtime.Stop;

/** A test run: so many frames at a fixed time step, as fast as they can be drawn, and perhaps a picture of the last. */
final class Rehearsal {
    private static final String FRAMES = "monkeyc.frames";
    private static final String SCREENSHOT = "monkeyc.screenshot";

    static final boolean ACTIVE = System.getProperty(FRAMES) != null || System.getProperty(SCREENSHOT) != null;

    private final String screenshot;
    private volatile boolean finished;
    private int framesLeft;

    private Rehearsal(int frames, String screenshot) {
        this.framesLeft = frames;
        this.screenshot = screenshot;
    }

    static Rehearsal fromProperties() {
        Rehearsal rehearsal = new Rehearsal(frames(), System.getProperty(SCREENSHOT, ""));
        if (!rehearsal.screenshot.isEmpty()) {
            Runtime.getRuntime().addShutdownHook(new Thread(rehearsal::warnIfCutShort));
        }
        return rehearsal;
    }

    /** Counts a rendered frame, and tells whether it was the last. */
    boolean finishFrame() {
        if (--framesLeft > 0) {
            return false;
        }
        finished = true;
        if (!screenshot.isEmpty()) {
            try {
                AtomicFiles.write(Path.of(screenshot), Screen.png());
            } catch (IOException | InvalidPathException e) {
                throw new Stop("cannot write the screenshot " + screenshot);
            }
        }
        return true;
    }

    private void warnIfCutShort() {
        if (!finished && Window.isOpen()) {
            System.err.println("warning: no screenshot was taken, because the game ended before its last frame");
        }
    }

    private static int frames() {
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
