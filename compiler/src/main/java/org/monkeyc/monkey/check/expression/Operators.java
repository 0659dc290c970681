package org.monkeyc.monkey.check.expression;

import java.util.ArrayList;
import java.util.List;
import org.monkeyc.diag.Diagnostic;
import org.monkeyc.diag.catalogue.TypeMessage;
import org.monkeyc.ir.ArrayType;
import org.monkeyc.ir.BinaryOp;
import org.monkeyc.ir.ClassType;
import org.monkeyc.ir.Expr;
import org.monkeyc.ir.Primitive;
import org.monkeyc.ir.Type;
import org.monkeyc.ir.UnaryOp;
import org.monkeyc.monkey.check.symbols.Types;
import org.monkeyc.monkey.tree.Operator;
import org.monkeyc.source.Span;

/** Prefix and binary operators: balancing their operands, and folding them when those are constants. */
public final class Operators {
    /** Consts that double each other would otherwise fill any heap in a few lines. */
    private static final int MAX_CONSTANT_LENGTH = 16 << 20;

    /** Joining longer texts into one at every step of a long sum would take quadratic time. */
    private static final int MAX_FLAT_PARTS = 64;

    private Operators() {}

    /** Any prefix operator but Not. */
    static Expr unary(Context context, Operator operator, Expr operand, Span span) {
        if (operator == Operator.TILDE && Conversions.converts(context, operand.type(), Primitive.INT32)) {
            return Values.apply(UnaryOp.COMPLEMENT, Conversions.coerce(context, operand, Primitive.INT32, span));
        }
        if (Types.isNumeric(operand.type()) || Values.isBroken(operand)) {
            return operator == Operator.PLUS ? operand : Values.apply(UnaryOp.NEGATE, operand);
        }
        return context.fail(span, TypeMessage.BAD_OPERAND, operator, Types.describe(operand.type()));
    }

    /** Any operator but And and Or. */
    public static Expr binary(Context context, Operator operator, Expr left, Expr right, Span span) {
        if (Values.isBroken(left) || Values.isBroken(right)) {
            return Values.BROKEN;
        }
        BinaryOp op = opOf(operator);
        boolean isBitwise = op.compareTo(BinaryOp.SHIFT_LEFT) >= 0 && op.compareTo(BinaryOp.BIT_XOR) <= 0;
        Type type = isBitwise ? Primitive.INT32 : Conversions.balance(context, left.type(), right.type());
        if (type == null
                || !allows(op, type)
                || !Conversions.converts(context, left.type(), type)
                || !Conversions.converts(context, right.type(), type)) {
            boolean isExcused = Conversions.isExcused(context, left.type(), right.type())
                    || Conversions.isExcused(context, right.type(), left.type());
            return isExcused ? Values.BROKEN : context.fail(badOperands(operator, left.type(), right.type(), span));
        }
        Expr a = Conversions.coerce(context, left, Types.settle(type), span);
        Expr b = Conversions.coerce(context, right, Types.settle(type), span);
        if (op == BinaryOp.ADD && type == Primitive.STRING) {
            return concat(context, a, b, span);
        }
        boolean canTrap = op == BinaryOp.DIVIDE || op == BinaryOp.REMAINDER;
        return Values.apply(op, a, b, canTrap ? span.file().lineOf(Math.max(span.start(), span.end() - 1)) : 0);
    }

    private static boolean allows(BinaryOp op, Type type) {
        if (Types.isNumeric(type)) {
            return true;
        }
        if (type == Primitive.STRING) {
            return op == BinaryOp.ADD || op.isComparison();
        }
        return (type == Primitive.BOOL || type instanceof ClassType)
                && (op == BinaryOp.EQUAL || op == BinaryOp.NOT_EQUAL);
    }

    private static Diagnostic badOperands(Operator operator, Type left, Type right, Span span) {
        Diagnostic bad = Diagnostic.error(
                span,
                TypeMessage.BAD_OPERANDS,
                operator,
                Types.describeBeside(left, right),
                Types.describeBeside(right, left));
        if (left instanceof ArrayType
                && right instanceof ArrayType
                && opOf(operator).isComparison()) {
            return bad.withHint(TypeMessage.COMPARE_ELEMENTS);
        }
        if ((left == Types.NULL && Types.isSequence(right)) || (right == Types.NULL && Types.isSequence(left))) {
            return bad.withHint(TypeMessage.NEVER_NULL);
        }
        boolean isBoolWithPrimitive = (left == Primitive.BOOL && right instanceof Primitive)
                || (right == Primitive.BOOL && left instanceof Primitive);
        return isBoolWithPrimitive ? bad.withHint(TypeMessage.CONVERT_BOOL_FIRST) : bad;
    }

    private static Expr concat(Context context, Expr left, Expr right, Span span) {
        if (Values.isBroken(left) || Values.isBroken(right)) {
            return Values.BROKEN;
        }
        if (left instanceof Expr.Constant a
                && a.value() instanceof String first
                && right instanceof Expr.Constant b
                && b.value() instanceof String second) {
            return first.length() + second.length() > MAX_CONSTANT_LENGTH
                    ? context.fail(span, TypeMessage.CONST_TOO_LONG, MAX_CONSTANT_LENGTH)
                    : Expr.Constant.of(first + second);
        }
        List<Expr> parts = new ArrayList<>();
        addParts(left, parts);
        addParts(right, parts);
        return new Expr.Concat(parts);
    }

    private static void addParts(Expr text, List<Expr> parts) {
        if (text instanceof Expr.Concat inner && inner.parts().size() < MAX_FLAT_PARTS) {
            parts.addAll(inner.parts());
        } else {
            parts.add(text);
        }
    }

    static BinaryOp opOf(Operator operator) {
        return switch (operator) {
            case PLUS -> BinaryOp.ADD;
            case MINUS -> BinaryOp.SUBTRACT;
            case TIMES -> BinaryOp.MULTIPLY;
            case DIVIDE -> BinaryOp.DIVIDE;
            case MOD -> BinaryOp.REMAINDER;
            case SHL -> BinaryOp.SHIFT_LEFT;
            case SHR -> BinaryOp.SHIFT_RIGHT;
            case BIT_AND -> BinaryOp.BIT_AND;
            case BIT_OR -> BinaryOp.BIT_OR;
            case TILDE -> BinaryOp.BIT_XOR;
            case EQUAL -> BinaryOp.EQUAL;
            case NOT_EQUAL -> BinaryOp.NOT_EQUAL;
            case LESS -> BinaryOp.LESS;
            case LESS_OR_EQUAL -> BinaryOp.LESS_OR_EQUAL;
            case GREATER -> BinaryOp.GREATER;
            case GREATER_OR_EQUAL -> BinaryOp.GREATER_OR_EQUAL;
            case AND -> BinaryOp.AND;
            case OR -> BinaryOp.OR;
            case NOT -> throw new IllegalArgumentException("Not is a prefix");
        };
    }
}
