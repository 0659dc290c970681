package org.monkeyc.runtime;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;

class ReportTest {
    @Test
    void shortRecursionStaysWhole() {
        assertThat(Report.fold(List.of("f", "f", "f", "main"), false))
                .containsExactly("at f", "at f", "at f", "at main");
    }

    @Test
    void partOfARoundFollowsTheFold() {
        List<String> frames = List.of("a", "b", "a", "b", "a", "b", "a", "b", "a", "main");

        assertThat(Report.fold(frames, false))
                .containsExactly("at a", "at b", "... these 2 calls repeat 3 more times", "at a", "at main");
    }

    @Test
    void traceThatTheJvmCutOffClaimsNoExactCount() {
        assertThat(Report.fold(Collections.nCopies(1024, "f"), true))
                .containsExactly("at f", "... this call repeats at least 1023 more times");
        assertThat(Report.fold(List.of("f", "g"), true)).containsExactly("at f", "at g", "... and more");
    }
}
