package org.monkeyc.tools.editor.dap;

import com.sun.jdi.IncompatibleThreadStateException;
import com.sun.jdi.ThreadReference;
import com.sun.jdi.VMDisconnectedException;
import com.sun.jdi.VirtualMachine;
import com.sun.jdi.event.BreakpointEvent;
import com.sun.jdi.event.ClassPrepareEvent;
import com.sun.jdi.event.Event;
import com.sun.jdi.event.EventSet;
import com.sun.jdi.event.ExceptionEvent;
import com.sun.jdi.event.LocatableEvent;
import com.sun.jdi.event.MethodEntryEvent;
import com.sun.jdi.event.StepEvent;
import com.sun.jdi.request.ClassPrepareRequest;
import com.sun.jdi.request.EventRequest;
import com.sun.jdi.request.MethodEntryRequest;
import java.util.List;
import java.util.function.Consumer;
import org.eclipse.lsp4j.debug.StoppedEventArguments;
import org.eclipse.lsp4j.debug.StoppedEventArgumentsReason;
import org.jspecify.annotations.Nullable;
import org.monkeyc.api.Status;

/**
 * A program under the debugger. Monkey code has one thread, and only that is stopped, so that what it has printed still
 * comes out.
 */
final class Session {
    /** The classes of a program, as JDI's filters take them. */
    static final String GENERATED = "monkey.*";

    /** The number and name by which the editor knows the program's thread. */
    static final int THREAD = 1;

    static final String THREAD_NAME = "Main";

    final Breakpoints breakpoints;
    final Variables variables;
    final Frames frames;

    private final VirtualMachine vm;
    private final SourceMap map;
    private final Failures failures;
    private final Consumer<StoppedEventArguments> onStop;
    private @Nullable ThreadReference stopped;
    private @Nullable Step step;

    /** The cause of the run-time error at which the program is stopped. */
    private @Nullable String failure;

    Session(VirtualMachine vm, SourceMap map, boolean stopsOnEntry, Consumer<StoppedEventArguments> onStop) {
        this.vm = vm;
        this.map = map;
        this.onStop = onStop;
        breakpoints = new Breakpoints(vm, map);
        variables = new Variables(map);
        frames = new Frames(map, variables);
        failures = new Failures(vm, map);
        ClassPrepareRequest loading = vm.eventRequestManager().createClassPrepareRequest();
        loading.addClassFilter(GENERATED);
        enable(loading);
        if (stopsOnEntry) {
            MethodEntryRequest entry = vm.eventRequestManager().createMethodEntryRequest();
            entry.addClassFilter(GENERATED);
            enable(entry);
        }
    }

    private static void enable(EventRequest request) {
        request.setSuspendPolicy(EventRequest.SUSPEND_EVENT_THREAD);
        request.enable();
    }

    /** Starts the program, and handles its events until it ends, each while holding {@code lock}. */
    void run(Object lock) {
        try {
            while (true) {
                EventSet events = vm.eventQueue().remove();
                synchronized (lock) {
                    handle(events);
                }
            }
        } catch (VMDisconnectedException | InterruptedException expected) {
            // The end of the process is reported by what relays its output.
        } catch (IncompatibleThreadStateException | RuntimeException e) {
            // Nothing would resume the program, and the editor would wait for ever.
            vm.exit(Status.COMPILER_BUG.exitCode());
            throw new IllegalStateException("the debugger has failed", e);
        }
    }

    /** A step that ends on a breakpoint gives two events, and one stop. */
    private void handle(EventSet events) throws IncompatibleThreadStateException {
        boolean stops = false;
        for (Event event : events) {
            if (event instanceof ClassPrepareEvent loaded) {
                breakpoints.noteLoaded(loaded.referenceType());
            } else if (!stops && stopped == null && event instanceof LocatableEvent located) {
                String reason = reasonToStop(located);
                if (reason != null) {
                    stop(located.thread(), reason);
                    stops = true;
                }
            }
        }
        if (!stops) {
            events.resume();
        }
    }

    private @Nullable String reasonToStop(LocatableEvent event) throws IncompatibleThreadStateException {
        if (event instanceof BreakpointEvent) {
            return Breakpoints.isDebugStop(event.request()) ? "DebugStop" : StoppedEventArgumentsReason.BREAKPOINT;
        }
        if (event instanceof StepEvent && step != null && step.endsAt(event.location())) {
            return StoppedEventArgumentsReason.STEP;
        }
        if (event instanceof ExceptionEvent thrown && failures.isFatal(thrown)) {
            endStep();
            failure = failures.describe(thrown);
            return StoppedEventArgumentsReason.EXCEPTION;
        }
        if (event instanceof MethodEntryEvent && map.isUsers(event.location())) {
            vm.eventRequestManager().deleteEventRequest(event.request());
            return StoppedEventArgumentsReason.ENTRY;
        }
        return null;
    }

    private void stop(ThreadReference thread, String reason) {
        endStep();
        stopped = thread;
        StoppedEventArguments stop = new StoppedEventArguments();
        stop.setReason(reason);
        stop.setText(failure);
        stop.setThreadId(THREAD);
        stop.setAllThreadsStopped(true);
        onStop.accept(stop);
    }

    private void endStep() {
        if (step != null) {
            step.cancel();
            step = null;
        }
    }

    void pause() {
        if (stopped == null) {
            ThreadReference main = vm.allThreads().stream()
                    .filter(thread -> thread.name().equals(THREAD_NAME))
                    .findFirst()
                    .orElseThrow(() -> Adapter.refusal("the program has not started yet"));
            main.suspend();
            stop(main, StoppedEventArgumentsReason.PAUSE);
        }
    }

    void resume() {
        ThreadReference thread = stoppedThread();
        stopped = null;
        failure = null;
        frames.forget();
        thread.resume();
    }

    /** Takes one of the depths of a JDI step. */
    void step(int kind) throws IncompatibleThreadStateException {
        step = Step.begin(stoppedThread(), map, kind);
        resume();
    }

    List<org.eclipse.lsp4j.debug.StackFrame> trace() throws IncompatibleThreadStateException {
        return frames.trace(stoppedThread());
    }

    String failure() {
        if (failure == null) {
            throw Adapter.refusal("the program is not stopped at an error");
        }
        return failure;
    }

    private ThreadReference stoppedThread() {
        if (stopped == null) {
            throw Adapter.refusal("the program is not stopped");
        }
        return stopped;
    }
}
