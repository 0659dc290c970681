package org.monkeyc.lib.mojo;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class ScheduleTest {
    private static final long TENTH = 100_000_000;

    private final Schedule schedule = new Schedule();

    @Test
    void aFreeRunningGameUpdatesOnceAndNeverWaits() {
        assertThat(schedule.delay(0)).isZero();
        assertThat(updatesAt(50 * TENTH)).isEqualTo(1);
    }

    @Test
    void updatesKeepTheirBeatHoweverLongFramesTake() {
        schedule.restart(10);
        assertThat(schedule.delay(0)).isZero();
        assertThat(updatesAt(7)).isEqualTo(1);
        assertThat(schedule.delay(30)).isEqualTo(TENTH - 30);
        assertThat(updatesAt(2 * TENTH + 5)).isEqualTo(2);
        assertThat(schedule.delay(2 * TENTH + 5)).isEqualTo(TENTH - 5);
    }

    @Test
    void debtBeyondFourUpdatesIsForgotten() {
        schedule.restart(10);
        assertThat(schedule.delay(0)).isZero();
        assertThat(updatesAt(50 * TENTH)).isEqualTo(4);
        assertThat(schedule.delay(50 * TENTH)).isZero();
        assertThat(updatesAt(50 * TENTH)).isEqualTo(1);
    }

    @Test
    void settingTheRateMakesAnUpdateDueAtOnce() {
        schedule.restart(1);
        assertThat(schedule.delay(0)).isZero();
        assertThat(updatesAt(0)).isEqualTo(1);
        schedule.restart(1);
        assertThat(schedule.delay(1)).isZero();
    }

    private int updatesAt(long now) {
        int updates = 1;
        while (schedule.updated(now)) {
            updates++;
        }
        return updates;
    }
}
