package org.monkeyc.siblings.dynamic;

import java.util.ArrayList;
import java.util.List;
import org.monkeyc.ir.BinaryOp;
import org.monkeyc.ir.Expr;
import org.monkeyc.ir.UnaryOp;
import org.monkeyc.source.Span;

/** The syntax of an untyped program. Everything has a value, if only null. */
public sealed interface Node {
    /** The token to blame: the operator, keyword, name or opening bracket. */
    Span span();

    /** The direct parts that run as part of this node, which leaves out the body of a function. */
    default List<Node> parts() {
        return List.of();
    }

    /** An integer, boolean or string. */
    record Literal(Span span, Expr.Constant value) implements Node {}

    /** Reads a variable. */
    record Name(Span span) implements Node {}

    /** Binds the name in the current scope. */
    record Bind(Span span, Node value) implements Node {
        @Override
        public List<Node> parts() {
            return List.of(value);
        }
    }

    /** Assigns to the variable that reading the name would find. The value does read it. */
    record Update(Span span, Node value) implements Node {
        @Override
        public List<Node> parts() {
            return List.of(value);
        }
    }

    /** Statements, whose value is that of the last. Only a scoped block has variables of its own. */
    record Block(Span span, List<Node> parts, boolean isScope) implements Node {}

    /** Has the value of the branch taken. */
    record If(Span span, Node condition, Block then, Block otherwise) implements Node {
        @Override
        public List<Node> parts() {
            return List.of(condition, then, otherwise);
        }
    }

    /** A loop. */
    record While(Span span, Node condition, Block body) implements Node {
        @Override
        public List<Node> parts() {
            return List.of(condition, body);
        }
    }

    /** A {@code break}, or else a {@code continue}. */
    record Jump(Span span, boolean isBreak) implements Node {}

    /** Leaves the function, or the program. */
    record Return(Span span, Node value) implements Node {
        @Override
        public List<Node> parts() {
            return List.of(value);
        }
    }

    /** Prints a value, unless it is null. */
    record Echo(Span span, Node value) implements Node {
        @Override
        public List<Node> parts() {
            return List.of(value);
        }
    }

    /** A function literal. */
    record Fn(Span span, List<Span> parameters, Block body) implements Node {}

    /** A call. */
    record Call(Span span, Node callee, List<Node> arguments) implements Node {
        @Override
        public List<Node> parts() {
            List<Node> parts = new ArrayList<>(List.of(callee));
            parts.addAll(arguments);
            return parts;
        }
    }

    /** A prefix operator. */
    record Unary(Span span, UnaryOp op, Node operand) implements Node {
        @Override
        public List<Node> parts() {
            return List.of(operand);
        }
    }

    /** An infix operator. Both operands are always evaluated. */
    record Binary(Span span, BinaryOp op, Node left, Node right) implements Node {
        @Override
        public List<Node> parts() {
            return List.of(left, right);
        }
    }

    /** Looks in an array or a hash. */
    record Index(Span span, Node collection, Node key) implements Node {
        @Override
        public List<Node> parts() {
            return List.of(collection, key);
        }
    }

    /** An array literal. */
    record ArrayOf(Span span, List<Node> parts) implements Node {}

    /** A hash literal, with its keys and values in turn. */
    record HashOf(Span span, List<Node> parts) implements Node {}
}
