package org.monkeyc.lib.mojo;

import org.monkeyc.lib.platform.Dates;
import org.monkeyc.lib.platform.Rehearsal;

/** The time as a game sees it: real, or in a {@link Rehearsal} the same on every run. */
public final class Clock {
    /** Reading a rehearsal's clock moves it this far, so that a loop that waits for it comes to an end. */
    private static final long NANOS_PER_READING = 1000;

    private static final long MILLISECOND = 1_000_000;
    private static final long START = System.nanoTime();

    /** Real start-up takes a while too, and games divide by the time or seed with it. */
    private static final long HEAD_START = 100 * MILLISECOND;

    /** When a rehearsal starts, in milliseconds since 1970: noon on 1 January 2020. */
    private static final double REHEARSED_NOON = 1_577_880_000_000.0;

    private static long rehearsed = HEAD_START;

    private Clock() {}

    public static int millisecs() {
        if (Rehearsal.isActive()) {
            rehearsed += NANOS_PER_READING;
            return (int) (rehearsed / MILLISECOND);
        }
        return (int) ((System.nanoTime() - START + HEAD_START) / MILLISECOND);
    }

    /** Fills in as much of year, month, day, hour, minute, second and millisecond as there is room for. */
    public static void date(int[] date) {
        int[] parts = new int[7];
        if (Rehearsal.isActive()) {
            Dates.split(REHEARSED_NOON + millisecs(), false, parts);
        } else {
            Dates.split((double) System.currentTimeMillis(), true, parts);
        }
        System.arraycopy(parts, 0, date, 0, Math.min(parts.length, date.length));
    }

    static void advance(long nanos) {
        rehearsed += nanos;
    }
}
