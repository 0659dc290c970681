package org.monkeyc.tools.web;

import org.jspecify.annotations.Nullable;
import org.teavm.model.Instruction;
import org.teavm.model.Program;
import org.teavm.model.Variable;
import org.teavm.model.instructions.AssignInstruction;
import org.teavm.model.instructions.BoundCheckInstruction;
import org.teavm.model.instructions.GetElementInstruction;
import org.teavm.model.instructions.GetFieldInstruction;
import org.teavm.model.instructions.InitClassInstruction;
import org.teavm.model.instructions.InvocationType;
import org.teavm.model.instructions.InvokeInstruction;
import org.teavm.model.instructions.NullCheckInstruction;
import org.teavm.model.instructions.PutElementInstruction;
import org.teavm.model.instructions.PutFieldInstruction;
import org.teavm.model.instructions.UnwrapArrayInstruction;
import org.teavm.model.optimization.GlobalValueNumbering;

/**
 * The checks of nulls and indexes. Wasm makes both itself, and far more cheaply, but its traps end the program, and an
 * optimiser drops an access whose value is not used. So each access has a check while the code is optimised, and
 * afterwards loses it if no Java code could catch its exception.
 */
final class AccessChecks {
    private AccessChecks() {}

    /** TeaVM's own pass leaves out checks that are needed, and fails on a division by a known zero. */
    static void addBounds(Program program) {
        for (Instruction instruction : Code.instructionsOf(program)) {
            if (instruction instanceof GetElementInstruction read) {
                read.setIndex(checked(read, read.getArray(), read.getIndex()));
            } else if (instruction instanceof PutElementInstruction write) {
                write.setIndex(checked(write, write.getArray(), write.getIndex()));
            }
        }
    }

    static void leaveToEngine(Program program) {
        for (Instruction instruction : Code.instructionsOf(program)) {
            if (instruction instanceof NullCheckInstruction check && trapsNext(check, check.getReceiver())) {
                drop(check, check.getValue(), check.getReceiver());
            } else if (instruction instanceof BoundCheckInstruction check && trapsNext(check, check.getReceiver())) {
                drop(check, check.getIndex(), check.getReceiver());
            }
        }
        new GlobalValueNumbering(false).optimize(program);
    }

    private static Variable checked(Instruction access, Variable array, Variable index) {
        BoundCheckInstruction check = new BoundCheckInstruction();
        check.setArray(array);
        check.setIndex(index);
        check.setLower(true);
        check.setReceiver(access.getProgram().createVariable());
        Code.insertBefore(access, check);
        return check.getReceiver();
    }

    /** Whether the engine will test the value before anything happens that could be seen. */
    private static boolean trapsNext(Instruction check, Variable value) {
        for (Instruction next = check.getNext(); next != null; next = next.getNext()) {
            if (testedBy(next) == value) {
                return true;
            }
            if (next instanceof InvokeInstruction || next instanceof InitClassInstruction) {
                return false;
            }
        }
        return false;
    }

    private static @Nullable Variable testedBy(Instruction instruction) {
        if (instruction instanceof GetFieldInstruction read) {
            return read.getInstance();
        } else if (instruction instanceof PutFieldInstruction write) {
            return write.getInstance();
        } else if (instruction instanceof UnwrapArrayInstruction unwrap) {
            return unwrap.getArray();
        } else if (instruction instanceof GetElementInstruction read) {
            return read.getIndex();
        } else if (instruction instanceof PutElementInstruction write) {
            return write.getIndex();
        }
        return instruction instanceof InvokeInstruction call && call.getType() == InvocationType.VIRTUAL
                ? call.getInstance()
                : null;
    }

    private static void drop(Instruction check, Variable value, Variable result) {
        AssignInstruction copy = new AssignInstruction();
        copy.setAssignee(value);
        copy.setReceiver(result);
        Code.replace(check, copy);
    }
}
