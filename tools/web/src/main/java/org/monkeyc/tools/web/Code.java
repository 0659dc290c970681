package org.monkeyc.tools.web;

import java.util.ArrayList;
import java.util.List;
import org.teavm.model.Instruction;
import org.teavm.model.MethodReference;
import org.teavm.model.Program;
import org.teavm.model.Variable;
import org.teavm.model.instructions.DoubleConstantInstruction;
import org.teavm.model.instructions.FloatConstantInstruction;
import org.teavm.model.instructions.IntegerConstantInstruction;
import org.teavm.model.instructions.InvocationType;
import org.teavm.model.instructions.InvokeInstruction;
import org.teavm.model.instructions.StringConstantInstruction;

/** Small steps in editing TeaVM's form of a method. */
final class Code {
    private Code() {}

    /** All of them, in a list that edits do not disturb. */
    static List<Instruction> instructionsOf(Program program) {
        List<Instruction> all = new ArrayList<>();
        program.getBasicBlocks().forEach(block -> block.forEach(all::add));
        return all;
    }

    /** A call of a static method. */
    static InvokeInstruction call(MethodReference method, Variable... arguments) {
        InvokeInstruction call = new InvokeInstruction();
        call.setType(InvocationType.SPECIAL);
        call.setMethod(method);
        call.setArguments(arguments);
        return call;
    }

    static void insertBefore(Instruction next, Instruction added) {
        added.setLocation(next.getLocation());
        next.insertPrevious(added);
    }

    static void replace(Instruction old, Instruction replacement) {
        insertBefore(old, replacement);
        old.delete();
    }

    /** Puts a constant before an instruction, and gives its variable. */
    static Variable constantBefore(Instruction next, Object value) {
        Variable result = next.getProgram().createVariable();
        if (value instanceof Integer number) {
            IntegerConstantInstruction constant = new IntegerConstantInstruction();
            constant.setConstant(number);
            constant.setReceiver(result);
            insertBefore(next, constant);
        } else if (value instanceof Float number) {
            FloatConstantInstruction constant = new FloatConstantInstruction();
            constant.setConstant(number);
            constant.setReceiver(result);
            insertBefore(next, constant);
        } else if (value instanceof Double number) {
            DoubleConstantInstruction constant = new DoubleConstantInstruction();
            constant.setConstant(number);
            constant.setReceiver(result);
            insertBefore(next, constant);
        } else {
            StringConstantInstruction constant = new StringConstantInstruction();
            constant.setConstant((String) value);
            constant.setReceiver(result);
            insertBefore(next, constant);
        }
        return result;
    }
}
