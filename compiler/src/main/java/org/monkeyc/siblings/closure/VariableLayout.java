package org.monkeyc.siblings.closure;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.monkeyc.ir.ClassDef;
import org.monkeyc.ir.ClassType;
import org.monkeyc.ir.Field;
import org.monkeyc.ir.Local;
import org.monkeyc.ir.Stmt;

/**
 * Where variables live. A global is a static field. A variable that is shared and assigned is a field of a frame: an
 * object made on entry to its block, which closures then capture in its place. Any other stays a local, and closures
 * hold copies of it.
 */
final class VariableLayout {
    /** The variables of one block that live on the heap. */
    record Frame(ClassType type, Local local, List<Field> fields) {}

    private final NestedProgram program;
    private final LocalUsage usage;
    private final Map<Local, Field> fields = new HashMap<>();
    private final List<Field> globals = new ArrayList<>();
    private final IdentityHashMap<Stmt.Block, Frame> framesByBlock = new IdentityHashMap<>();
    private final List<Frame> frames = new ArrayList<>();
    private final Map<NestedFunction, Map<Local, Field>> closureFields = new HashMap<>();

    VariableLayout(NestedProgram program, LocalUsage usage, Captures captures, CaptureMode capture) {
        this.program = program;
        this.usage = usage;
        for (Local global : captures.globals()) {
            globals.add(newField(program.module(), global));
            fields.put(global, globals.get(globals.size() - 1));
        }
        for (NestedFunction routine : program.routines()) {
            Map<Local, Field> held = new LinkedHashMap<>();
            for (Local variable : captures.by(routine)) {
                Local carrier = capture == CaptureMode.SHARE && usage.isAssigned(variable) ? share(variable) : variable;
                held.putIfAbsent(carrier, newField(routine.type(), carrier));
            }
            closureFields.put(routine, held);
        }
        for (Frame frame : frames) {
            program.define(new ClassDef(frame.type(), frame.fields(), List.of()));
        }
    }

    List<Field> globals() {
        return globals;
    }

    /** The static field or the field of a frame that stands for the variable; null if it stays a local. */
    @Nullable
    Field fieldOf(Local variable) {
        return fields.get(variable);
    }

    @Nullable
    Frame frameOf(Stmt.Block block) {
        return framesByBlock.get(block);
    }

    /** The local that holds the frame of a variable that lives in one. */
    Local frameHolding(Local variable) {
        return Objects.requireNonNull(frameOf(usage.home(variable).block())).local();
    }

    /** The fields of the routine's closure, by the locals that they copy. */
    Map<Local, Field> heldBy(NestedFunction routine) {
        return Objects.requireNonNull(closureFields.get(routine));
    }

    private Local share(Local variable) {
        Stmt.Block block = usage.home(variable).block();
        Frame frame = framesByBlock.get(block);
        if (frame == null) {
            ClassType type = program.newClass(ClassType.Kind.CLASS, "frame", ClassType.OBJECT);
            frame = new Frame(type, new Local("shared", type), new ArrayList<>());
            framesByBlock.put(block, frame);
            frames.add(frame);
        }
        if (!fields.containsKey(variable)) {
            Field field = newField(frame.type(), variable);
            frame.fields().add(field);
            fields.put(variable, field);
        }
        return frame.local();
    }

    private Field newField(ClassType owner, Local local) {
        String name = local.isTemporary() ? "hidden" : local.name();
        return new Field(owner, name, local.type(), owner == program.module(), owner.span(), null);
    }
}
