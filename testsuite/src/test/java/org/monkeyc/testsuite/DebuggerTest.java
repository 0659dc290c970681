package org.monkeyc.testsuite;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.jdi.AbsentInformationException;
import com.sun.jdi.Bootstrap;
import com.sun.jdi.IncompatibleThreadStateException;
import com.sun.jdi.LocalVariable;
import com.sun.jdi.Location;
import com.sun.jdi.StackFrame;
import com.sun.jdi.VirtualMachine;
import com.sun.jdi.connect.Connector;
import com.sun.jdi.connect.LaunchingConnector;
import com.sun.jdi.event.BreakpointEvent;
import com.sun.jdi.event.ClassPrepareEvent;
import com.sun.jdi.event.Event;
import com.sun.jdi.event.EventSet;
import com.sun.jdi.request.ClassPrepareRequest;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.monkeyc.testsuite.harness.Monkeyc;

/** Drives a compiled program through the interface that jdb and every Java IDE use. */
class DebuggerTest {
    private static final String SOURCE = """
            Class Ship
                Method Steer(degrees:Float)
                    Local course:="north"
                    For Local turn:=7 To 8
                        Local hidden:=turn*2
                        Print course+hidden
                    Next
                    Local later:=degrees
                    Print later
                End
            End
            Function Main()
                New Ship().Steer 1.5
            End
            """;

    private static final int PATIENCE_MILLIS = 120_000;

    @TempDir
    Path folder;

    /** A class file's own line numbers end at 65,535. */
    @ParameterizedTest
    @ValueSource(ints = {0, 70_000})
    void stopsOnAMonkeyLineAndReadsLocalsByName(int blankLines) throws Exception {
        Path source = Files.writeString(folder.resolve("ship.monkey"), "\n".repeat(blankLines) + SOURCE);
        VirtualMachine vm = launch(Monkeyc.build(source, folder.resolve("ship.jar"), "--config", "debug"));
        try {
            StackFrame frame = runTo(vm, "monkey.Ship", blankLines + 6);
            Map<String, String> locals = new HashMap<>();
            for (LocalVariable variable : frame.visibleVariables()) {
                locals.put(variable.name(), frame.getValue(variable).toString());
            }

            assertThat(frame.location().sourceName()).isEqualTo("ship.monkey");
            assertThat(frame.location().method().name()).isEqualTo("Steer");
            assertThat(locals)
                    .containsOnlyKeys("Self", "degrees", "course", "turn", "hidden")
                    .containsAllEntriesOf(Map.of("degrees", "1.5", "course", "\"north\"", "turn", "7", "hidden", "14"));
        } finally {
            vm.process().destroyForcibly().waitFor();
        }
    }

    private static VirtualMachine launch(Path jar) throws Exception {
        LaunchingConnector connector = Bootstrap.virtualMachineManager().defaultConnector();
        Map<String, Connector.Argument> arguments = connector.defaultArguments();
        Objects.requireNonNull(arguments.get("options")).setValue("-cp \"" + jar + "\"");
        Objects.requireNonNull(arguments.get("main")).setValue("monkey.Main");
        return connector.launch(arguments);
    }

    private static StackFrame runTo(VirtualMachine vm, String className, int line)
            throws InterruptedException, AbsentInformationException, IncompatibleThreadStateException {
        ClassPrepareRequest loading = vm.eventRequestManager().createClassPrepareRequest();
        loading.addClassFilter(className);
        loading.enable();
        while (true) {
            EventSet events = Objects.requireNonNull(vm.eventQueue().remove(PATIENCE_MILLIS), "no event came");
            for (Event event : events) {
                if (event instanceof BreakpointEvent stop) {
                    return stop.thread().frame(0);
                }
                if (event instanceof ClassPrepareEvent loaded) {
                    Location place =
                            loaded.referenceType().locationsOfLine(line).get(0);
                    vm.eventRequestManager().createBreakpointRequest(place).enable();
                }
            }
            events.resume();
        }
    }
}
