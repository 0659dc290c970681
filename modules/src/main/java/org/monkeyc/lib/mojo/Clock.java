package org.monkeyc.lib.mojo;

import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.temporal.ChronoField;
import java.util.concurrent.TimeUnit;

/** The time as a game sees it: real, or in a {@link Rehearsal} the same on every run. */
public final class Clock {
    /** Reading a rehearsal's clock moves it this far, so that a loop that waits for it comes to an end. */
    private static final long NANOS_PER_READING = 1000;

    private static final long MILLISECOND = 1_000_000;
    private static final long START = System.nanoTime();

    /** Real start-up takes a while too, and games divide by the time or seed with it. */
    private static final long HEAD_START = 100 * MILLISECOND;

    private static long rehearsed = HEAD_START;

    private Clock() {}

    public static int millisecs() {
        if (Rehearsal.ACTIVE) {
            rehearsed += NANOS_PER_READING;
            return (int) (rehearsed / MILLISECOND);
        }
        return (int) ((System.nanoTime() - START + HEAD_START) / MILLISECOND);
    }

    /** Fills in as much of year, month, day, hour, minute, second and millisecond as there is room for. */
    public static void date(int[] date) {
        LocalDateTime now = Rehearsal.ACTIVE
                ? LocalDateTime.of(2020, 1, 1, 12, 0).plusNanos(millisecs() * MILLISECOND)
                : LocalDateTime.now(ZoneId.systemDefault());
        int[] parts = {
            now.getYear(),
            now.getMonthValue(),
            now.getDayOfMonth(),
            now.getHour(),
            now.getMinute(),
            now.getSecond(),
            now.get(ChronoField.MILLI_OF_SECOND)
        };
        System.arraycopy(parts, 0, date, 0, Math.min(parts.length, date.length));
    }

    static void advance(long nanos) {
        rehearsed += nanos;
    }

    static void sleep(long nanos) {
        try {
            TimeUnit.NANOSECONDS.sleep(nanos);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
