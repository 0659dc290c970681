package org.monkeyc.siblings.shoo;

import java.util.List;
import org.monkeyc.ir.BinaryOp;
import org.monkeyc.ir.Expr;
import org.monkeyc.ir.UnaryOp;
import org.monkeyc.source.Span;

/** The syntax of an expression. */
sealed interface Expression {
    /** One for each record below. A switch expression over them must name each, so none can be forgotten. */
    enum Kind {
        LITERAL,
        NAME,
        UNARY,
        BINARY,
        ASSIGN,
        STEP,
        CALL,
        INDEX,
        DOT,
        NEW_STRUCT,
        NEW_ARRAY,
        ARRAY_LITERAL,
        STRUCT_LITERAL,
        LAMBDA
    }

    Kind kind();

    /** All of its text. */
    Span span();

    record Literal(Span span, ShooType.Basic type, Expr.Constant value) implements Expression {
        @Override
        public Kind kind() {
            return Kind.LITERAL;
        }
    }

    record Name(Span span) implements Expression {
        @Override
        public Kind kind() {
            return Kind.NAME;
        }
    }

    record Unary(Span span, Span symbol, UnaryOp op, Expression operand) implements Expression {
        @Override
        public Kind kind() {
            return Kind.UNARY;
        }
    }

    record Binary(Span span, Span symbol, BinaryOp op, Expression left, Expression right) implements Expression {
        @Override
        public Kind kind() {
            return Kind.BINARY;
        }
    }

    record Assign(Span span, Span symbol, Expression target, Expression value) implements Expression {
        @Override
        public Kind kind() {
            return Kind.ASSIGN;
        }
    }

    /** {@code ++} or {@code --}. */
    record Step(Span span, Span symbol, Expression target, int amount) implements Expression {
        @Override
        public Kind kind() {
            return Kind.STEP;
        }
    }

    record Call(Span span, Span bracket, Expression callee, List<Expression> arguments) implements Expression {
        @Override
        public Kind kind() {
            return Kind.CALL;
        }
    }

    record Index(Span span, Span bracket, Expression array, Expression index) implements Expression {
        @Override
        public Kind kind() {
            return Kind.INDEX;
        }
    }

    record Dot(Span span, Expression struct, Span field) implements Expression {
        @Override
        public Kind kind() {
            return Kind.DOT;
        }
    }

    record NewStruct(Span span, Span name) implements Expression {
        @Override
        public Kind kind() {
            return Kind.NEW_STRUCT;
        }
    }

    record NewArray(Span span, TypeName element, Expression size) implements Expression {
        @Override
        public Kind kind() {
            return Kind.NEW_ARRAY;
        }
    }

    record ArrayLiteral(Span span, List<Expression> elements) implements Expression {
        @Override
        public Kind kind() {
            return Kind.ARRAY_LITERAL;
        }
    }

    record StructLiteral(Span span, List<FieldValue> fields) implements Expression {
        @Override
        public Kind kind() {
            return Kind.STRUCT_LITERAL;
        }
    }

    /** A function literal. Its span is only its heading. */
    record Lambda(Span span, List<Statement.Variable> parameters, TypeName result, List<Statement> body)
            implements Expression {
        @Override
        public Kind kind() {
            return Kind.LAMBDA;
        }
    }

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
