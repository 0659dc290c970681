package org.monkeyc.tools.editor.dap;

import com.sun.jdi.AbsentInformationException;
import com.sun.jdi.Location;
import com.sun.jdi.Method;
import com.sun.jdi.ReferenceType;
import com.sun.jdi.VirtualMachine;
import com.sun.jdi.request.BreakpointRequest;
import com.sun.jdi.request.EventRequest;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.monkeyc.source.SourceFile;

/**
 * Sets breakpoints in classes as the JVM loads them. One line may be in many, because a generic class is compiled once
 * for each list of type arguments.
 */
final class Breakpoints {
    /** The property of a request that holds its file. */
    private static final String FILE = "file";

    private final VirtualMachine vm;
    private final SourceMap map;
    private final Map<SourceFile, Set<Integer>> wanted = new HashMap<>();
    private final List<ReferenceType> loaded = new ArrayList<>();

    Breakpoints(VirtualMachine vm, SourceMap map) {
        this.vm = vm;
        this.map = map;
    }

    /** Whether it is the stop that every call of DebugStop makes. */
    static boolean isDebugStop(EventRequest request) {
        return request.getProperty(FILE) == null;
    }

    /** Replaces those that the file has. */
    void set(SourceFile file, Set<Integer> lines) {
        wanted.put(file, lines);
        vm.eventRequestManager()
                .deleteEventRequests(vm.eventRequestManager().breakpointRequests().stream()
                        .filter(request -> file.equals(request.getProperty(FILE)))
                        .toList());
        for (ReferenceType type : loaded) {
            SourceMap.Origin origin = map.originOf(type);
            if (origin != null && origin.file().equals(file)) {
                place(type, file);
            }
        }
    }

    void noteLoaded(ReferenceType type) {
        SourceMap.Origin origin = map.originOf(type);
        if (origin == null) {
            return;
        }
        loaded.add(type);
        place(type, origin.file());
        if (origin.file().isBuiltIn()) {
            type.methodsByName("DebugStop")
                    .forEach(method -> request(method.location()).enable());
        }
    }

    private void place(ReferenceType type, SourceFile file) {
        for (int line : wanted.getOrDefault(file, Set.of())) {
            // A statement may come back to its line, and should stop only once.
            Set<Method> done = new HashSet<>();
            for (Location place : placesOf(type, line)) {
                if (done.add(place.method())) {
                    BreakpointRequest request = request(place);
                    request.putProperty(FILE, file);
                    request.enable();
                }
            }
        }
    }

    private static List<Location> placesOf(ReferenceType type, int line) {
        try {
            return type.locationsOfLine(line);
        } catch (AbsentInformationException e) {
            return List.of();
        }
    }

    private BreakpointRequest request(Location place) {
        BreakpointRequest request = vm.eventRequestManager().createBreakpointRequest(place);
        request.setSuspendPolicy(EventRequest.SUSPEND_EVENT_THREAD);
        return request;
    }
}
