package org.monkeyc.testsuite.syntax;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.monkeyc.source.BinaryFileException;

/** One mistake gives one error, and that is not reached by hiding the next mistake. */
class ErrorCountsTest {
    private static final Path PROGRAMS = Path.of(System.getProperty("monkeyc.programs", "cases/language"));
    private static final long SEED = Long.getLong("monkeyc.seed", 1);
    private static final int EFFORT = Integer.getInteger("monkeyc.effort", 1);

    @Test
    void eachMistakeGivesOneError() throws IOException, BinaryFileException {
        ErrorCounts counts = new ErrorCounts(PROGRAMS, SEED, 12 * EFFORT);
        System.out.println("one gives one: " + counts.oneGivesOne + "; two give two: " + counts.twoGiveTwo);
        assertThat(counts.oneGivesOne.percent()).isGreaterThan(94);
        assertThat(counts.twoGiveTwo.percent()).isGreaterThan(80);
    }
}
