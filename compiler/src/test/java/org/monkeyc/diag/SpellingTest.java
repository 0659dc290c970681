package org.monkeyc.diag;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SpellingTest {
    @ParameterizedTest
    @CsvSource({
        "speeed, health speed, speed",
        "hieght, weight height, height",
        "Score, scare score, score",
        "X, y x, x",
        "cat, hat bat, bat",
        "cat, bat hat, bat",
        "x, y z,",
        "speed, speed,",
        "velocity, capacity,",
        "nope.monkey, live.monkey,",
        "gmae.monkey, game.monkey, game.monkey"
    })
    void suggestsOnlyWhatIsNear(String written, String candidates, String expected) {
        assertThat(Spelling.closest(written, List.of(candidates.split(" ")))).isEqualTo(expected);
    }
}
