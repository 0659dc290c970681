package org.monkeyc.runtime;

import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.Charset;

/** Empties the buffer of {@link Out}: soon after each line, before Java code prints, and when the JVM exits. */
final class OutFlusher implements Runnable {
    /** Too short for a reader to notice, and long enough to gather many lines. */
    private static final long DELAY_MILLIS = 15;

    /** How long a reader that takes nothing may hold up an exit that a signal has asked for. */
    private static final long PATIENCE_MILLIS = 1000;

    private static volatile boolean exiting;

    private enum Job {
        KEEP_FLUSHING,
        WATCH_EXIT,
        FLUSH_FOR_EXIT
    }

    private final Job job;

    private OutFlusher(Job job) {
        this.job = job;
    }

    /** Gives false if the JVM is already exiting, when it is too late to buffer. */
    static boolean start() {
        try {
            Runtime.getRuntime().addShutdownHook(thread(Job.WATCH_EXIT));
        } catch (IllegalStateException e) {
            return false;
        }
        thread(Job.KEEP_FLUSHING).start();
        System.setOut(afterOurLines(System.out, "stdout"));
        System.setErr(afterOurLines(System.err, "stderr"));
        return true;
    }

    /** Answers a failed write. A game has more to show than its output, so it outlives a reader that has gone. */
    static void cope(IOException failure, FileOutputStream output) {
        if (exiting) {
            return;
        }
        WriteFault fault = WriteFault.of(failure, output.getChannel());
        if (fault == WriteFault.NOWHERE || (fault == WriteFault.CLOSED_PIPE && Player.find() != null)) {
            Out.discard();
            return;
        }
        exiting = true;
        if (fault == WriteFault.OTHER) {
            System.err.println("error: cannot write to standard output: " + failure.getMessage());
        }
        System.exit(fault == WriteFault.OTHER ? 1 : 0);
    }

    /** For a shutdown hook that flushes, where a failure must not ask for a second exit. */
    static void noteExit() {
        exiting = true;
    }

    @Override
    public void run() {
        try {
            if (job == Job.KEEP_FLUSHING) {
                while (!exiting) {
                    Out.drainOncePrinted(DELAY_MILLIS);
                }
            } else if (job == Job.WATCH_EXIT) {
                watchExit();
            } else {
                Out.drainForExit();
            }
        } catch (IOException e) {
            // The lines are still in the buffer, so this fails again, and is coped with.
            Out.flush();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    /** A write to a full pipe blocks, and must not make the process deaf to Ctrl-C: so another thread does it. */
    private static void watchExit() throws InterruptedException {
        exiting = true;
        Thread writer = thread(Job.FLUSH_FOR_EXIT);
        writer.start();
        do {
            writer.join(PATIENCE_MILLIS);
        } while (writer.isAlive() && !isSignalled());
    }

    private static boolean isSignalled() {
        for (Thread thread : Thread.getAllStackTraces().keySet()) {
            if (thread.getName().startsWith("SIG") && thread.getName().endsWith(" handler")) {
                return true;
            }
        }
        return false;
    }

    private static Thread thread(Job job) {
        Thread thread = new Thread(new OutFlusher(job), "monkey-output");
        thread.setDaemon(true);
        return thread;
    }

    private static PrintStream afterOurLines(PrintStream stream, String name) {
        String encoding = System.getProperty(name + ".encoding", System.getProperty("sun." + name + ".encoding"));
        Charset charset = encoding != null && Charset.isSupported(encoding)
                ? Charset.forName(encoding)
                : Charset.defaultCharset();
        return new PrintStream(new Ordered(stream), true, charset);
    }

    /** Keeps what Java code prints in order with what the program has printed. */
    private static final class Ordered extends OutputStream {
        private final PrintStream target;

        Ordered(PrintStream target) {
            this.target = target;
        }

        @Override
        public void write(int value) {
            Out.flush();
            target.write(value);
        }

        @Override
        public void write(byte[] bytes, int start, int length) {
            Out.flush();
            target.write(bytes, start, length);
        }

        @Override
        public void flush() {
            target.flush();
        }
    }
}
