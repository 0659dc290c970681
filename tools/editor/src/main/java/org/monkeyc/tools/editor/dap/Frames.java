package org.monkeyc.tools.editor.dap;

import com.sun.jdi.AbsentInformationException;
import com.sun.jdi.Field;
import com.sun.jdi.IncompatibleThreadStateException;
import com.sun.jdi.LocalVariable;
import com.sun.jdi.Location;
import com.sun.jdi.ObjectReference;
import com.sun.jdi.ReferenceType;
import com.sun.jdi.StackFrame;
import com.sun.jdi.ThreadReference;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.eclipse.lsp4j.debug.Scope;
import org.eclipse.lsp4j.debug.ScopePresentationHint;
import org.eclipse.lsp4j.debug.Variable;
import org.jspecify.annotations.Nullable;
import org.monkeyc.runtime.SourceNames;
import org.monkeyc.source.SourceFile;

/** The Monkey frames of a stopped thread, and what is in scope in each. */
final class Frames {
    /** Endless recursion leaves millions of frames, and the JVM is slow to give any of so many. */
    private static final int DEEPEST_WHOLE_STACK = 5000;

    private static final int FRAMES_OF_DEEPER_STACK = 10;

    /** Holds the locals of a function that was too large for the JVM, and had to be split. */
    private static final String SHARED_LOCALS = "shared locals";

    private static final String SELF = "Self";
    private static final Pattern PATH_PART = Pattern.compile("\\w+|\\[(?:\"[^\"]*\"|[^\\]]*)\\]");

    private final SourceMap map;
    private final Variables variables;
    private final Map<Integer, StackFrame> frames = new HashMap<>();

    /** A frame keeps its number for the whole of a stop, and no later frame gets it. */
    private int firstNumber = 1;

    Frames(SourceMap map, Variables variables) {
        this.map = map;
        this.variables = variables;
    }

    static List<StackFrame> innermost(ThreadReference thread) throws IncompatibleThreadStateException {
        int count = thread.frameCount();
        return thread.frames(0, count <= DEEPEST_WHOLE_STACK ? count : FRAMES_OF_DEEPER_STACK);
    }

    void forget() {
        firstNumber += frames.size();
        frames.clear();
        variables.forget();
    }

    List<org.eclipse.lsp4j.debug.StackFrame> trace(ThreadReference thread) throws IncompatibleThreadStateException {
        List<org.eclipse.lsp4j.debug.StackFrame> trace = new ArrayList<>();
        for (StackFrame frame : innermost(thread)) {
            Location place = frame.location();
            if (isShown(place)) {
                frames.put(firstNumber + trace.size(), frame);
                var shown = new org.eclipse.lsp4j.debug.StackFrame();
                shown.setId(firstNumber + trace.size());
                shown.setName(map.nameOf(place));
                shown.setSource(map.describe(originOf(place.declaringType()).file()));
                shown.setLine(place.lineNumber());
                shown.setColumn(1);
                trace.add(shown);
            }
        }
        return trace;
    }

    /** As in the report of an error, the internal parts of standard modules are left out. */
    private boolean isShown(Location place) {
        return map.isUsers(place)
                || (map.isMonkey(place)
                        && !originOf(place.declaringType()).file().isInternal()
                        && !map.nameOf(place).equals("DebugStop"));
    }

    List<Scope> scopes(int number) {
        StackFrame frame = frame(number);
        Scope locals = scope("Locals", variables.group(() -> locals(frame)));
        locals.setPresentationHint(ScopePresentationHint.LOCALS);
        return List.of(locals, scope("Globals", variables.group(() -> globals(frame))));
    }

    /** Follows a path such as {@code ship.guns[2].heat}, and runs none of the program's code. */
    Variable evaluate(int number, String expression) {
        List<String> parts =
                PATH_PART.matcher(expression).results().map(MatchResult::group).toList();
        if (parts.isEmpty() || !String.join(".", parts).replace(".[", "[").equals(expression.strip())) {
            throw Adapter.refusal("only a variable can be shown, or a path such as ship.guns[2].heat");
        }
        Variable found = null;
        String path = "";
        for (String part : parts) {
            path += path.isEmpty() ? part : "." + part;
            // Until something is found, the path may be that of a class's Global.
            found = found == null ? lookUp(frame(number), path) : variables.member(found.getVariablesReference(), part);
            if (found == null && !path.equals(part)) {
                break;
            }
        }
        if (found == null) {
            throw Adapter.refusal("there is no variable " + expression.strip() + " here");
        }
        return found;
    }

    private @Nullable Variable lookUp(StackFrame frame, String name) {
        List<Variable> locals = locals(frame);
        Variable found = named(locals, name.equalsIgnoreCase(SELF) ? SELF : name);
        Variable self = named(locals, SELF);
        if (found == null && self != null) {
            found = variables.member(self.getVariablesReference(), name);
        }
        if (found != null) {
            return found;
        }
        List<Variable> globals = globals(frame);
        found = named(globals, originOf(frame.location().declaringType()).name() + "." + name);
        return found != null ? found : named(globals, name);
    }

    private static @Nullable Variable named(List<Variable> candidates, String name) {
        return candidates.stream()
                .filter(candidate -> candidate.getName().equals(name))
                .findFirst()
                .orElse(null);
    }

    private List<Variable> locals(StackFrame frame) {
        List<Variable> shown = new ArrayList<>();
        for (LocalVariable local : visibleIn(frame)) {
            if (local.name().equals(SHARED_LOCALS) && frame.getValue(local) instanceof ObjectReference holder) {
                shown.addAll(variables.fields(holder, false));
            } else if (Variables.isDeclared(local.name())) {
                shown.add(variables.describe(local.name(), local.typeName(), frame.getValue(local)));
            }
        }
        return shown;
    }

    private static List<LocalVariable> visibleIn(StackFrame frame) {
        try {
            return frame.visibleVariables();
        } catch (AbsentInformationException e) {
            return List.of();
        }
    }

    /** Those of the frame's own file come first. A class that is not loaded has had no Global read or set. */
    private List<Variable> globals(StackFrame frame) {
        SourceFile here = originOf(frame.location().declaringType()).file();
        List<ReferenceType> types = frame.virtualMachine().allClasses().stream()
                .filter(type -> map.isUsers(type) && type.isPrepared())
                .sorted(Comparator.comparing(
                                (ReferenceType type) -> !originOf(type).file().equals(here))
                        .thenComparing(type -> originOf(type).name()))
                .toList();
        List<Variable> shown = new ArrayList<>();
        for (ReferenceType type : types) {
            for (Field field : type.fields()) {
                if (field.isStatic()
                        && !field.isSynthetic()
                        && Variables.isDeclared(SourceNames.member(field.name()))) {
                    String name = SourceMap.qualified(originOf(type).name(), field.name());
                    shown.add(variables.describe(name, field.typeName(), type.getValue(field)));
                }
            }
        }
        return shown;
    }

    private StackFrame frame(int number) {
        StackFrame frame = frames.get(number);
        if (frame == null) {
            throw Adapter.refusal("the program is not stopped in that frame");
        }
        return frame;
    }

    private SourceMap.Origin originOf(ReferenceType generated) {
        return Objects.requireNonNull(map.originOf(generated));
    }

    private static Scope scope(String name, int reference) {
        Scope scope = new Scope();
        scope.setName(name);
        scope.setVariablesReference(reference);
        return scope;
    }
}
