package org.monkeyc.tools.web;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.teavm.model.BasicBlock;
import org.teavm.model.Instruction;
import org.teavm.model.Program;
import org.teavm.model.Variable;
import org.teavm.model.instructions.BinaryInstruction;
import org.teavm.model.instructions.BinaryOperation;
import org.teavm.model.instructions.BranchingInstruction;
import org.teavm.model.instructions.JumpInstruction;
import org.teavm.model.instructions.SwitchInstruction;

/** Mends the branches of a method that TeaVM has optimised. */
final class Branches {
    private Branches() {}

    /** TeaVM drops a switch that leads only to its default, and with it the code that gives its value. */
    static void replaceIdleSwitches(Program program) {
        for (BasicBlock block : program.getBasicBlocks()) {
            if (block.getLastInstruction() instanceof SwitchInstruction choice
                    && choice.getEntries().stream().allMatch(entry -> entry.getTarget() == choice.getDefaultTarget())) {
                JumpInstruction jump = new JumpInstruction();
                jump.setTarget(choice.getDefaultTarget());
                Code.replace(choice, jump);
            }
        }
    }

    /** A comparison is one instruction only straight before its branch. One that two branches share becomes a call. */
    static void repeatComparisons(Program program) {
        List<Instruction> instructions = Code.instructionsOf(program);
        Map<Variable, BinaryInstruction> comparisons = new HashMap<>();
        for (Instruction instruction : instructions) {
            if (instruction instanceof BinaryInstruction binary
                    && (binary.getOperation() == BinaryOperation.COMPARE_LESS
                            || binary.getOperation() == BinaryOperation.COMPARE_GREATER)) {
                comparisons.put(binary.getReceiver(), binary);
            }
        }
        for (Instruction instruction : instructions) {
            if (instruction instanceof BranchingInstruction branch && comparisons.containsKey(branch.getOperand())) {
                BinaryInstruction shared = Objects.requireNonNull(comparisons.get(branch.getOperand()));
                BinaryInstruction own = new BinaryInstruction(shared.getOperation(), shared.getOperandType());
                own.setFirstOperand(shared.getFirstOperand());
                own.setSecondOperand(shared.getSecondOperand());
                own.setReceiver(program.createVariable());
                Code.insertBefore(branch, own);
                branch.setOperand(own.getReceiver());
            }
        }
    }
}
