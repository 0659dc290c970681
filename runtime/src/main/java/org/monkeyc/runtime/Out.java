package org.monkeyc.runtime;

import java.io.File;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;

/**
 * Standard output, in UTF-8 with line feeds. Any thread may print.
 *
 * <p>The first few lines are written at once, so that a short program starts no thread. After them, lines gather in a
 * buffer, and {@link OutFlusher} sees that none waits there for long or is lost at exit.
 */
public final class Out {
    /** About as many writes as cost the same as starting the flusher. */
    private static final int UNBUFFERED_LINES = 64;

    /** What a pipe holds on Linux; larger writes are no faster. */
    private static final int BUFFER_SIZE = 64 * 1024;

    private static final Object LOCK = new Object();
    private static final FileOutputStream STANDARD = new FileOutputStream(FileDescriptor.out);

    /** The test spares other systems the loading of a class. */
    private static OutputStream sink = File.separatorChar == '/' ? STANDARD : WindowsConsole.adapt(STANDARD, "stdout");

    private static boolean followsSystemOut;
    private static int linesUntilBuffering = UNBUFFERED_LINES;

    /** Empty while lines are written at once. */
    private static byte[] buffer = new byte[0];

    private static int buffered;

    private Out() {}

    /** Writes a line, and gives 0. */
    public static int print(String line) {
        emit(line, 1);
        return 0;
    }

    /** Writes text without ending the line, and gives 0. */
    public static int write(String text) {
        emit(text, 0);
        return 0;
    }

    /** Writes out all that has been printed. */
    public static void flush() {
        try {
            drain();
        } catch (IOException e) {
            OutFlusher.cope(e, STANDARD);
        }
    }

    /** Sends each later line straight to {@code target}, and starts no thread. For running a program inside another. */
    public static void redirect(OutputStream target) {
        flush();
        synchronized (LOCK) {
            stopBuffering();
            sink = target;
            followsSystemOut = false;
        }
    }

    /**
     * Sends each later line straight to whatever {@code System.out} then is, as a library should. Does nothing inside a
     * Monkey program, or after a redirection.
     */
    public static void followSystemOut() {
        synchronized (LOCK) {
            if (linesUntilBuffering > 0 && !Launcher.hasStarted()) {
                stopBuffering();
                followsSystemOut = true;
            }
        }
    }

    /** Drops what waits in the buffer, and all later output. */
    static void discard() {
        synchronized (LOCK) {
            buffered = 0;
            redirect(OutputStream.nullOutputStream());
        }
    }

    static void drain() throws IOException {
        synchronized (LOCK) {
            if (buffered > 0) {
                sink.write(buffer, 0, buffered);
                buffered = 0;
            }
        }
    }

    /** The last flush. Threads that are still running may print after it, so it ends the buffering. */
    static void drainForExit() throws IOException {
        synchronized (LOCK) {
            drain();
            stopBuffering();
        }
    }

    static void drainOncePrinted(long delayMillis) throws IOException, InterruptedException {
        synchronized (LOCK) {
            while (buffered == 0) {
                LOCK.wait();
            }
        }
        Thread.sleep(delayMillis);
        drain();
    }

    /** {@code lineFeeds} is 0 or 1. */
    private static void emit(String text, int lineFeeds) {
        byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
        try {
            synchronized (LOCK) {
                if (bytes.length < buffer.length - buffered) {
                    append(bytes, lineFeeds);
                } else {
                    emitWithoutRoom(bytes, lineFeeds);
                }
            }
        } catch (IOException e) {
            OutFlusher.cope(e, STANDARD);
        }
    }

    private static void append(byte[] text, int lineFeeds) {
        int start = buffered;
        if (start == 0) {
            LOCK.notifyAll();
        }
        System.arraycopy(text, 0, buffer, start, text.length);
        buffer[start + text.length] = '\n';
        buffered = start + text.length + lineFeeds;
    }

    private static void emitWithoutRoom(byte[] text, int lineFeeds) throws IOException {
        drain();
        if (text.length < buffer.length) {
            append(text, lineFeeds);
            return;
        }
        byte[] ended = new byte[text.length + 1];
        System.arraycopy(text, 0, ended, 0, text.length);
        ended[text.length] = '\n';
        (followsSystemOut ? System.out : sink).write(ended, 0, text.length + lineFeeds);
        if (linesUntilBuffering > 0 && --linesUntilBuffering == 0 && OutFlusher.start()) {
            buffer = new byte[BUFFER_SIZE];
        }
    }

    private static void stopBuffering() {
        linesUntilBuffering = 0;
        buffer = new byte[0];
    }
}
