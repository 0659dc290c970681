package org.monkeyc.siblings.dynamic;

import java.util.ArrayList;
import java.util.List;
import org.monkeyc.ir.BinaryOp;
import org.monkeyc.ir.Expr;
import org.monkeyc.ir.UnaryOp;
import org.monkeyc.source.Span;

/** The syntax of an untyped program. Everything has a value, if only null. */
public sealed interface Node {
    /** One for each record below. A switch expression over them must name each, so none can be forgotten. */
    enum Kind {
        LITERAL,
        NAME,
        BIND,
        UPDATE,
        BLOCK,
        IF,
        WHILE,
        JUMP,
        RETURN,
        ECHO,
        FN,
        CALL,
        UNARY,
        BINARY,
        INDEX,
        ARRAY_OF,
        HASH_OF
    }

    Kind kind();

    /** The token to blame: the operator, keyword, name or opening bracket. */
    Span span();

    /** The direct parts that run as part of this node, which leaves out the body of a function. */
    List<Node> parts();

    /** An integer, boolean or string. */
    record Literal(Span span, Expr.Constant value) implements Node {
        @Override
        public Kind kind() {
            return Kind.LITERAL;
        }

        @Override
        public List<Node> parts() {
            return List.of();
        }
    }

    /** Reads a variable. */
    record Name(Span span) implements Node {
        @Override
        public Kind kind() {
            return Kind.NAME;
        }

        @Override
        public List<Node> parts() {
            return List.of();
        }
    }

    /** Binds the name in the current scope. */
    record Bind(Span span, Node value) implements Node {
        @Override
        public List<Node> parts() {
            return List.of(value);
        }

        @Override
        public Kind kind() {
            return Kind.BIND;
        }
    }

    /** Assigns to the variable that reading the name would find. The value does read it. */
    record Update(Span span, Node value) implements Node {
        @Override
        public List<Node> parts() {
            return List.of(value);
        }

        @Override
        public Kind kind() {
            return Kind.UPDATE;
        }
    }

    /** Statements, whose value is that of the last. Only a scoped block has variables of its own. */
    record Block(Span span, List<Node> parts, boolean isScope) implements Node {
        @Override
        public Kind kind() {
            return Kind.BLOCK;
        }
    }

    /** Has the value of the branch taken. */
    record If(Span span, Node condition, Block then, Block otherwise) implements Node {
        @Override
        public List<Node> parts() {
            return List.of(condition, then, otherwise);
        }

        @Override
        public Kind kind() {
            return Kind.IF;
        }
    }

    /** A loop. */
    record While(Span span, Node condition, Block body) implements Node {
        @Override
        public List<Node> parts() {
            return List.of(condition, body);
        }

        @Override
        public Kind kind() {
            return Kind.WHILE;
        }
    }

    /** A {@code break}, or else a {@code continue}. */
    record Jump(Span span, boolean isBreak) implements Node {
        @Override
        public Kind kind() {
            return Kind.JUMP;
        }

        @Override
        public List<Node> parts() {
            return List.of();
        }
    }

    /** Leaves the function, or the program. */
    record Return(Span span, Node value) implements Node {
        @Override
        public List<Node> parts() {
            return List.of(value);
        }

        @Override
        public Kind kind() {
            return Kind.RETURN;
        }
    }

    /** Prints a value, unless it is null. */
    record Echo(Span span, Node value) implements Node {
        @Override
        public List<Node> parts() {
            return List.of(value);
        }

        @Override
        public Kind kind() {
            return Kind.ECHO;
        }
    }

    /** A function literal. */
    record Fn(Span span, List<Span> parameters, Block body) implements Node {
        @Override
        public Kind kind() {
            return Kind.FN;
        }

        @Override
        public List<Node> parts() {
            return List.of();
        }
    }

    /** A call. */
    record Call(Span span, Node callee, List<Node> arguments) implements Node {
        @Override
        public List<Node> parts() {
            List<Node> parts = new ArrayList<>(List.of(callee));
            parts.addAll(arguments);
            return parts;
        }

        @Override
        public Kind kind() {
            return Kind.CALL;
        }
    }

    /** A prefix operator. */
    record Unary(Span span, UnaryOp op, Node operand) implements Node {
        @Override
        public List<Node> parts() {
            return List.of(operand);
        }

        @Override
        public Kind kind() {
            return Kind.UNARY;
        }
    }

    /** An infix operator. Both operands are always evaluated. */
    record Binary(Span span, BinaryOp op, Node left, Node right) implements Node {
        @Override
        public List<Node> parts() {
            return List.of(left, right);
        }

        @Override
        public Kind kind() {
            return Kind.BINARY;
        }
    }

    /** Looks in an array or a hash. */
    record Index(Span span, Node collection, Node key) implements Node {
        @Override
        public List<Node> parts() {
            return List.of(collection, key);
        }

        @Override
        public Kind kind() {
            return Kind.INDEX;
        }
    }

    /** An array literal. */
    record ArrayOf(Span span, List<Node> parts) implements Node {
        @Override
        public Kind kind() {
            return Kind.ARRAY_OF;
        }
    }

    /** A hash literal, with its keys and values in turn. */
    record HashOf(Span span, List<Node> parts) implements Node {
        @Override
        public Kind kind() {
            return Kind.HASH_OF;
        }
    }
}
