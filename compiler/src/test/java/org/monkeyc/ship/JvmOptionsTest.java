package org.monkeyc.ship;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class JvmOptionsTest {
    @Test
    void aGameGetsShortPausesAndAnyOtherProgramTheSerialCollector() {
        assertThat(JvmOptions.choose(true, List.of(), Map.of())).contains("-XX:+UseG1GC", "-XX:MaxGCPauseMillis=5");
        assertThat(JvmOptions.choose(false, List.of(), Map.of())).contains("-XX:+UseSerialGC");
    }

    @Test
    void theWarmUpIsTunedExceptForAGameOrWhereTheUserChoosesTiers() {
        String tuning = "-XX:C1MaxInlineSize=8";
        assertThat(JvmOptions.choose(false, List.of(), Map.of())).contains(tuning);
        assertThat(JvmOptions.choose(true, List.of(), Map.of())).doesNotContain(tuning);
        assertThat(JvmOptions.choose(false, List.of("-XX:TieredStopAtLevel=1"), Map.of()))
                .doesNotContain(tuning);
    }

    @Test
    void theUsersOptionsComeLast() {
        assertThat(JvmOptions.choose(true, List.of("-XX:MaxGCPauseMillis=9"), Map.of()))
                .endsWith("-XX:MaxGCPauseMillis=9");
    }

    @Test
    void aCollectorOfTheUsersReplacesOursWithItsSettings() {
        assertThat(JvmOptions.choose(true, List.of("-XX:+UseZGC"), Map.of()))
                .filteredOn(option -> option.contains("GC") || option.contains("NewSize"))
                .containsExactly("-XX:+UseZGC");
        assertThat(JvmOptions.choose(false, List.of(), Map.of("JAVA_TOOL_OPTIONS", "-Xmx1g -XX:+UseG1GC")))
                .doesNotContain("-XX:+UseSerialGC");
    }
}
