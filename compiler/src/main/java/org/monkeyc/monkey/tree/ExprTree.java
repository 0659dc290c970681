package org.monkeyc.monkey.tree;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.monkeyc.source.Span;

/** An expression as written. Grouping brackets leave no node. */
public sealed interface ExprTree {
    Span span();

    /** {@code True} or {@code False}. */
    record BoolLiteral(boolean value, Span span) implements ExprTree {}

    /**
     * An integer, or a character's code.
     *
     * @param wraps it is too large for an Int, and the value is its low 32 bits
     */
    record IntLiteral(int value, boolean wraps, Span span) implements ExprTree {}

    /** Kept as text, because its precision is a setting. */
    record FloatLiteral(String text, Span span) implements ExprTree {}

    /** With its escapes replaced. */
    record StringLiteral(String value, Span span) implements ExprTree {}

    /** {@code [a,b]}. */
    record ArrayLiteral(List<ExprTree> elements, Span span) implements ExprTree {}

    /** {@code Null}. */
    record Null(Span span) implements ExprTree {}

    /** {@code Self}. */
    record Self(Span span) implements ExprTree {}

    /** A bare name. */
    record Identifier(String name, Span span) implements ExprTree {}

    /** {@code .name}, whose search starts at the module. */
    record ModuleLevel(Name name, Span span) implements ExprTree {}

    /** {@code target.name}. */
    record Member(ExprTree target, Name name, Span span) implements ExprTree {}

    /** {@code Super.name}; the name is {@code New} for a constructor. */
    record SuperMember(Name name, Span span) implements ExprTree {}

    /**
     * What can only be a type, before a dot or as the callee of a cast: a type keyword, or a name with type arguments.
     * So {@code Int(x)} and {@code Int x} are each a {@link Call} of one.
     */
    record TypeName(TypeTree type, Span span) implements ExprTree {}

    /** A call or a cast. Only a statement or a cast by keyword can lack brackets, and it then has arguments. */
    record Call(ExprTree callee, List<ExprTree> arguments, boolean bracketed, Span span) implements ExprTree {}

    /** An argument left out between commas. */
    record Skipped(Span span) implements ExprTree {}

    /** {@code New C}, with or without arguments. */
    record NewObject(TypeTree type, List<ExprTree> arguments, Span span) implements ExprTree {}

    /** {@code New T[n]}; the element type of {@code New Int[n][]} is {@code Int[]}. */
    record NewArray(TypeTree element, ExprTree length, Span span) implements ExprTree {}

    /** {@code target[index]}. */
    record Index(ExprTree target, ExprTree index, Span span) implements ExprTree {}

    /** {@code target[start..end]}. */
    record Slice(
            ExprTree target,
            @Nullable ExprTree start,
            @Nullable ExprTree end,
            Span span) implements ExprTree {}

    /** A prefix operator. */
    record Unary(Operator operator, ExprTree operand, Span span) implements ExprTree {}

    /** A binary operator. */
    record Binary(Operator operator, ExprTree left, ExprTree right, Span span) implements ExprTree {}

    /**
     * Stands for text whose syntax error has been reported, or for a value that is missing.
     *
     * @param understood what came before the error, completed with placeholders
     */
    record Broken(@Nullable ExprTree understood, Span span) implements ExprTree {
        public Broken(Span span) {
            this(null, span);
        }
    }
}
