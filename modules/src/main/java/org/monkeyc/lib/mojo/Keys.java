package org.monkeyc.lib.mojo;

import java.util.Arrays;

/** Which of mojo's keys are down, how often each was hit since the last update, and what was typed. */
final class Keys {
    private static final int CODES = 512;
    private static final int QUEUE_LENGTH = 32;

    private final boolean[] down = new boolean[CODES];
    private final int[] hits = new int[CODES];
    private final int[] typed = new int[QUEUE_LENGTH];
    private int taken;
    private int queued;

    void set(int code, boolean isDown) {
        if (isDown && !down[code]) {
            hits[code]++;
        }
        down[code] = isDown;
    }

    boolean isDown(int code) {
        return code > 0 && code < CODES && down[code];
    }

    int hits(int code) {
        return code > 0 && code < CODES ? hits[code] : 0;
    }

    void type(int character) {
        if (queued < QUEUE_LENGTH) {
            typed[queued++] = character;
        }
    }

    int peek(int index) {
        return index >= 0 && index < queued - taken ? typed[taken + index] : 0;
    }

    int take() {
        return taken < queued ? typed[taken++] : 0;
    }

    void endUpdate() {
        Arrays.fill(hits, 0);
        taken = 0;
        queued = 0;
    }

    void reset() {
        Arrays.fill(down, false);
        endUpdate();
    }
}
