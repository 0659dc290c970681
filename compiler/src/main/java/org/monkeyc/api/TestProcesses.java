package org.monkeyc.api;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Properties;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.monkeyc.runtime.UnderTest;
import org.monkeyc.ship.Folders;
import org.monkeyc.ship.JvmOptions;

/**
 * Runs each test in a JVM of its own, because only that can be ended whatever the test does. Neither the processes nor
 * their temporary folder outlive this object, even on Ctrl-C.
 */
final class TestProcesses implements AutoCloseable {
    /**
     * How a process ended.
     *
     * @param verdict as {@link UnderTest} describes it
     */
    record Ending(Properties verdict, String output, Duration time) {}

    /** A test that prints in an endless loop must not fill the memory. */
    private static final int MAX_OUTPUT_BYTES = 1 << 18;

    /** A process that the test started may hold its output open for ever. */
    private static final int OUTPUT_PATIENCE_MILLIS = 2000;

    private final Path scratch = Files.createTempDirectory("monkeyc-test-");
    private final Thread cleaner = new Thread(this::clean);
    private final Path workingFolder;
    private final List<String> jvmOptions;
    private final Duration limit;
    private volatile @Nullable Process running;

    TestProcesses(Path workingFolder, List<String> jvmOptions, Duration limit) throws IOException {
        this.workingFolder = workingFolder.toAbsolutePath();
        this.jvmOptions = JvmOptions.choose(false, jvmOptions, System.getenv());
        this.limit = limit;
        Runtime.getRuntime().addShutdownHook(cleaner);
    }

    /** Where the program under test is to be written. */
    Path jar() {
        return scratch.resolve("tests.jar");
    }

    Ending run(int number) throws IOException, InterruptedException {
        Path own = Files.createTempDirectory(scratch, "");
        Path verdictFile = own.resolve("verdict");
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.add("-D" + UnderTest.NUMBER + "=" + number);
        command.add("-D" + UnderTest.VERDICT + "=" + verdictFile);
        // A test must see neither the player's saves nor another test's.
        command.add("-Dmonkeyc.storage=" + own.resolve("saves"));
        command.addAll(jvmOptions);
        command.addAll(List.of("-jar", jar().toString()));

        long began = System.nanoTime();
        Process process = new ProcessBuilder(command)
                .directory(workingFolder.toFile())
                .redirectErrorStream(true)
                .start();
        running = process;
        process.getOutputStream().close();
        ByteArrayOutputStream output = new ByteArrayOutputStream();
        Thread reader = new Thread(() -> capture(process.getInputStream(), output));
        reader.setDaemon(true);
        reader.start();
        boolean inTime = process.waitFor(limit.toMillis(), TimeUnit.MILLISECONDS);
        Duration time = Duration.ofNanos(System.nanoTime() - began);
        stop();
        reader.join(OUTPUT_PATIENCE_MILLIS);

        Properties verdict = new Properties();
        if (!inTime) {
            verdict.setProperty(UnderTest.CAUSE, "it did not end within " + limit.toMillis() / 1000.0 + " seconds");
        } else if (Files.exists(verdictFile)) {
            try (InputStream in = Files.newInputStream(verdictFile)) {
                verdict.load(in);
            }
        } else {
            verdict.setProperty(
                    UnderTest.CAUSE,
                    "the program exited with status " + process.exitValue() + " before the test ended");
        }
        return new Ending(verdict, output.toString(StandardCharsets.UTF_8), time);
    }

    @Override
    public void close() {
        clean();
        try {
            Runtime.getRuntime().removeShutdownHook(cleaner);
        } catch (IllegalStateException expected) {
            // The JVM is exiting, and the cleaner will find nothing left to do.
        }
    }

    private static void capture(InputStream printed, ByteArrayOutputStream kept) {
        try (printed) {
            byte[] chunk = new byte[8192];
            int length;
            while ((length = printed.read(chunk)) >= 0 && kept.size() < MAX_OUTPUT_BYTES) {
                kept.write(chunk, 0, length);
            }
            if (length >= 0) {
                kept.writeBytes("\n... the rest of the output is left out\n".getBytes(StandardCharsets.UTF_8));
                printed.transferTo(OutputStream.nullOutputStream());
            }
        } catch (IOException expected) {
            // The process has been stopped.
        }
    }

    private void stop() {
        Process process = running;
        if (process != null && process.isAlive()) {
            List<ProcessHandle> children = process.descendants().toList();
            // Through the handle, which leaves the output open to be read to its end.
            process.toHandle().destroyForcibly();
            children.forEach(ProcessHandle::destroyForcibly);
            process.onExit().join();
        }
    }

    private synchronized void clean() {
        stop();
        try {
            Folders.delete(scratch);
        } catch (IOException expected) {
            // It is gone already, or something that a test started still holds a file. No verdict depends on that.
        }
    }
}
