package org.monkeyc.runtime;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;

/** What matters here happens between processes, so each test starts one. The timeout only ends a hang. */
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class OutTest {
    /** Enough for buffering to begin. */
    private static final int LINES = 200;

    private static final String NUMBERS =
            IntStream.range(0, LINES).mapToObj(number -> number + "\n").collect(Collectors.joining());

    private final List<Process> started = new ArrayList<>();

    /** Prints the numbers, and then does what its argument says. */
    static final class Child {
        private Child() {}

        public static void main(String[] arguments) throws InterruptedException {
            for (int number = 0; number < LINES; number++) {
                Out.print(Integer.toString(number));
            }
            if (arguments[0].equals("mix")) {
                System.out.print("java\n");
                Out.write("\u00e9".repeat(40_000));
                Out.print("\uD83D\uDE00");
                System.exit(3);
            }
            while (arguments[0].equals("flood")) {
                Out.print("more");
            }
            Thread.sleep(Long.MAX_VALUE);
        }
    }

    @AfterEach
    void endChildren() {
        started.forEach(Process::destroyForcibly);
    }

    @Test
    void keepsOrderWithJavaAndFlushesOnSystemExit() throws Exception {
        Process child = start(child("mix"));
        assertThat(new String(child.getInputStream().readAllBytes(), UTF_8))
                .isEqualTo(NUMBERS + "java\n" + "\u00e9".repeat(40_000) + "\uD83D\uDE00\n");
        assertThat(child.waitFor()).isEqualTo(3);
    }

    @Test
    void linesArriveWhileTheProgramStillRuns() throws Exception {
        Process child = start(child("sleep"));
        BufferedReader lines = child.inputReader(UTF_8);
        for (int number = 0; number < LINES; number++) {
            assertThat(lines.readLine()).isEqualTo(Integer.toString(number));
        }
        assertThat(child.isAlive()).isTrue();
    }

    @Test
    void aClosedPipeEndsTheProgramQuietly() throws Exception {
        Process child = start(child("flood"));
        assertThat(child.getInputStream().readNBytes(100_000)).hasSize(100_000);
        child.getInputStream().close();
        assertThat(child.getErrorStream().readAllBytes()).isEmpty();
        assertThat(child.waitFor()).isZero();
    }

    @Test
    void aReaderThatTakesNothingDoesNotHoldOffASignal() throws Exception {
        Process child = start(child("flood"));
        assertThat(child.getInputStream().readNBytes(100_000)).hasSize(100_000);
        // Unlike the process's own method, this leaves the pipe open.
        child.toHandle().destroy();
        assertThat(child.waitFor()).isNotZero();
    }

    @Test
    @EnabledOnOs(value = OS.LINUX, disabledReason = "only Linux has /dev/full")
    void aFullDiskIsAnError() throws Exception {
        Process child = start(child("flood").redirectOutput(new File("/dev/full")));
        assertThat(new String(child.getErrorStream().readAllBytes(), UTF_8))
                .startsWith("error: cannot write to standard output");
        assertThat(child.waitFor()).isEqualTo(1);
    }

    @Test
    @EnabledOnOs(value = OS.LINUX, disabledReason = "it needs a POSIX shell")
    void outputWithNowhereToGoIsDropped() throws Exception {
        ProcessBuilder builder = child("mix");
        builder.command().addAll(0, List.of("sh", "-c", "exec \"$@\" 1</dev/null", "sh"));
        Process child = start(builder);
        assertThat(child.getErrorStream().readAllBytes()).isEmpty();
        assertThat(child.waitFor()).isEqualTo(3);
    }

    private static ProcessBuilder child(String behaviour) {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        String classPath = System.getProperty("java.class.path");
        ProcessBuilder builder = new ProcessBuilder(
                java, "-Dfile.encoding=US-ASCII", "-cp", classPath, Child.class.getName(), behaviour);
        builder.environment().remove("JAVA_TOOL_OPTIONS");
        return builder;
    }

    private Process start(ProcessBuilder builder) throws IOException {
        Process process = builder.start();
        started.add(process);
        return process;
    }
}
