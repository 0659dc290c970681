package org.monkeyc.jvm.code;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/**
 * Follows the types of one method's locals and operands, and writes its stack map frames and local variable table.
 *
 * <p>The IR is typed and structured, so the frame at any place is just the locals in scope and the operands that wait
 * there. No data-flow analysis is needed. Types are in the form that {@link MethodVisitor#visitFrame} takes.
 */
final class Frames {
    /** Instruction sequences that do not branch use up to this many slots without saying so. */
    private static final int SCRATCH_SLOTS = 4;

    private final MethodVisitor out;
    private final List<Object> locals = new ArrayList<>();
    private final List<Object> stack = new ArrayList<>();
    private final List<Variable> variables = new ArrayList<>();
    private Object[] lastLocals = {};
    private int localSlots;
    private int stackSlots;
    private int maxLocals;
    private int maxStack;

    private record Variable(String name, String descriptor, Label start, int slot) {}

    Frames(MethodVisitor out) {
        this.out = out;
    }

    int nextSlot() {
        return localSlots;
    }

    /** Gives the slot of a new local. */
    int addLocal(Object type) {
        int slot = localSlots;
        locals.add(type);
        localSlots += slotsOf(type);
        maxLocals = Math.max(maxLocals, localSlots);
        return slot;
    }

    /** Shows a local to debuggers, from here to the end of its scope. */
    void name(int slot, String name, String descriptor) {
        variables.add(new Variable(name, descriptor, here(), slot));
    }

    /** Says that the locals so far are the parameters, which the JVM takes as the first frame. */
    void endParameters() {
        lastLocals = locals.toArray();
    }

    void initialiseReceiver(String type) {
        locals.set(0, type);
    }

    int openScope() {
        return locals.size();
    }

    void closeScope(int scope) {
        while (locals.size() > scope) {
            localSlots -= slotsOf(locals.remove(locals.size() - 1));
        }
        int first = variables.size();
        while (first > 0 && variables.get(first - 1).slot() >= localSlots) {
            first--;
        }
        if (first < variables.size()) {
            Label end = here();
            List<Variable> ended = variables.subList(first, variables.size());
            for (Variable variable : ended) {
                out.visitLocalVariable(
                        variable.name(), variable.descriptor(), null, variable.start(), end, variable.slot());
            }
            ended.clear();
        }
    }

    int height() {
        return stack.size();
    }

    void push(Object type) {
        stack.add(type);
        stackSlots += slotsOf(type);
        maxStack = Math.max(maxStack, stackSlots);
    }

    /** Forgets the operands above a height, which an instruction has taken. */
    void cut(int height) {
        while (stack.size() > height) {
            stackSlots -= slotsOf(stack.remove(stack.size() - 1));
        }
    }

    void replaceTop(Object type) {
        cut(stack.size() - 1);
        push(type);
    }

    Object[] operands() {
        return stack.toArray();
    }

    /** Writes a frame for the next instruction, in the shortest form. */
    void write(Object[] operands) {
        Object[] now = locals.toArray();
        int shared = Math.min(now.length, lastLocals.length);
        int added = now.length - lastLocals.length;
        boolean agrees = Arrays.equals(now, 0, shared, lastLocals, 0, shared);
        if (agrees && added == 0 && operands.length <= 1) {
            out.visitFrame(operands.length == 0 ? Opcodes.F_SAME : Opcodes.F_SAME1, 0, null, operands.length, operands);
        } else if (!agrees || operands.length > 0 || Math.abs(added) > 3) {
            out.visitFrame(Opcodes.F_FULL, now.length, now, operands.length, operands);
        } else if (added > 0) {
            out.visitFrame(Opcodes.F_APPEND, added, Arrays.copyOfRange(now, shared, now.length), 0, null);
        } else {
            out.visitFrame(Opcodes.F_CHOP, -added, null, 0, null);
        }
        lastLocals = now;
    }

    void end() {
        closeScope(0);
        out.visitMaxs(maxStack + SCRATCH_SLOTS, maxLocals);
    }

    Label here() {
        Label label = new Label();
        out.visitLabel(label);
        return label;
    }

    private static int slotsOf(Object type) {
        return Opcodes.LONG.equals(type) || Opcodes.DOUBLE.equals(type) ? 2 : 1;
    }
}
