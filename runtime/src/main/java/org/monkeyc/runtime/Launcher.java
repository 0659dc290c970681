package org.monkeyc.runtime;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Starts a program, reports its failure, and ends the process. Each program's main class extends this one. */
public abstract class Launcher implements Runnable, Thread.UncaughtExceptionHandler {
    /**
     * Room for 100,000 calls of a function with sixty locals. Only the part in use takes memory, but endless
     * recursion has to fill and unwind all of it before it is reported.
     */
    private static final long STACK_BYTES = 64L << 20;

    private static final int FAILURE = 1;

    /** Faster than any program can fill a heap. One that ends before it could is spared the reserve. */
    private static final long BYTES_FILLED_PER_MILLI = 10L << 20;

    private static final long SMALL_HEAP_BYTES = 256L << 20;

    private static final List<Runnable> AFTER_MAIN = new ArrayList<>();

    private static String[] arguments = {};
    private static PrintStream errors = System.err;
    private static boolean started;
    private static boolean inProcess;
    private static volatile int status;
    private static volatile @Nullable ClassLoader codeLoader;

    /** Let go after a failure, so that there is room to report a heap that the program's globals keep full. */
    private volatile byte[] reserve = {};

    private final byte[] noReserve = reserve;

    protected Launcher() {}

    /** Initialises the globals, and calls the main function. */
    protected abstract void runProgram();

    /** The command line's arguments, without the program's own name. */
    public static String[] arguments() {
        return arguments.clone();
    }

    /** Flushes the output, and ends the program. It never returns. */
    public static void exit(int exitStatus) {
        Out.flush();
        if (inProcess) {
            status = exitStatus;
            throw Exit.signal();
        }
        System.exit(exitStatus);
    }

    /** Runs a task once the main function has returned, on its thread, and as a part of the program. */
    public static void afterMain(Runnable task) {
        AFTER_MAIN.add(task);
    }

    /** Writes a line to standard error, after all that the program has printed. Gives false if it could not. */
    public static boolean warn(String line) {
        Out.flush();
        try {
            OutputStream stream = inProcess ? errors : WindowsConsole.adapt(errors, "stderr");
            stream.write((line + "\n").getBytes(StandardCharsets.UTF_8));
            return !errors.checkError();
        } catch (IOException e) {
            return false;
        }
    }

    /**
     * Runs a program inside this process, and gives its exit status. A program and the runtime both have static state,
     * so give each run a class loader of its own for the two.
     */
    public static int runInProcess(Class<?> mainClass, String[] programArguments, OutputStream out, OutputStream err)
            throws ReflectiveOperationException {
        inProcess = true;
        errors = new PrintStream(err, false, StandardCharsets.UTF_8);
        Out.redirect(out);
        Launcher program = mainClass.asSubclass(Launcher.class).getConstructor().newInstance();
        return program.runToEnd(programArguments);
    }

    /** For a launcher whose class loader does not have the program's classes: reports are to find them in this. */
    protected static void findCodeIn(ClassLoader loader) {
        codeLoader = loader;
    }

    /** The loader of the program's classes, which is usually that of a class beside them. */
    static ClassLoader codeLoader(Class<?> beside) {
        ClassLoader chosen = codeLoader;
        return chosen != null ? chosen : beside.getClassLoader();
    }

    static boolean hasStarted() {
        return started;
    }

    /** Runs the program as the whole of this process. */
    protected final void launch(String[] programArguments) {
        Thread.setDefaultUncaughtExceptionHandler(this);
        int exitStatus = runToEnd(programArguments);
        // On newer JDKs System.exit first sets up logging, which a short program would notice.
        if (exitStatus != 0 || Thread.activeCount() > 1) {
            System.exit(exitStatus);
        }
    }

    @Override
    public final void run() {
        runProgram();
        while (!AFTER_MAIN.isEmpty()) {
            AFTER_MAIN.remove(0).run();
        }
        Out.flush();
    }

    @Override
    public final void uncaughtException(Thread thread, Throwable failure) {
        if (inProcess && failure instanceof Exit) {
            return;
        }
        status = FAILURE;
        reserve = noReserve;
        try {
            Out.flush();
            String report = new Report(failure, codeLoader(getClass())).text();
            boolean written = warn(report);
            Player player = inProcess ? null : Player.find();
            if (player != null) {
                player.tellOfCrash(report, written);
            }
        } finally {
            if (!inProcess) {
                System.exit(FAILURE);
            }
        }
    }

    private int runToEnd(String[] programArguments) {
        arguments = programArguments;
        started = true;
        status = 0;
        Thread thread = new Thread(null, this, "Main", STACK_BYTES);
        thread.setUncaughtExceptionHandler(this);
        long heap = Runtime.getRuntime().maxMemory();
        if (heap < SMALL_HEAP_BYTES) {
            keepReserve(heap);
        }
        thread.start();
        try {
            thread.join(1 + heap / BYTES_FILLED_PER_MILLI);
            if (thread.isAlive() && status == 0) {
                keepReserve(heap);
            }
            thread.join();
        } catch (InterruptedException e) {
            thread.interrupt();
            Thread.currentThread().interrupt();
            return FAILURE;
        }
        return status;
    }

    /** G1 can use freed memory only by the region, and gives one of its own to an array of half a region's size. */
    private void keepReserve(long heap) {
        if (reserve.length == 0) {
            long halfRegion = Long.highestOneBit(heap / 2048 - 1);
            reserve = new byte[(int) Math.min(Math.max(halfRegion, 1 << 19), 1 << 24)];
        }
    }

    /** Unwinds a program that must not end the process that it runs in. */
    private static final class Exit extends Error {
        private static final long serialVersionUID = 1L;

        /** Has the type {@code Error} so that verifying the launcher does not load this class. */
        static Error signal() {
            return new Exit();
        }
    }
}
