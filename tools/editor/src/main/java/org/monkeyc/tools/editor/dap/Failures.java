package org.monkeyc.tools.editor.dap;

import com.sun.jdi.ClassNotLoadedException;
import com.sun.jdi.ClassObjectReference;
import com.sun.jdi.ClassType;
import com.sun.jdi.IncompatibleThreadStateException;
import com.sun.jdi.InvalidTypeException;
import com.sun.jdi.InvocationException;
import com.sun.jdi.Location;
import com.sun.jdi.ObjectReference;
import com.sun.jdi.StackFrame;
import com.sun.jdi.StringReference;
import com.sun.jdi.ThreadReference;
import com.sun.jdi.Value;
import com.sun.jdi.VirtualMachine;
import com.sun.jdi.event.ExceptionEvent;
import com.sun.jdi.request.EventRequest;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Tells the exceptions that will end the program from those that something handles, and words them. */
final class Failures {
    private static final String REPORT = "org.monkeyc.runtime.Report";

    private final VirtualMachine vm;
    private final SourceMap map;
    private final EventRequest request;

    /** Each {@code finally} on its way throws an exception again. */
    private @Nullable ObjectReference latest;

    Failures(VirtualMachine vm, SourceMap map) {
        this.vm = vm;
        this.map = map;
        // To the JVM, an exception is caught if the game loop has a finally.
        request = vm.eventRequestManager().createExceptionRequest(null, true, true);
        request.setSuspendPolicy(EventRequest.SUSPEND_EVENT_THREAD);
        request.enable();
    }

    /** Whether it is about to leave a frame of Monkey code for no Catch of the program's. */
    boolean isFatal(ExceptionEvent event) throws IncompatibleThreadStateException {
        Location handler = event.catchLocation();
        if (event.exception().equals(latest) || (handler != null && map.originOf(handler.declaringType()) != null)) {
            return false;
        }
        for (StackFrame frame : Frames.innermost(event.thread())) {
            if (handler != null && frame.location().method().equals(handler.method())) {
                return false;
            }
            if (map.isMonkey(frame.location())) {
                latest = event.exception();
                return true;
            }
        }
        return false;
    }

    /** The cause in the runtime's own words, for which the stopped thread runs its report. */
    String describe(ExceptionEvent event) throws IncompatibleThreadStateException {
        String type = event.exception().referenceType().name();
        // There is no room to run anything after these.
        if (type.equals(StackOverflowError.class.getName())) {
            return "stack overflow";
        }
        if (type.equals(OutOfMemoryError.class.getName())) {
            return "out of memory";
        }
        request.disable();
        try {
            return causeOf(event.thread(), event.exception());
        } catch (InvocationException | InvalidTypeException | ClassNotLoadedException e) {
            return map.nameOfType(type);
        } finally {
            request.enable();
        }
    }

    private String causeOf(ThreadReference thread, ObjectReference failure)
            throws InvocationException, InvalidTypeException, ClassNotLoadedException,
                    IncompatibleThreadStateException {
        Value loader = vm.classesByName("org.monkeyc.runtime.Launcher").get(0).classLoader();
        ClassType classes = (ClassType) vm.classesByName("java.lang.Class").get(0);
        Value found = classes.invokeMethod(
                thread,
                classes.concreteMethodByName(
                        "forName", "(Ljava/lang/String;ZLjava/lang/ClassLoader;)Ljava/lang/Class;"),
                List.of(vm.mirrorOf(REPORT), vm.mirrorOf(true), loader),
                ClassType.INVOKE_SINGLE_THREADED);
        ClassType report = (ClassType) ((ClassObjectReference) found).reflectedType();
        ObjectReference made = report.newInstance(
                thread,
                report.concreteMethodByName("<init>", "(Ljava/lang/Throwable;Ljava/lang/ClassLoader;)V"),
                List.of(failure, loader),
                ClassType.INVOKE_SINGLE_THREADED);
        Value text = made.invokeMethod(
                thread, report.methodsByName("cause").get(0), List.of(), ClassType.INVOKE_SINGLE_THREADED);
        return ((StringReference) text).value();
    }
}
