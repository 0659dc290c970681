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
    private static final int MUTANTS_OF_EACH = Integer.getInteger("monkeyc.mutants", 12);

    @Test
    void eachMistakeGivesOneError() throws IOException, BinaryFileException {
        ErrorCounts counts = new ErrorCounts(PROGRAMS, SEED, MUTANTS_OF_EACH);
        System.out.println("one gives one: " + counts.oneGivesOne + "; two give two: " + counts.twoGiveTwo);
        assertThat(counts.oneGivesOne.percent()).isGreaterThan(93.5);
        assertThat(counts.twoGiveTwo.percent()).isGreaterThan(87);
    }
}
