package org.monkeyc.testsuite.random;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.LongStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.monkeyc.opt.Pass;
import org.monkeyc.testsuite.harness.InProcess;
import org.monkeyc.testsuite.harness.Monkeyc;
import org.monkeyc.testsuite.harness.Run;
import org.monkeyc.testsuite.random.RandomProgram.Style;

/** Neither optimising, nor folding constants, nor a debug build changes what a program prints or where it stops. */
class RandomProgramsTest {
    private static final int PROGRAMS = 12;
    private static final int SHARING_PER_PROGRAM = 4;

    @TempDir
    Path folder;

    static LongStream seeds() {
        return LongStream.range(0, Long.getLong("monkeyc.randomPrograms", PROGRAMS));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void everyBuildPrintsTheSame(long seed) throws IOException {
        String withVariables = RandomProgram.generate(seed, Style.VARIABLES);
        String withLiterals = RandomProgram.generate(seed, Style.LITERALS);
        String onePass = Pass.values()[(int) (seed % Pass.values().length)].flag();

        Run expected = run(withVariables, "--no-opt");

        assertThat(expected.out()).as("%s%s", withVariables, expected.err()).contains("end ");
        assertThat(expected.status()).isEqualTo(RandomProgram.endsInTrap(seed) ? 1 : 0);
        assertRuns(expected, withVariables);
        assertRuns(expected, withLiterals);
        assertRuns(expected, withLiterals, "--config", "debug", "--no-opt", "--enable", onePass);
    }

    static LongStream sharingSeeds() {
        return LongStream.range(0, SHARING_PER_PROGRAM * seeds().count());
    }

    /** Each of these ends in a trap, so the frames of inlined code are compared too. */
    @ParameterizedTest
    @MethodSource("sharingSeeds")
    void sharedObjectsStayShared(long seed) throws IOException {
        assertTrapsAlike(RandomSharing.generate(seed));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void loopsTakeTheSameTurns(long seed) throws IOException {
        assertTrapsAlike(RandomLoops.generate(seed));
    }

    private void assertTrapsAlike(String source) throws IOException {
        Run expected = run(source, "--no-opt");

        assertThat(expected.err()).as(source).contains("at Main (");
        assertRuns(expected, source);
        assertRuns(expected, source, "--method-limit", "100");
    }

    /** The portable style is for comparing with other implementations, and must go on working too. */
    @ParameterizedTest
    @ValueSource(longs = {0, 1})
    void portableProgramsEnd(long seed) throws IOException {
        String source = RandomProgram.generate(seed, Style.PORTABLE);
        Run run = run(source);
        assertThat(run.status()).as("%s%s", source, run.err()).isZero();
    }

    @ParameterizedTest
    @EnumSource(Pass.class)
    void everyPassChangesSomeProgram(Pass pass) throws IOException {
        boolean fired = false;
        for (long seed = 0; seed < 3 * PROGRAMS && !fired; seed++) {
            Path file = save(
                    switch ((int) seed % 3) {
                        case 0 -> RandomSharing.generate(seed / 3);
                        case 1 -> RandomLoops.generate(seed / 3);
                        default -> RandomProgram.generate(seed / 3, Style.LITERALS);
                    });
            Run with = Monkeyc.run(file, "--emit", "ir");
            Run without = Monkeyc.run(file, "--emit", "ir", "--disable", pass.flag());
            assertThat(with.status() + without.status()).as(with.err()).isZero();
            fired = !with.out().equals(without.out());
        }
        assertThat(fired).isTrue();
    }

    private void assertRuns(Run expected, String source, String... options) throws IOException {
        assertThat(run(source, options))
                .as("%s%nbuilt with [%s]", source, String.join(" ", options))
                .isEqualTo(expected);
    }

    private Path save(String source) throws IOException {
        return Files.writeString(folder.resolve("sample.monkey"), source);
    }

    private Run run(String source, String... options) throws IOException {
        Path jar = Files.createTempFile(folder, "random", ".jar");
        return InProcess.run(Monkeyc.build(save(source), jar, (Object[]) options));
    }
}
