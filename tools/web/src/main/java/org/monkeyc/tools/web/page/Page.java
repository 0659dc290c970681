package org.monkeyc.tools.web.page;

import org.jspecify.annotations.Nullable;
import org.teavm.interop.Export;
import org.teavm.interop.Import;
import org.teavm.jso.JSObject;

/** The module's entry points, and its side of {@code page.js}. */
public final class Page {
    private static @Nullable Runnable pending;

    private Page() {}

    /**
     * Runs what the browser has asked for, such as a frame or an event, as a part of the program: a failure is reported
     * and ends the program, and once that has ended nothing runs.
     */
    public static void run(Runnable task) {
        pending = task;
        guardPending();
    }

    /** Keeps the program from ending when Main returns, or the present task does, until a {@link #release}. */
    @Import(module = "page", name = "hold")
    public static native void hold();

    @Import(module = "page", name = "release")
    public static native void release();

    static void write(String text) {
        write(Strings.of(text));
    }

    @Import(module = "page", name = "write")
    private static native void write(JSObject text);

    static void warn(String line) {
        warn(Strings.of(line));
    }

    @Import(module = "page", name = "warn")
    private static native void warn(JSObject line);

    /** Never returns. */
    @Import(module = "page", name = "exit")
    static native void exit(int status);

    @Export(name = "start")
    static void start() {
        // A literal does not initialise its class, and String's methods rely on that having been done.
        Strings.fromArray(new char[0]);
        pending = () -> ProgramMain.main(new String[0]);
    }

    @Export(name = "runPending")
    static void runPending() {
        Runnable task = pending;
        pending = null;
        try {
            if (task != null) {
                task.run();
            }
        } catch (Throwable failure) {
            Failures.report(failure);
        }
    }

    /** The script has caught a trap of the engine, or an error of its own. */
    @Export(name = "trapped")
    static void trapped(int kind, JSObject message) {
        Failures.reportTrap(kind, Strings.from(message));
    }

    /** Only a script can catch the engine's own traps, so the task is run from there. */
    @Import(module = "page", name = "guardPending")
    private static native void guardPending();
}
