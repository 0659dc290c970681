package org.monkeyc.jvm.code;

import org.monkeyc.ir.BinaryOp;
import org.monkeyc.ir.Expr;
import org.monkeyc.ir.Primitive;
import org.monkeyc.ir.UnaryOp;
import org.objectweb.asm.Opcodes;

/** Writes conditions as jumps, without making their truth values. */
final class ConditionCode {
    private final MethodWriter body;
    private final Instructions code;

    ConditionCode(MethodWriter body) {
        this.body = body;
        this.code = body.code;
    }

    /** Whether the JVM can compute this only by jumping. */
    static boolean isTest(Expr expr) {
        if (expr instanceof Expr.Binary binary) {
            return binary.op().isComparison() || binary.op() == BinaryOp.AND || binary.op() == BinaryOp.OR;
        }
        return expr instanceof Expr.Unary unary && unary.op() == UnaryOp.NOT;
    }

    /** Jumps if the condition has the value {@code when}, and otherwise goes on. */
    void jumpIf(Expr condition, boolean when, JumpTarget target) {
        int height = body.frames.height();
        if (condition instanceof Expr.Binary binary && binary.op().isComparison()) {
            compare(binary, when, target);
        } else if (condition instanceof Expr.Binary binary && isTest(binary)) {
            shortCircuit(binary, when, target);
        } else if (condition instanceof Expr.Unary not) {
            jumpIf(not.operand(), !when, target);
        } else if (condition instanceof Expr.Constant constant) {
            if (Boolean.valueOf(when).equals(constant.value())) {
                code.jump(Opcodes.GOTO, target);
            }
        } else if (condition instanceof Expr.Sequence sequence) {
            int scope = body.values.enter(sequence);
            jumpIf(sequence.result(), when, target);
            body.frames.closeScope(scope);
        } else {
            body.values.push(condition);
            code.jump(when ? Opcodes.IFNE : Opcodes.IFEQ, target);
        }
        body.frames.cut(height);
    }

    private void shortCircuit(Expr.Binary binary, boolean when, JumpTarget target) {
        boolean decisive = binary.op() == BinaryOp.OR;
        JumpTarget skip = new JumpTarget();
        jumpIf(binary.left(), decisive, decisive == when ? target : skip);
        jumpIf(binary.right(), when, target);
        code.place(skip);
    }

    private void compare(Expr.Binary binary, boolean when, JumpTarget target) {
        Expr left = binary.left();
        Expr right = binary.right();
        int test = when ? testAgainstZero(binary.op()) : opposite(testAgainstZero(binary.op()));
        int kind = JvmKinds.of(left.type());
        if (left.type() == Primitive.STRING) {
            code.jump(StringCode.compare(body, left, right, test), target);
        } else if (kind == JvmKinds.REFERENCE) {
            compareIdentity(left, right, test == Opcodes.IFEQ, target);
        } else if (kind == JvmKinds.INT && isZero(right)) {
            body.values.push(left);
            code.jump(test, target);
        } else {
            body.values.push(left);
            body.values.push(right);
            if (kind == JvmKinds.INT) {
                code.jump(test - Opcodes.IFEQ + Opcodes.IF_ICMPEQ, target);
            } else {
                code.op(comparison(kind, binary.op()));
                code.jump(test, target);
            }
        }
    }

    private void compareIdentity(Expr left, Expr right, boolean whenSame, JumpTarget target) {
        if (!isZero(left) && !isZero(right)) {
            body.values.push(left);
            body.values.push(right);
            code.jump(whenSame ? Opcodes.IF_ACMPEQ : Opcodes.IF_ACMPNE, target);
            return;
        }
        Expr tested = isZero(right) ? left : right;
        if (tested instanceof Expr.TryCast cast) {
            jumpIf(new Expr.InstanceOf(cast.operand(), cast.type()), !whenSame, target);
        } else {
            body.values.push(tested);
            code.jump(whenSame ? Opcodes.IFNULL : Opcodes.IFNONNULL, target);
        }
    }

    private static boolean isZero(Expr expr) {
        return expr instanceof Expr.Constant constant
                && (constant.value() == null
                        || Integer.valueOf(0).equals(constant.value())
                        || Boolean.FALSE.equals(constant.value()));
    }

    /** Floats have two comparisons; this picks the one in which NaN makes the operator false. */
    private static int comparison(int kind, BinaryOp op) {
        if (kind == JvmKinds.LONG) {
            return Opcodes.LCMP;
        }
        boolean nanIsGreater = op == BinaryOp.LESS || op == BinaryOp.LESS_OR_EQUAL;
        return (kind == JvmKinds.FLOAT ? Opcodes.FCMPL : Opcodes.DCMPL) + (nanIsGreater ? 1 : 0);
    }

    private static int testAgainstZero(BinaryOp op) {
        return switch (op) {
            case EQUAL -> Opcodes.IFEQ;
            case NOT_EQUAL -> Opcodes.IFNE;
            case LESS -> Opcodes.IFLT;
            case GREATER_OR_EQUAL -> Opcodes.IFGE;
            case GREATER -> Opcodes.IFGT;
            default -> Opcodes.IFLE;
        };
    }

    /** The tests come in pairs of opposites. */
    static int opposite(int test) {
        return Opcodes.IFEQ + ((test - Opcodes.IFEQ) ^ 1);
    }
}
