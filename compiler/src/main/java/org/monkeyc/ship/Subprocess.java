package org.monkeyc.ship;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Runs a tool to its end. It does not outlive this process. */
final class Subprocess {
    private Subprocess() {}

    /** Gives what it printed on either stream. If it fails, that is in the exception's message. */
    static String run(Path program, List<?>... arguments) throws IOException {
        Stream<?> words = Stream.concat(Stream.of(program), Stream.of(arguments).flatMap(List::stream));
        ProcessBuilder builder = new ProcessBuilder(words.map(String::valueOf).toList()).redirectErrorStream(true);
        // These are meant for the author's programs, and could clash with the options that the tools are given.
        builder.environment().keySet().removeAll(JvmOptions.VARIABLES);
        Process process = builder.start();
        Thread stopper = new Thread(process::destroyForcibly);
        Runtime.getRuntime().addShutdownHook(stopper);
        try {
            process.getOutputStream().close();
            Charset charset = Charset.forName(System.getProperty("native.encoding"));
            String printed = new String(process.getInputStream().readAllBytes(), charset).strip();
            if (process.waitFor() != 0) {
                throw new IOException(program.getFileName() + " failed:\n" + printed);
            }
            return printed;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException("interrupted");
        } finally {
            process.destroyForcibly();
            forget(stopper);
        }
    }

    /** Removes a shutdown hook, unless it is too late for that. */
    static void forget(Thread hook) {
        try {
            Runtime.getRuntime().removeShutdownHook(hook);
        } catch (IllegalStateException expected) {
            // The JVM is exiting, and the hook will find nothing left to do.
        }
    }
}
