package org.monkeyc.jvm.code;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.monkeyc.ir.Function;
import org.monkeyc.ir.Intrinsic;
import org.monkeyc.ir.Local;
import org.monkeyc.ir.Primitive;
import org.monkeyc.ir.Stmt;
import org.monkeyc.ir.Type;
import org.monkeyc.jvm.names.MemberNames;
import org.objectweb.asm.Opcodes;

/** The method being written: its locals, and the parts of the generator, which call each other through it. */
final class MethodWriter {
    /** In bytes: the default of HotSpot's {@code FreqInlineSize}. */
    private static final int LARGEST_INLINED = 325;

    final Instructions code;
    final Frames frames;
    final ProgramFacts program;
    final SharedConstants constants;
    final Function function;
    final StatementCode statements;
    final ValueCode values;
    final ConditionCode conditions;
    final CallCode calls;
    final JavaConversionCode boundary;

    /** The latest local in each slot. A method has few, and to hash one for the first time calls into the JVM. */
    private @Nullable Local[] slots = new Local[8];

    private final InlinedLines inlinedLines;
    private int statementLine;

    MethodWriter(
            Instructions code,
            ProgramFacts program,
            SharedConstants constants,
            InlinedLines inlinedLines,
            Function function) {
        this.code = code;
        this.frames = code.frames();
        this.program = program;
        this.constants = constants;
        this.inlinedLines = inlinedLines;
        this.function = function;
        this.statements = new StatementCode(this);
        this.values = new ValueCode(this);
        this.conditions = new ConditionCode(this);
        this.calls = new CallCode(this);
        this.boundary = new JavaConversionCode(this);
    }

    void write(List<Local> parameters, Stmt.Block block) {
        for (int i = 0; i < parameters.size(); i++) {
            boolean isUnmade = i == 0 && function.kind() == Function.Kind.CONSTRUCTOR;
            Local parameter = parameters.get(i);
            bind(parameter, frames.addLocal(isUnmade ? Opcodes.UNINITIALIZED_THIS : frameType(parameter.type())));
        }
        for (int i = program.members().markersOf(function); i > 0; i--) {
            frames.addLocal(MemberNames.MARKER);
        }
        frames.endParameters();
        statements.writeAll(block.statements());
        if (function.result() == Primitive.VOID) {
            code.op(Opcodes.RETURN);
        } else {
            // Reachable only in the verifier's eyes: after the call of a piece that never comes back.
            code.op(Opcodes.ACONST_NULL);
            code.op(Opcodes.ATHROW);
        }
        if (function.intrinsic() == Intrinsic.OUT_OF_LINE) {
            padBeyondInlining();
        }
        code.end();
    }

    /** Only the JDK's own classes can ask HotSpot not to inline a method. Code that never runs has the same effect. */
    private void padBeyondInlining() {
        code.loopHead();
        while (code.instructions() < LARGEST_INLINED) {
            code.op(Opcodes.NOP);
        }
        code.op(Opcodes.ACONST_NULL);
        code.op(Opcodes.ATHROW);
    }

    /** Starts the life of a local, whose value is at the top of the stack. */
    void declare(Local local) {
        if (code.isReachable()) {
            // The store may carry a frame, in which the local does not yet exist.
            code.local(Opcodes.ISTORE + JvmKinds.of(local.type()), frames.nextSlot());
            bind(local, frames.addLocal(frameType(local.type())));
        }
    }

    int slotOf(Local local) {
        for (int slot = Math.min(frames.nextSlot(), slots.length) - 1; slot >= 0; slot--) {
            if (slots[slot] == local) {
                return slot;
            }
        }
        throw new IllegalStateException("'" + local + "' is not declared in " + function);
    }

    Object frameType(Type type) {
        return JvmKinds.frameType(type, program.classes());
    }

    String nameOf(Type type) {
        return program.classes().of(type);
    }

    int statementLine() {
        return statementLine;
    }

    void startStatement(int line) {
        statementLine = line == 0 ? statementLine : line;
        code.line(inlinedLines.numberOf(line));
    }

    /** Makes the next instruction answer for a line; 0 means that of the statement. */
    void blame(int line) {
        code.line(inlinedLines.numberOf(line == 0 ? statementLine : line));
    }

    private void bind(Local local, int slot) {
        if (slot >= slots.length) {
            slots = Arrays.copyOf(slots, 2 * slot);
        }
        slots[slot] = local;
        if (!local.isTemporary()) {
            frames.name(slot, MemberNames.legal(local.name()), program.classes().descriptor(local.type()));
        }
    }
}
