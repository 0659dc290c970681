package org.monkeyc.lib.platform;

import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.temporal.ChronoField;

/** The player's calendar. */
public final class Dates {
    private Dates() {}

    /** Fills in the year, month, day, hour, minute, second and millisecond of a moment, in local time or in UTC. */
    public static void split(double epochMillis, boolean local, int[] parts) {
        LocalDateTime time = LocalDateTime.ofInstant(
                Instant.ofEpochMilli((long) epochMillis), local ? ZoneId.systemDefault() : ZoneOffset.UTC);
        parts[0] = time.getYear();
        parts[1] = time.getMonthValue();
        parts[2] = time.getDayOfMonth();
        parts[3] = time.getHour();
        parts[4] = time.getMinute();
        parts[5] = time.getSecond();
        parts[6] = time.get(ChronoField.MILLI_OF_SECOND);
    }
}
