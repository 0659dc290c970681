package org.monkeyc.ir;

import org.jspecify.annotations.Nullable;
import org.monkeyc.ir.Expr.Constant;

/** Computes operators on constants, giving exactly what the program would. Null means that it would trap. */
public final class Folding {
    private Folding() {}

    public static Constant unary(UnaryOp op, Constant operand) {
        Object value = operand.value();
        if (value instanceof Boolean truth) {
            return Constant.of(!truth);
        }
        if (value instanceof Integer number) {
            return Constant.of(op == UnaryOp.NEGATE ? -number : ~number);
        }
        if (value instanceof Long number) {
            return Constant.of(op == UnaryOp.NEGATE ? -number : ~number);
        }
        return toFloat(operand.type(), -number(operand).doubleValue());
    }

    public static @Nullable Constant binary(BinaryOp op, Constant left, Constant right) {
        if (op.isComparison()) {
            return Constant.of(compare(op, left.value(), right.value()));
        }
        if (left.value() instanceof Boolean truth) {
            return truth == (op == BinaryOp.AND) ? right : left;
        }
        if (left.type() == Primitive.INT32 || left.type() == Primitive.INT64) {
            return integers(
                    op, left.type(), number(left).longValue(), number(right).longValue());
        }
        // Rounding the exact-enough double result once more gives the same as float arithmetic for these operators.
        double a = number(left).doubleValue();
        double b = number(right).doubleValue();
        return toFloat(
                left.type(),
                switch (op) {
                    case ADD -> a + b;
                    case SUBTRACT -> a - b;
                    case MULTIPLY -> a * b;
                    case DIVIDE -> a / b;
                    case REMAINDER -> a % b;
                    default -> throw new IllegalArgumentException(op + " on floats");
                });
    }

    public static Constant convert(Primitive type, Constant operand) {
        if (operand.value() instanceof Boolean truth) {
            return Constant.of(truth ? 1 : 0);
        }
        Number number = number(operand);
        return switch (type) {
            case INT32 -> Constant.of(number.intValue());
            case INT64 -> Constant.of(number.longValue());
            case FLOAT32 -> Constant.of(number.floatValue());
            case FLOAT64 -> Constant.of(number.doubleValue());
            case STRING -> Constant.of(number.toString());
            case BOOL, VOID -> throw new IllegalArgumentException("no conversion to " + type);
        };
    }

    private static @Nullable Constant integers(BinaryOp op, Type type, long a, long b) {
        if (b == 0 && (op == BinaryOp.DIVIDE || op == BinaryOp.REMAINDER)) {
            return null;
        }
        int count = (int) b & (type == Primitive.INT32 ? 31 : 63);
        long result =
                switch (op) {
                    case ADD -> a + b;
                    case SUBTRACT -> a - b;
                    case MULTIPLY -> a * b;
                    case DIVIDE -> a / b;
                    case REMAINDER -> a % b;
                    case SHIFT_LEFT -> a << count;
                    case SHIFT_RIGHT -> a >> count;
                    case BIT_AND -> a & b;
                    case BIT_OR -> a | b;
                    case BIT_XOR -> a ^ b;
                    default -> throw new IllegalArgumentException(op + " on integers");
                };
        return type == Primitive.INT32 ? Constant.of((int) result) : Constant.of(result);
    }

    private static boolean compare(BinaryOp op, @Nullable Object left, @Nullable Object right) {
        int order;
        if (left instanceof String a && right instanceof String b) {
            order = a.compareTo(b);
        } else if (left instanceof Long a && right instanceof Long b) {
            order = a.compareTo(b);
        } else if (left instanceof Number a && right instanceof Number b) {
            double x = a.doubleValue();
            double y = b.doubleValue();
            if (Double.isNaN(x) || Double.isNaN(y)) {
                return op == BinaryOp.NOT_EQUAL;
            }
            order = x < y ? -1 : x > y ? 1 : 0;
        } else {
            order = left == null || left.equals(right) ? 0 : 1;
        }
        return switch (op) {
            case EQUAL -> order == 0;
            case NOT_EQUAL -> order != 0;
            case LESS -> order < 0;
            case LESS_OR_EQUAL -> order <= 0;
            case GREATER -> order > 0;
            default -> order >= 0;
        };
    }

    private static Constant toFloat(Type type, double value) {
        return type == Primitive.FLOAT32 ? Constant.of((float) value) : Constant.of(value);
    }

    private static Number number(Constant constant) {
        if (constant.value() instanceof Number number) {
            return number;
        }
        throw new IllegalArgumentException("not a number: " + constant.value());
    }
}
