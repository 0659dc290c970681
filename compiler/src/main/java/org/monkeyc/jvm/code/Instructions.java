package org.monkeyc.jvm.code;

import java.util.Arrays;
import java.util.Map;
import java.util.SortedMap;
import org.jspecify.annotations.Nullable;
import org.monkeyc.jvm.classfile.JavaMember;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/** Writes one method's instructions in their shortest forms, with their lines, and drops those that nothing reaches. */
final class Instructions {
    static final int LAST_LINE = 0xFFFF;

    private final MethodVisitor out;
    private final Frames frames;
    private final int lineOffset;
    private boolean isReachable = true;
    private int instructions;
    private int wantedLine;
    private int writtenLine;

    /** Several targets may share a place, which has one frame; so that waits for the next instruction. */
    private Object @Nullable [] waitingOperands;

    Instructions(MethodVisitor out, int lineOffset) {
        this.out = out;
        this.frames = new Frames(out);
        this.lineOffset = lineOffset;
        out.visitCode();
    }

    Frames frames() {
        return frames;
    }

    boolean isReachable() {
        return isReachable;
    }

    int instructions() {
        return instructions;
    }

    /** Sets the source line of what follows. 0 changes nothing, and a negative line hides the frame from traces. */
    void line(int line) {
        if (line != 0) {
            int stored = line - lineOffset;
            wantedLine = stored > 0 && stored <= LAST_LINE ? stored : 0;
        }
    }

    void op(int opcode) {
        if (begin()) {
            out.visitInsn(opcode);
            isReachable = opcode != Opcodes.ATHROW && (opcode < Opcodes.IRETURN || opcode > Opcodes.RETURN);
        }
    }

    void op(int opcode, String type) {
        if (begin()) {
            out.visitTypeInsn(opcode, type);
        }
    }

    void op(int opcode, int operand) {
        if (begin()) {
            out.visitIntInsn(opcode, operand);
        }
    }

    void local(int opcode, int slot) {
        if (begin()) {
            out.visitVarInsn(opcode, slot);
        }
    }

    void increment(int slot, int amount) {
        if (begin()) {
            out.visitIincInsn(slot, amount);
        }
    }

    void field(int opcode, JavaMember field) {
        if (begin()) {
            out.visitFieldInsn(opcode, field.owner(), field.name(), field.descriptor());
        }
    }

    void invoke(int opcode, JavaMember method) {
        if (begin()) {
            out.visitMethodInsn(opcode, method.owner(), method.name(), method.descriptor(), method.inInterface());
        }
    }

    void invoke(int opcode, String owner, String name, String descriptor) {
        if (begin()) {
            out.visitMethodInsn(opcode, owner, name, descriptor, false);
        }
    }

    /** Calls a static function, or a method virtually. */
    void call(JavaMember method) {
        int virtual = method.inInterface() ? Opcodes.INVOKEINTERFACE : Opcodes.INVOKEVIRTUAL;
        invoke(method.isStatic() ? Opcodes.INVOKESTATIC : virtual, method);
    }

    /** Leaves two references to a new object that awaits its constructor. */
    void allocate(String type) {
        Label place = frames.here();
        op(Opcodes.NEW, type);
        op(Opcodes.DUP);
        frames.push(place);
        frames.push(place);
    }

    void constant(int value) {
        if (value >= -1 && value <= 5) {
            op(Opcodes.ICONST_0 + value);
        } else if (value == (byte) value) {
            op(Opcodes.BIPUSH, value);
        } else if (value == (short) value) {
            op(Opcodes.SIPUSH, value);
        } else if (begin()) {
            out.visitLdcInsn(value);
        }
    }

    /** Pushes null, a boxed primitive, or a string that fits in the constant pool. */
    void constant(@Nullable Object value) {
        if (value instanceof Integer number) {
            constant(number.intValue());
        } else if (value instanceof Boolean truth) {
            constant(truth ? 1 : 0);
        } else if (value == null) {
            op(Opcodes.ACONST_NULL);
        } else if (value.equals(0f) || value.equals(1f) || value.equals(2f)) {
            op(Opcodes.FCONST_0 + ((Float) value).intValue());
        } else if (value.equals(0L) || value.equals(1L)) {
            op(Opcodes.LCONST_0 + ((Long) value).intValue());
        } else if (value.equals(0d) || value.equals(1d)) {
            op(Opcodes.DCONST_0 + ((Double) value).intValue());
        } else if (begin()) {
            out.visitLdcInsn(value);
        }
    }

    void jump(int opcode, JumpTarget target) {
        if (begin()) {
            out.visitJumpInsn(opcode, target.use());
            isReachable = opcode != Opcodes.GOTO;
        }
    }

    /** Jumps on the int at the top of the stack, through a table where the keys are dense. */
    void select(SortedMap<Integer, JumpTarget> targets, JumpTarget otherwise) {
        if (!begin()) {
            return;
        }
        int[] keys = new int[targets.size()];
        Label[] labels = new Label[keys.length];
        int count = 0;
        for (Map.Entry<Integer, JumpTarget> entry : targets.entrySet()) {
            keys[count] = entry.getKey();
            labels[count++] = entry.getValue().use();
        }
        long range = count == 0 ? Long.MAX_VALUE : (long) keys[count - 1] - keys[0] + 1;
        if (range <= 3L * count) {
            Label[] table = new Label[(int) range];
            Arrays.fill(table, otherwise.label());
            for (int i = 0; i < count; i++) {
                table[keys[i] - keys[0]] = labels[i];
            }
            out.visitTableSwitchInsn(keys[0], keys[count - 1], otherwise.use(), table);
        } else {
            out.visitLookupSwitchInsn(otherwise.use(), keys, labels);
        }
        isReachable = false;
    }

    /** Places a target, all of whose jumps have been written. */
    void place(JumpTarget target) {
        if (target.isUsed()) {
            out.visitLabel(target.label());
            waitingOperands = frames.operands();
            isReachable = true;
        }
    }

    /** Places a target for jumps that are still to come. */
    JumpTarget loopHead() {
        JumpTarget head = new JumpTarget();
        head.use();
        place(head);
        return head;
    }

    /** The JVM tries handlers in the order of these calls. */
    void protect(Label start, Label end, JumpTarget handler, String type) {
        out.visitTryCatchBlock(start, end, handler.use(), type);
    }

    void end() {
        frames.end();
        out.visitEnd();
    }

    private boolean begin() {
        if (!isReachable) {
            return false;
        }
        if (waitingOperands != null) {
            frames.write(waitingOperands);
            waitingOperands = null;
        }
        if (wantedLine != writtenLine) {
            out.visitLineNumber(wantedLine, frames.here());
            writtenLine = wantedLine;
        }
        instructions++;
        return true;
    }
}
