package org.monkeyc.siblings.shoo;

import java.util.List;
import org.monkeyc.ir.BinaryOp;
import org.monkeyc.ir.Expr;
import org.monkeyc.ir.UnaryOp;
import org.monkeyc.source.Span;

/** The syntax of an expression. */
sealed interface Expression {
    /** All of its text. */
    Span span();

    record Literal(Span span, ShooType.Basic type, Expr.Constant value) implements Expression {}

    record Name(Span span) implements Expression {}

    record Unary(Span span, Span symbol, UnaryOp op, Expression operand) implements Expression {}

    record Binary(Span span, Span symbol, BinaryOp op, Expression left, Expression right) implements Expression {}

    record Assign(Span span, Span symbol, Expression target, Expression value) implements Expression {}

    /** {@code ++} or {@code --}. */
    record Step(Span span, Span symbol, Expression target, int amount) implements Expression {}

    record Call(Span span, Span bracket, Expression callee, List<Expression> arguments) implements Expression {}

    record Index(Span span, Span bracket, Expression array, Expression index) implements Expression {}

    record Dot(Span span, Expression struct, Span field) implements Expression {}

    record NewStruct(Span span, Span name) implements Expression {}

    record NewArray(Span span, TypeName element, Expression size) implements Expression {}

    record ArrayLiteral(Span span, List<Expression> elements) implements Expression {}

    record StructLiteral(Span span, List<FieldValue> fields) implements Expression {}

    /** A function literal. Its span is only its heading. */
    record Lambda(Span span, List<Statement.Variable> parameters, TypeName result, List<Statement> body)
            implements Expression {}

    record FieldValue(Span name, Expression value) {}

    /** An integer literal keeps its low 32 bits. */
    static Literal integer(Span digits) {
        int value = 0;
        for (char digit : digits.text().toCharArray()) {
            value = value * 10 + (digit - '0');
        }
        return new Literal(digits, ShooType.Basic.INT, Expr.Constant.of(value));
    }
}
