package org.monkeyc.ir;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** An expression. One that can trap has the line to blame, in its function's file; 0 means the statement's. */
public sealed interface Expr {
    /** One for each record below. A switch expression over them must name each, so none can be forgotten. */
    enum Kind {
        CONSTANT,
        GET_LOCAL,
        GET_GLOBAL,
        GET_FIELD,
        GET_ELEMENT,
        LENGTH,
        UNARY,
        BINARY,
        CONCAT,
        CONVERT,
        CODE_TO_STRING,
        CAST,
        TRY_CAST,
        INSTANCE_OF,
        CALL,
        CALL_SUPER,
        NEW,
        NEW_ARRAY,
        ARRAY_OF,
        RESIZE,
        SLICE,
        CONDITIONAL,
        SEQUENCE
    }

    Kind kind();

    void accept(ExprVisitor visitor);

    /** The source line; 0 if it has none. */
    default int line() {
        return 0;
    }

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

        @Override
        public Kind kind() {
            return Kind.CONSTANT;
        }

        @Override
        public void accept(ExprVisitor visitor) {
            visitor.visitConstant(this);
        }
    }

    /** Reads a local. */
    record GetLocal(Local local) implements Expr {
        @Override
        public Type type() {
            return local.type();
        }

        @Override
        public Kind kind() {
            return Kind.GET_LOCAL;
        }

        @Override
        public void accept(ExprVisitor visitor) {
            visitor.visitGetLocal(this);
        }
    }

    /** Reads a static field. */
    record GetGlobal(Field field) implements Expr {
        @Override
        public Type type() {
            return field.type();
        }

        @Override
        public Kind kind() {
            return Kind.GET_GLOBAL;
        }

        @Override
        public void accept(ExprVisitor visitor) {
            visitor.visitGetGlobal(this);
        }
    }

    /** Reads a field of an object. */
    record GetField(Expr object, Field field, int line) implements Expr {
        @Override
        public Type type() {
            return field.type();
        }

        @Override
        public Kind kind() {
            return Kind.GET_FIELD;
        }

        @Override
        public void accept(ExprVisitor visitor) {
            visitor.visitGetField(this);
        }
    }

    /** Reads an element of an array, or a code of a string. */
    record GetElement(Expr sequence, Expr index, int line) implements Expr {
        @Override
        public Type type() {
            return sequence.type() instanceof ArrayType array ? array.element() : Primitive.INT32;
        }

        @Override
        public Kind kind() {
            return Kind.GET_ELEMENT;
        }

        @Override
        public void accept(ExprVisitor visitor) {
            visitor.visitGetElement(this);
        }
    }

    /** The length of an array or a string. */
    record Length(Expr sequence) implements Expr {
        @Override
        public Type type() {
            return Primitive.INT32;
        }

        @Override
        public Kind kind() {
            return Kind.LENGTH;
        }

        @Override
        public void accept(ExprVisitor visitor) {
            visitor.visitLength(this);
        }
    }

    /** An operator on one value. */
    record Unary(Type type, UnaryOp op, Expr operand) implements Expr {
        @Override
        public Kind kind() {
            return Kind.UNARY;
        }

        @Override
        public void accept(ExprVisitor visitor) {
            visitor.visitUnary(this);
        }
    }

    /** An operator on two values. Strings are joined by {@link Concat}, not here. */
    record Binary(Type type, BinaryOp op, Expr left, Expr right, int line) implements Expr {
        public static Binary of(BinaryOp op, Expr left, Expr right, int line) {
            return new Binary(op.isComparison() ? Primitive.BOOL : left.type(), op, left, right, line);
        }

        @Override
        public Kind kind() {
            return Kind.BINARY;
        }

        @Override
        public void accept(ExprVisitor visitor) {
            visitor.visitBinary(this);
        }
    }

    /** Joins one or more strings. */
    record Concat(List<Expr> parts) implements Expr {
        @Override
        public Type type() {
            return Primitive.STRING;
        }

        @Override
        public Kind kind() {
            return Kind.CONCAT;
        }

        @Override
        public void accept(ExprVisitor visitor) {
            visitor.visitConcat(this);
        }
    }

    /**
     * From a number to another kind of number or to a string, or from BOOL to INT32. A float becomes an integer by
     * truncation, saturating, with NaN as 0. A number becomes text as it does in Java.
     */
    record Convert(Primitive type, Expr operand) implements Expr {
        @Override
        public Kind kind() {
            return Kind.CONVERT;
        }

        @Override
        public void accept(ExprVisitor visitor) {
            visitor.visitConvert(this);
        }
    }

    /** The string of one code: the low 16 bits of an INT32. */
    record CodeToString(Expr code) implements Expr {
        @Override
        public Type type() {
            return Primitive.STRING;
        }

        @Override
        public Kind kind() {
            return Kind.CODE_TO_STRING;
        }

        @Override
        public void accept(ExprVisitor visitor) {
            visitor.visitCodeToString(this);
        }
    }

    /** The same object under another static type, or null for null. The front end knows that it fits. */
    record Cast(ClassType type, Expr operand) implements Expr {
        @Override
        public Kind kind() {
            return Kind.CAST;
        }

        @Override
        public void accept(ExprVisitor visitor) {
            visitor.visitCast(this);
        }
    }

    /** The same object if it fits the type, else null. */
    record TryCast(ClassType type, Expr operand) implements Expr {
        @Override
        public Kind kind() {
            return Kind.TRY_CAST;
        }

        @Override
        public void accept(ExprVisitor visitor) {
            visitor.visitTryCast(this);
        }
    }

    /** Whether an object fits a type; false for null. */
    record InstanceOf(Expr operand, ClassType tested) implements Expr {
        @Override
        public Type type() {
            return Primitive.BOOL;
        }

        @Override
        public Kind kind() {
            return Kind.INSTANCE_OF;
        }

        @Override
        public void accept(ExprVisitor visitor) {
            visitor.visitInstanceOf(this);
        }
    }

    /** Calls a static function, or a method virtually. A method's receiver is the first argument. */
    record Call(Function function, List<Expr> arguments, int line) implements Expr {
        /** The line of a call whose caller's frame a trace leaves out. */
        public static final int HIDDEN = -1;

        @Override
        public Type type() {
            return function.result();
        }

        @Override
        public Kind kind() {
            return Kind.CALL;
        }

        @Override
        public void accept(ExprVisitor visitor) {
            visitor.visitCall(this);
        }
    }

    /** Calls exactly this method of an ancestor. The first argument is the current method's own receiver. */
    record CallSuper(Function function, List<Expr> arguments, int line) implements Expr {
        @Override
        public Type type() {
            return function.result();
        }

        @Override
        public Kind kind() {
            return Kind.CALL_SUPER;
        }

        @Override
        public void accept(ExprVisitor visitor) {
            visitor.visitCallSuper(this);
        }
    }

    /** Makes an object. */
    record New(Function constructor, List<Expr> arguments, int line) implements Expr {
        @Override
        public Type type() {
            return constructor.owner();
        }

        @Override
        public Kind kind() {
            return Kind.NEW;
        }

        @Override
        public void accept(ExprVisitor visitor) {
            visitor.visitNew(this);
        }
    }

    /** Makes an array full of the zero of its element type. */
    record NewArray(ArrayType type, Expr length, int line) implements Expr {
        @Override
        public Kind kind() {
            return Kind.NEW_ARRAY;
        }

        @Override
        public void accept(ExprVisitor visitor) {
            visitor.visitNewArray(this);
        }
    }

    /** Makes an array of the given elements. */
    record ArrayOf(ArrayType type, List<Expr> elements) implements Expr {
        @Override
        public Kind kind() {
            return Kind.ARRAY_OF;
        }

        @Override
        public void accept(ExprVisitor visitor) {
            visitor.visitArrayOf(this);
        }
    }

    /** Copies an array to one of another length, growing with zeros. */
    record Resize(Expr array, Expr length, int line) implements Expr {
        @Override
        public Type type() {
            return array.type();
        }

        @Override
        public Kind kind() {
            return Kind.RESIZE;
        }

        @Override
        public void accept(ExprVisitor visitor) {
            visitor.visitResize(this);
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

        @Override
        public Kind kind() {
            return Kind.SLICE;
        }

        @Override
        public void accept(ExprVisitor visitor) {
            visitor.visitSlice(this);
        }
    }

    /** Evaluates one of two values. */
    record Conditional(Type type, Expr condition, Expr then, Expr otherwise) implements Expr {
        @Override
        public Kind kind() {
            return Kind.CONDITIONAL;
        }

        @Override
        public void accept(ExprVisitor visitor) {
            visitor.visitConditional(this);
        }
    }

    /** Runs statements, whose locals last until the result is known. None returns, throws, catches or jumps out. */
    record Sequence(List<Stmt> steps, Expr result) implements Expr {
        @Override
        public Type type() {
            return result.type();
        }

        @Override
        public Kind kind() {
            return Kind.SEQUENCE;
        }

        @Override
        public void accept(ExprVisitor visitor) {
            visitor.visitSequence(this);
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
