package org.monkeyc.ir;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** An expression. One that can trap has the line to blame, in its function's file; 0 means the statement's. */
public sealed interface Expr {
    Type type();

    /** The value is a Boolean, Integer, Long, Float, Double or String as the type says, or null for a class type. */
    record Constant(Type type, @Nullable Object value) implements Expr {
        public static final Constant TRUE = new Constant(Primitive.BOOL, true);
        public static final Constant FALSE = new Constant(Primitive.BOOL, false);

        public static Constant of(boolean value) {
            return value ? TRUE : FALSE;
        }

        public static Constant of(int value) {
            return new Constant(Primitive.INT32, value);
        }

        public static Constant of(long value) {
            return new Constant(Primitive.INT64, value);
        }

        public static Constant of(float value) {
            return new Constant(Primitive.FLOAT32, value);
        }

        public static Constant of(double value) {
            return new Constant(Primitive.FLOAT64, value);
        }

        public static Constant of(String value) {
            return new Constant(Primitive.STRING, value);
        }
    }

    /** Reads a local. */
    record GetLocal(Local local) implements Expr {
        @Override
        public Type type() {
            return local.type();
        }
    }

    /** Reads a static field. */
    record GetGlobal(Field field) implements Expr {
        @Override
        public Type type() {
            return field.type();
        }
    }

    /** Reads a field of an object. */
    record GetField(Expr object, Field field, int line) implements Expr {
        @Override
        public Type type() {
            return field.type();
        }
    }

    /** Reads an element of an array, or a code of a string. */
    record GetElement(Expr sequence, Expr index, int line) implements Expr {
        @Override
        public Type type() {
            return sequence.type() instanceof ArrayType array ? array.element() : Primitive.INT32;
        }
    }

    /** The length of an array or a string. */
    record Length(Expr sequence) implements Expr {
        @Override
        public Type type() {
            return Primitive.INT32;
        }
    }

    /** An operator on one value. */
    record Unary(Type type, UnaryOp op, Expr operand) implements Expr {}

    /** An operator on two values. Strings are joined by {@link Concat}, not here. */
    record Binary(Type type, BinaryOp op, Expr left, Expr right, int line) implements Expr {
        public static Binary of(BinaryOp op, Expr left, Expr right, int line) {
            return new Binary(op.isComparison() ? Primitive.BOOL : left.type(), op, left, right, line);
        }
    }

    /** Joins one or more strings. */
    record Concat(List<Expr> parts) implements Expr {
        @Override
        public Type type() {
            return Primitive.STRING;
        }
    }

    /**
     * From a number to another kind of number or to a string, or from BOOL to INT32. A float becomes an integer by
     * truncation, saturating, with NaN as 0. A number becomes text as it does in Java.
     */
    record Convert(Primitive type, Expr operand) implements Expr {}

    /** The string of one code: the low 16 bits of an INT32. */
    record CodeToString(Expr code) implements Expr {
        @Override
        public Type type() {
            return Primitive.STRING;
        }
    }

    /** The same object under another static type, or null for null. The front end knows that it fits. */
    record Cast(ClassType type, Expr operand) implements Expr {}

    /** The same object if it fits the type, else null. */
    record TryCast(ClassType type, Expr operand) implements Expr {}

    /** Whether an object fits a type; false for null. */
    record InstanceOf(Expr operand, ClassType tested) implements Expr {
        @Override
        public Type type() {
            return Primitive.BOOL;
        }
    }

    /** Calls a static function, or a method virtually. A method's receiver is the first argument. */
    record Call(Function function, List<Expr> arguments, int line) implements Expr {
        @Override
        public Type type() {
            return function.result();
        }
    }

    /** Calls exactly this method of an ancestor. The first argument is the current method's own receiver. */
    record CallSuper(Function function, List<Expr> arguments, int line) implements Expr {
        @Override
        public Type type() {
            return function.result();
        }
    }

    /** Makes an object. */
    record New(Function constructor, List<Expr> arguments, int line) implements Expr {
        @Override
        public Type type() {
            return constructor.owner();
        }
    }

    /** Makes an array full of the zero of its element type. */
    record NewArray(ArrayType type, Expr length, int line) implements Expr {}

    /** Makes an array of the given elements. */
    record ArrayOf(ArrayType type, List<Expr> elements) implements Expr {}

    /** Copies an array to one of another length, growing with zeros. */
    record Resize(Expr array, Expr length, int line) implements Expr {
        @Override
        public Type type() {
            return array.type();
        }
    }

    /**
     * Copies part of an array or a string. A negative bound has the length added; both are then clamped to the length,
     * and an end before the start gives nothing.
     */
    record Slice(Expr sequence, Expr start, Expr end) implements Expr {
        @Override
        public Type type() {
            return sequence.type();
        }
    }

    /** Evaluates one of two values. */
    record Conditional(Type type, Expr condition, Expr then, Expr otherwise) implements Expr {}

    /** Runs declarations, assignments and evaluations, whose locals last until the result is known. */
    record Sequence(List<Stmt> steps, Expr result) implements Expr {
        @Override
        public Type type() {
            return result.type();
        }
    }

    /** What a variable of the type holds until it is assigned. */
    static Expr zero(Type type) {
        if (type instanceof ArrayType array) {
            return new ArrayOf(array, List.of());
        }
        if (!(type instanceof Primitive primitive)) {
            return new Constant(type, null);
        }
        return switch (primitive) {
            case BOOL -> Constant.FALSE;
            case INT32 -> Constant.of(0);
            case INT64 -> Constant.of(0L);
            case FLOAT32 -> Constant.of(0f);
            case FLOAT64 -> Constant.of(0d);
            case STRING -> Constant.of("");
            case VOID -> throw new IllegalArgumentException("void has no values");
        };
    }
}
