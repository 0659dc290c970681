package org.monkeyc.tools.web;

import java.util.HashMap;
import java.util.Map;
import org.monkeyc.tools.web.page.Checks;
import org.teavm.model.ElementModifier;
import org.teavm.model.Instruction;
import org.teavm.model.MethodHolder;
import org.teavm.model.MethodReference;
import org.teavm.model.Variable;
import org.teavm.model.instructions.BinaryInstruction;
import org.teavm.model.instructions.BinaryOperation;
import org.teavm.model.instructions.ConstructArrayInstruction;
import org.teavm.model.instructions.IntegerConstantInstruction;
import org.teavm.model.instructions.InvokeInstruction;
import org.teavm.model.instructions.MonitorEnterInstruction;
import org.teavm.model.instructions.MonitorExitInstruction;
import org.teavm.model.instructions.NegateInstruction;
import org.teavm.model.instructions.NumericOperandType;

/** Rewrites the instructions that TeaVM does not translate as the JVM's specification has them. */
final class JvmRules {
    private final Map<Variable, Integer> constants = new HashMap<>();

    private JvmRules() {}

    static void apply(MethodHolder method) {
        // A page has one thread, and TeaVM's locks would make a coroutine of every caller.
        method.getModifiers().remove(ElementModifier.SYNCHRONIZED);
        if (method.getProgram() != null) {
            Code.instructionsOf(method.getProgram()).forEach(new JvmRules()::rewrite);
        }
    }

    private void rewrite(Instruction instruction) {
        if (instruction instanceof IntegerConstantInstruction constant) {
            constants.put(constant.getReceiver(), constant.getConstant());
        } else if (instruction instanceof BinaryInstruction binary) {
            rewriteDivision(binary);
        } else if (instruction instanceof NegateInstruction negation) {
            rewriteNegation(negation);
        } else if (instruction instanceof ConstructArrayInstruction creation
                && constants.getOrDefault(creation.getSize(), -1) < 0) {
            MethodReference check = new MethodReference(Checks.class, "arrayLength", int.class, void.class);
            Code.insertBefore(creation, Code.call(check, creation.getSize()));
        } else if (instruction instanceof MonitorEnterInstruction || instruction instanceof MonitorExitInstruction) {
            instruction.delete();
        }
    }

    /** TeaVM takes a division to have no effect, and so drops it or moves it ahead of its guard. */
    private void rewriteDivision(BinaryInstruction binary) {
        Class<?> type =
                switch (binary.getOperandType()) {
                    case INT -> int.class;
                    case LONG -> long.class;
                    case FLOAT -> float.class;
                    case DOUBLE -> double.class;
                };
        boolean isWhole = type == int.class || type == long.class;
        boolean isRemainder = binary.getOperation() == BinaryOperation.MODULO;
        boolean cannotFail = constants.getOrDefault(binary.getSecondOperand(), 0) > 0;
        if (!cannotFail && (isRemainder || (isWhole && binary.getOperation() == BinaryOperation.DIVIDE))) {
            InvokeInstruction call = Code.call(
                    new MethodReference(Checks.class, isRemainder ? "remainder" : "divide", type, type, type),
                    binary.getFirstOperand(),
                    binary.getSecondOperand());
            call.setReceiver(binary.getReceiver());
            Code.replace(binary, call);
        }
    }

    /** TeaVM subtracts from zero, which never gives a negative zero. */
    private static void rewriteNegation(NegateInstruction negation) {
        NumericOperandType type = negation.getOperandType();
        if (type == NumericOperandType.FLOAT || type == NumericOperandType.DOUBLE) {
            BinaryInstruction difference = new BinaryInstruction(BinaryOperation.SUBTRACT, type);
            difference.setFirstOperand(
                    type == NumericOperandType.FLOAT
                            ? Code.constantBefore(negation, -0f)
                            : Code.constantBefore(negation, -0d));
            difference.setSecondOperand(negation.getOperand());
            difference.setReceiver(negation.getReceiver());
            Code.replace(negation, difference);
        }
    }
}
