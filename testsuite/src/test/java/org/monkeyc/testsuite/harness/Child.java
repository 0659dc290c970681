package org.monkeyc.testsuite.harness;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** A process to run. Arguments may be strings or paths. */
public final class Child {
    /** Only there to end a test that hangs, so it is ample for a busy machine. */
    static final int PATIENCE_SECONDS = 120;

    private final ProcessBuilder builder = new ProcessBuilder(new ArrayList<>());
    private byte[] input = {};

    private Child() {
        // A JVM announces these on standard error, which tests compare.
        builder.environment().remove("JAVA_TOOL_OPTIONS");
        builder.environment().remove("JDK_JAVA_OPTIONS");
        builder.environment().remove("_JAVA_OPTIONS");
    }

    public static Child of(Object... command) {
        return new Child().arguments(command);
    }

    /** This JDK's {@code java}, set to start quickly. If this JVM measures coverage, so does that one. */
    public static Child java(Object... arguments) {
        Path java = Path.of(System.getProperty("java.home"), "bin", "java");
        Object[] agents = ManagementFactory.getRuntimeMXBean().getInputArguments().stream()
                .filter(option -> option.startsWith("-javaagent:") && option.contains("jacoco"))
                .toArray();
        return of(java, "-XX:TieredStopAtLevel=1", "-XX:-UsePerfData")
                .arguments(agents)
                .arguments(arguments);
    }

    public Child arguments(Object... arguments) {
        for (Object argument : arguments) {
            builder.command().add(argument.toString());
        }
        return this;
    }

    /** Puts a command in front, which is to start this one. */
    public Child under(Object... wrapper) {
        builder.command().addAll(0, Stream.of(wrapper).map(Object::toString).toList());
        return this;
    }

    public Child in(Path workingDirectory) {
        builder.directory(workingDirectory.toFile());
        return this;
    }

    public Child environment(Map<String, String> variables) {
        builder.environment().putAll(variables);
        return this;
    }

    public Child input(byte[] bytes) {
        input = bytes.clone();
        return this;
    }

    /** Starts it with standard error merged into standard output. The caller must end it. */
    public Process start() throws IOException {
        return builder.redirectErrorStream(true).start();
    }

    /** Runs it to its end, or fails the test. */
    public Run run() {
        try (Scratch streams = new Scratch()) {
            Path out = streams.resolve("out");
            Path err = streams.resolve("err");
            builder.redirectInput(Files.write(streams.resolve("in"), input).toFile());
            Process process = builder.redirectOutput(out.toFile())
                    .redirectError(err.toFile())
                    .start();
            try {
                if (!process.waitFor(PATIENCE_SECONDS, TimeUnit.SECONDS)) {
                    throw new AssertionError("no answer in " + PATIENCE_SECONDS + " s\n" + text(out) + text(err));
                }
                return new Run(process.exitValue(), text(out), text(err));
            } finally {
                if (process.isAlive()) {
                    process.descendants().forEach(ProcessHandle::destroyForcibly);
                    process.destroyForcibly();
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new AssertionError(e);
        }
    }

    private static String text(Path file) throws IOException {
        return new String(Files.readAllBytes(file), UTF_8);
    }
}
