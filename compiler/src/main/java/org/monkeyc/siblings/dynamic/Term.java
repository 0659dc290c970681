package org.monkeyc.siblings.dynamic;

import java.util.List;
import org.monkeyc.ir.BinaryOp;
import org.monkeyc.ir.ClassType;
import org.monkeyc.ir.Expr;
import org.monkeyc.ir.Function;
import org.monkeyc.ir.Label;
import org.monkeyc.ir.Primitive;
import org.monkeyc.ir.UnaryOp;

/** A {@link Node} whose names are resolved, and whose language's rules on names and conditions are spelled out. */
sealed interface Term {
    /** One for each record below. A switch expression over them must name each, so none can be forgotten. */
    enum Kind {
        LITERAL,
        GET,
        IS_BOUND,
        SET,
        BLOCK,
        IF,
        WHILE,
        JUMP,
        RETURN,
        CLOSURE,
        CALL,
        APPLY,
        REQUIRE,
        UNARY,
        BINARY
    }

    Kind kind();

    /** The source line, or 0 for a term that can neither fail nor be stepped to. */
    default int line() {
        return 0;
    }

    record Literal(Expr.Constant value) implements Term {
        static final Literal NULL = new Literal(new Expr.Constant(ClassType.OBJECT, null));

        @Override
        public Kind kind() {
            return Kind.LITERAL;
        }
    }

    /** Reads a variable that is known to be bound. */
    record Get(Variable variable, int line) implements Term {
        @Override
        public Kind kind() {
            return Kind.GET;
        }
    }

    record IsBound(Variable variable) implements Term {
        @Override
        public Kind kind() {
            return Kind.IS_BOUND;
        }
    }

    record Set(Variable variable, Term value, int line) implements Term {
        @Override
        public Kind kind() {
            return Kind.SET;
        }
    }

    /** Makes new, unbound variables, and runs the steps. */
    record Block(List<Variable> variables, List<Term> steps) implements Term {
        @Override
        public Kind kind() {
            return Kind.BLOCK;
        }
    }

    /** The condition is a boolean, as is that of a loop. */
    record If(Term condition, Term then, Term otherwise, int line) implements Term {
        @Override
        public Kind kind() {
            return Kind.IF;
        }
    }

    /** An endless loop is one that only a return or a jump to an outer loop can leave. */
    record While(Label label, Term condition, Term body, boolean isEndless, int line) implements Term {
        @Override
        public Kind kind() {
            return Kind.WHILE;
        }
    }

    record Jump(Label loop, boolean isBreak, int line) implements Term {
        @Override
        public Kind kind() {
            return Kind.JUMP;
        }
    }

    record Return(Term value, int line) implements Term {
        @Override
        public Kind kind() {
            return Kind.RETURN;
        }
    }

    record Closure(Lambda lambda, int line) implements Term {
        @Override
        public Kind kind() {
            return Kind.CLOSURE;
        }
    }

    /** The first operand is the function to call. */
    record Call(List<Term> operands, int line) implements Term {
        @Override
        public Kind kind() {
            return Kind.CALL;
        }
    }

    /** Calls the runtime. A function whose only parameter is an array takes any number of arguments. */
    record Apply(Function function, List<Term> arguments, int line) implements Term {
        @Override
        public Kind kind() {
            return Kind.APPLY;
        }
    }

    /** The operand, which must be an integer or a boolean as the type says. */
    record Require(Primitive type, Term operand, String complaint, int line) implements Term {
        @Override
        public Kind kind() {
            return Kind.REQUIRE;
        }
    }

    /** The operand already has the right type. */
    record Unary(UnaryOp op, Term operand, int line) implements Term {
        @Override
        public Kind kind() {
            return Kind.UNARY;
        }
    }

    record Binary(BinaryOp op, String symbol, Term left, Term right, int line) implements Term {
        @Override
        public Kind kind() {
            return Kind.BINARY;
        }
    }
}
