package org.monkeyc.monkey.tree;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.monkeyc.source.Span;

/** An expression as written. Grouping brackets leave no node. */
public sealed interface ExprTree {
    /** One for each record below. A switch expression over them must name each, so none can be forgotten. */
    enum Kind {
        BOOL_LITERAL,
        INT_LITERAL,
        FLOAT_LITERAL,
        STRING_LITERAL,
        ARRAY_LITERAL,
        NULL,
        SELF,
        IDENTIFIER,
        MODULE_LEVEL,
        MEMBER,
        SUPER_MEMBER,
        TYPE_NAME,
        CALL,
        SKIPPED,
        NEW_OBJECT,
        NEW_ARRAY,
        INDEX,
        SLICE,
        UNARY,
        BINARY,
        BROKEN
    }

    Kind kind();

    Span span();

    /** {@code True} or {@code False}. */
    record BoolLiteral(boolean value, Span span) implements ExprTree {
        @Override
        public Kind kind() {
            return Kind.BOOL_LITERAL;
        }
    }

    /**
     * An integer, or a character's code.
     *
     * @param wraps it is too large for an Int, and the value is its low 32 bits
     */
    record IntLiteral(int value, boolean wraps, Span span) implements ExprTree {
        @Override
        public Kind kind() {
            return Kind.INT_LITERAL;
        }
    }

    /** Kept as text, because its precision is a setting. */
    record FloatLiteral(String text, Span span) implements ExprTree {
        @Override
        public Kind kind() {
            return Kind.FLOAT_LITERAL;
        }
    }

    /** With its escapes replaced. */
    record StringLiteral(String value, Span span) implements ExprTree {
        @Override
        public Kind kind() {
            return Kind.STRING_LITERAL;
        }
    }

    /** {@code [a,b]}. */
    record ArrayLiteral(List<ExprTree> elements, Span span) implements ExprTree {
        @Override
        public Kind kind() {
            return Kind.ARRAY_LITERAL;
        }
    }

    /** {@code Null}. */
    record Null(Span span) implements ExprTree {
        @Override
        public Kind kind() {
            return Kind.NULL;
        }
    }

    /** {@code Self}. */
    record Self(Span span) implements ExprTree {
        @Override
        public Kind kind() {
            return Kind.SELF;
        }
    }

    /** A bare name. */
    record Identifier(String name, Span span) implements ExprTree {
        @Override
        public Kind kind() {
            return Kind.IDENTIFIER;
        }
    }

    /** {@code .name}, whose search starts at the module. */
    record ModuleLevel(Name name, Span span) implements ExprTree {
        @Override
        public Kind kind() {
            return Kind.MODULE_LEVEL;
        }
    }

    /** {@code target.name}. */
    record Member(ExprTree target, Name name, Span span) implements ExprTree {
        @Override
        public Kind kind() {
            return Kind.MEMBER;
        }
    }

    /** {@code Super.name}; the name is {@code New} for a constructor. */
    record SuperMember(Name name, Span span) implements ExprTree {
        @Override
        public Kind kind() {
            return Kind.SUPER_MEMBER;
        }
    }

    /**
     * What can only be a type, before a dot or as the callee of a cast: a type keyword, or a name with type arguments.
     * So {@code Int(x)} and {@code Int x} are each a {@link Call} of one.
     */
    record TypeName(TypeTree type, Span span) implements ExprTree {
        @Override
        public Kind kind() {
            return Kind.TYPE_NAME;
        }
    }

    /** A call or a cast. Only a statement or a cast by keyword can lack brackets, and it then has arguments. */
    record Call(ExprTree callee, List<ExprTree> arguments, boolean bracketed, Span span) implements ExprTree {
        @Override
        public Kind kind() {
            return Kind.CALL;
        }
    }

    /** An argument left out between commas. */
    record Skipped(Span span) implements ExprTree {
        @Override
        public Kind kind() {
            return Kind.SKIPPED;
        }
    }

    /** {@code New C}, with or without arguments. */
    record NewObject(TypeTree type, List<ExprTree> arguments, Span span) implements ExprTree {
        @Override
        public Kind kind() {
            return Kind.NEW_OBJECT;
        }
    }

    /** {@code New T[n]}; the element type of {@code New Int[n][]} is {@code Int[]}. */
    record NewArray(TypeTree element, ExprTree length, Span span) implements ExprTree {
        @Override
        public Kind kind() {
            return Kind.NEW_ARRAY;
        }
    }

    /** {@code target[index]}. */
    record Index(ExprTree target, ExprTree index, Span span) implements ExprTree {
        @Override
        public Kind kind() {
            return Kind.INDEX;
        }
    }

    /** {@code target[start..end]}. */
    record Slice(
            ExprTree target,
            @Nullable ExprTree start,
            @Nullable ExprTree end,
            Span span) implements ExprTree {
        @Override
        public Kind kind() {
            return Kind.SLICE;
        }
    }

    /** A prefix operator. */
    record Unary(Operator operator, ExprTree operand, Span span) implements ExprTree {
        @Override
        public Kind kind() {
            return Kind.UNARY;
        }
    }

    /** A binary operator. */
    record Binary(Operator operator, ExprTree left, ExprTree right, Span span) implements ExprTree {
        @Override
        public Kind kind() {
            return Kind.BINARY;
        }
    }

    /**
     * Stands for text whose syntax error has been reported, or for a value that is missing.
     *
     * @param understood what came before the error, completed with placeholders
     */
    record Broken(@Nullable ExprTree understood, Span span) implements ExprTree {
        @Override
        public Kind kind() {
            return Kind.BROKEN;
        }

        public Broken(Span span) {
            this(null, span);
        }
    }
}
