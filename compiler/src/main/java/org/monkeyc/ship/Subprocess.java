package org.monkeyc.ship;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.stream.Stream;

/** Runs a tool to its end, or until this thread is interrupted. */
final class Subprocess {
    private Subprocess() {}

    /** Gives what it printed on either stream. If it fails, that is in the exception's message. */
    static String run(Path program, List<?>... arguments) throws IOException {
        Stream<?> words = Stream.concat(Stream.of(program), Stream.of(arguments).flatMap(List::stream));
        ProcessBuilder builder = new ProcessBuilder(words.map(String::valueOf).toList()).redirectErrorStream(true);
        // These are meant for the author's programs, and could clash with the options that the tools are given.
        builder.environment().keySet().removeAll(JvmOptions.VARIABLES);
        Process process = builder.start();
        try {
            process.getOutputStream().close();
            // Unlike a read, a wait for this can be interrupted.
            FutureTask<byte[]> output = new FutureTask<>(process.getInputStream()::readAllBytes);
            new Thread(output).start();
            String printed = new String(output.get(), System.getProperty("native.encoding")).strip();
            if (process.waitFor() != 0) {
                throw new IOException(program.getFileName() + " failed:\n" + printed);
            }
            return printed;
        } catch (ExecutionException e) {
            throw new IOException(e.getCause());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException("interrupted");
        } finally {
            process.destroyForcibly().onExit().join();
        }
    }
}
