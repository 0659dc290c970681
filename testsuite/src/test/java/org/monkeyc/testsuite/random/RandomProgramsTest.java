package org.monkeyc.testsuite.random;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.LongStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.monkeyc.opt.Pass;
import org.monkeyc.testsuite.harness.InProcess;
import org.monkeyc.testsuite.harness.Monkeyc;
import org.monkeyc.testsuite.harness.Run;

/** Neither optimising nor folding constants changes what a program prints. */
class RandomProgramsTest {
    @TempDir
    Path folder;

    static LongStream seeds() {
        return LongStream.range(0, Long.getLong("monkeyc.randomPrograms", 27));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void everyBuildPrintsTheSame(long seed) throws IOException {
        String withVariables = RandomProgram.generate(seed, false);
        String withLiterals = RandomProgram.generate(seed, true);
        String onePass = Pass.values()[(int) (seed % Pass.values().length)].flag();

        String expected = outputOf(withVariables, "--no-opt");

        assertThat(expected.lines()).hasSizeGreaterThanOrEqualTo(6);
        assertThat(outputOf(withLiterals, "--no-opt")).as("folded").isEqualTo(expected);
        assertThat(outputOf(withLiterals)).as("folded and optimised").isEqualTo(expected);
        assertThat(outputOf(withVariables)).as("optimised").isEqualTo(expected);
        assertThat(outputOf(withVariables, "--no-opt", "--enable", onePass))
                .as(onePass)
                .isEqualTo(expected);
    }

    private String outputOf(String source, Object... options) throws IOException {
        Path file = Files.writeString(folder.resolve("random.monkey"), source);
        Run run = InProcess.run(Monkeyc.build(file, Files.createTempFile(folder, "random", ".jar"), options));
        assertThat(run.err()).isEmpty();
        return run.out();
    }
}
