package org.monkeyc.lib.mojo;

/** Decides when updates are due. Times are in nanoseconds, and always passed in. */
final class Schedule {
    /** A game that has fallen further behind than this slows down rather than never drawing. */
    private static final int MOST_UPDATES_PER_RENDER = 4;

    /** What a free-running game gets from the usual display. */
    private static final int USUAL_RATE = 60;

    private static final long SECOND = 1_000_000_000L;

    private int rate;
    private boolean restarted = true;
    private long due;
    private int updatesInARow;

    int rate() {
        return rate;
    }

    void restart(int hertz) {
        rate = hertz;
        restarted = true;
    }

    long fixedStep() {
        return SECOND / (rate > 0 ? rate : USUAL_RATE);
    }

    /** How long to wait, after a render, for the next update. */
    long delay(long now) {
        updatesInARow = 0;
        if (restarted || rate <= 0) {
            restarted = false;
            due = now;
        }
        return Math.max(0, due - now);
    }

    /** Counts an update, and tells whether another should follow before the next render. */
    boolean updated(long now) {
        if (restarted || rate <= 0) {
            return false;
        }
        due += fixedStep();
        if (due - now > 0) {
            return false;
        }
        restarted = ++updatesInARow == MOST_UPDATES_PER_RENDER;
        return !restarted;
    }
}
