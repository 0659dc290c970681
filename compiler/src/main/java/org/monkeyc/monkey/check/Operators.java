package org.monkeyc.monkey.check;

import java.util.ArrayList;
import java.util.List;
import org.monkeyc.diag.Diagnostic;
import org.monkeyc.diag.catalogue.TypeMessage;
import org.monkeyc.ir.ArrayType;
import org.monkeyc.ir.BinaryOp;
import org.monkeyc.ir.ClassType;
import org.monkeyc.ir.Expr;
import org.monkeyc.ir.Folding;
import org.monkeyc.ir.Primitive;
import org.monkeyc.ir.Type;
import org.monkeyc.ir.UnaryOp;
import org.monkeyc.monkey.tree.ExprTree;
import org.monkeyc.monkey.tree.Operator;
import org.monkeyc.source.Span;

/** Prefix and binary operators: balancing their operands, and folding them when those are constants. */
final class Operators {
    /** Consts that double each other would otherwise fill any heap in a few lines. */
    private static final int MAX_CONSTANT_LENGTH = 16 << 20;

    /** Joining longer texts into one at every step of a long sum would take quadratic time. */
    private static final int MAX_FLAT_PARTS = 64;

    /** The one literal that fits an Int only with a minus sign. */
    private static final String MAGNITUDE_OF_LEAST_INT = "2147483648";

    private Operators() {}

    static Expr unary(Context context, ExprTree.Unary tree) {
        if (tree.operator() == Operator.NOT) {
            return apply(UnaryOp.NOT, Expressions.condition(context, tree.operand()));
        }
        if (tree.operator() == Operator.MINUS
                && tree.operand() instanceof ExprTree.IntLiteral
                && tree.operand().span().text().equals(MAGNITUDE_OF_LEAST_INT)) {
            return Expr.Constant.of(Integer.MIN_VALUE);
        }
        Expr operand = Expressions.value(context, tree.operand());
        if (tree.operator() == Operator.TILDE && Conversions.converts(context, operand.type(), Primitive.INT32)) {
            return apply(UnaryOp.COMPLEMENT, Conversions.coerce(context, operand, Primitive.INT32, tree.span()));
        }
        if (Types.isNumeric(operand.type()) || Types.isBroken(operand)) {
            return tree.operator() == Operator.PLUS ? operand : apply(UnaryOp.NEGATE, operand);
        }
        return context.error(tree.span(), TypeMessage.BAD_OPERAND, tree.operator(), Types.describe(operand.type()));
    }

    static Expr apply(UnaryOp op, Expr operand) {
        if (Types.isBroken(operand)) {
            return operand;
        }
        return operand instanceof Expr.Constant constant
                ? Folding.unary(op, constant)
                : new Expr.Unary(operand.type(), op, operand);
    }

    static Expr binary(Context context, ExprTree.Binary tree) {
        Operator operator = tree.operator();
        if (operator == Operator.AND || operator == Operator.OR) {
            Expr left = Expressions.condition(context, tree.left());
            return apply(opOf(operator), left, Expressions.condition(context, tree.right()), 0);
        }
        Expr left = Expressions.value(context, tree.left());
        Expr right = Expressions.value(context, tree.right());
        return binary(context, operator, left, right, tree.span());
    }

    /** Any operator but And and Or. */
    static Expr binary(Context context, Operator operator, Expr left, Expr right, Span span) {
        if (Types.isBroken(left) || Types.isBroken(right)) {
            return Types.BROKEN;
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
            return isExcused ? Types.BROKEN : context.report(badOperands(operator, left.type(), right.type(), span));
        }
        Expr a = Conversions.coerce(context, left, Types.settle(type), span);
        Expr b = Conversions.coerce(context, right, Types.settle(type), span);
        if (op == BinaryOp.ADD && type == Primitive.STRING) {
            return concat(context, a, b, span);
        }
        boolean canTrap = op == BinaryOp.DIVIDE || op == BinaryOp.REMAINDER;
        return apply(op, a, b, canTrap ? span.file().lineOf(Math.max(span.start(), span.end() - 1)) : 0);
    }

    static Expr apply(BinaryOp op, Expr left, Expr right, int line) {
        if (Types.isBroken(left) || Types.isBroken(right)) {
            return Types.BROKEN;
        }
        Expr folded =
                left instanceof Expr.Constant a && right instanceof Expr.Constant b ? Folding.binary(op, a, b) : null;
        return folded != null ? folded : Expr.Binary.of(op, left, right, line);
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
        if (Types.isBroken(left) || Types.isBroken(right)) {
            return Types.BROKEN;
        }
        if (left instanceof Expr.Constant a
                && a.value() instanceof String first
                && right instanceof Expr.Constant b
                && b.value() instanceof String second) {
            return first.length() + second.length() > MAX_CONSTANT_LENGTH
                    ? context.error(span, TypeMessage.CONST_TOO_LONG, MAX_CONSTANT_LENGTH)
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

    private static BinaryOp opOf(Operator operator) {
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
