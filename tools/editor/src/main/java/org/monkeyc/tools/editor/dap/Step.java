package org.monkeyc.tools.editor.dap;

import com.sun.jdi.IncompatibleThreadStateException;
import com.sun.jdi.Location;
import com.sun.jdi.StackFrame;
import com.sun.jdi.ThreadReference;
import com.sun.jdi.request.EventRequest;
import com.sun.jdi.request.EventRequestManager;
import com.sun.jdi.request.StepRequest;
import org.jspecify.annotations.Nullable;

/**
 * One step of the user's, which ends only on a line of theirs. That may take several of the JVM's: out of a standard
 * module, or through it to the next call that it makes, as from a game's OnUpdate to its OnRender.
 */
final class Step {
    private final ThreadReference thread;
    private final SourceMap map;
    private final EventRequestManager requests;

    /** One of the depths of {@link StepRequest}. */
    private final int kind;

    /** The user's innermost line when the step began, and the height of the stack there. */
    private @Nullable Location origin;

    private int height;

    /** Whether the JVM's step began in a call, and so may end back on the line that made it. */
    private boolean isReturning;

    private Step(ThreadReference thread, SourceMap map, int kind) {
        this.thread = thread;
        this.map = map;
        this.kind = kind;
        this.requests = thread.virtualMachine().eventRequestManager();
    }

    /** The step is taken when the thread is resumed. */
    static Step begin(ThreadReference thread, SourceMap map, int kind) throws IncompatibleThreadStateException {
        Step step = new Step(thread, map, kind);
        step.height = thread.frameCount();
        for (StackFrame frame : Frames.innermost(thread)) {
            if (map.isUsers(frame.location())) {
                step.origin = frame.location();
                break;
            }
            step.height--;
        }
        step.isReturning = step.height < thread.frameCount();
        step.request(step.origin == null ? StepRequest.STEP_INTO : step.isReturning ? step.fromCall() : kind);
        return step;
    }

    /** Takes the end of a step of the JVM's. Gives false if it has asked for another. */
    boolean endsAt(Location place) throws IncompatibleThreadStateException {
        cancel();
        int now = thread.frameCount();
        boolean isTooDeep = origin != null
                && kind != StepRequest.STEP_INTO
                && (now > height || (now == height && kind == StepRequest.STEP_OUT));
        if (isTooDeep) {
            request(StepRequest.STEP_OUT);
        } else if (!map.isUsers(place)) {
            // The frame where the step began has returned, so any line of the user's will do.
            origin = null;
            request(StepRequest.STEP_INTO);
        } else if (isReturning && now == height && origin != null && sharesLine(place, origin)) {
            isReturning = false;
            request(kind);
        } else {
            return true;
        }
        return false;
    }

    void cancel() {
        requests.deleteEventRequests(requests.stepRequests());
    }

    private int fromCall() {
        return kind == StepRequest.STEP_INTO ? kind : StepRequest.STEP_OUT;
    }

    private static boolean sharesLine(Location one, Location other) {
        return one.method().equals(other.method()) && one.lineNumber() == other.lineNumber();
    }

    private void request(int depth) {
        StepRequest request = requests.createStepRequest(thread, StepRequest.STEP_LINE, depth);
        if (depth == StepRequest.STEP_INTO) {
            request.addClassFilter(Session.GENERATED);
            map.standardClasses().forEach(request::addClassExclusionFilter);
        }
        request.setSuspendPolicy(EventRequest.SUSPEND_EVENT_THREAD);
        request.enable();
    }
}
