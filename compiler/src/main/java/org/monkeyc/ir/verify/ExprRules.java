package org.monkeyc.ir.verify;

import java.util.List;
import org.monkeyc.ir.ArrayType;
import org.monkeyc.ir.BinaryOp;
import org.monkeyc.ir.ClassType;
import org.monkeyc.ir.Expr;
import org.monkeyc.ir.ExprVisitor;
import org.monkeyc.ir.Function;
import org.monkeyc.ir.Primitive;
import org.monkeyc.ir.Type;
import org.monkeyc.ir.UnaryOp;

/** Checks the types of one function's expressions. */
final class ExprRules implements ExprVisitor {
    private final StatementRules rules;

    ExprRules(StatementRules rules) {
        this.rules = rules;
    }

    void check(Expr expr, Type wanted) {
        check(expr);
        if (!expr.type().isSubtypeOf(wanted)) {
            String kind = expr.getClass().getSimpleName();
            throw rules.fault("a " + kind + " of type " + expr.type() + " stands where " + wanted + " is wanted");
        }
    }

    void check(Expr expr) {
        rules.requireKnown(expr.type());
        expr.accept(this);
    }

    void checkConstructorCall(Function constructor, List<Expr> arguments) {
        rules.require(constructor.kind() == Function.Kind.CONSTRUCTOR, "an object is made by no constructor");
        checkArguments(constructor, arguments, 0);
    }

    @Override
    public void visitConstant(Expr.Constant constant) {
        Object value = constant.value();
        boolean fits = constant.type() instanceof Primitive type
                ? value != null && value.getClass() == classOfValues(type)
                : value == null && constant.type() instanceof ClassType;
        rules.require(fits, "a constant's value does not fit its type");
    }

    @Override
    public void visitGetLocal(Expr.GetLocal get) {
        rules.use(get);
    }

    @Override
    public void visitGetGlobal(Expr.GetGlobal get) {
        rules.requireKnown(get.field());
        rules.require(get.field().isStatic(), "a field is used as a global");
    }

    @Override
    public void visitGetField(Expr.GetField get) {
        rules.requireKnown(get.field());
        rules.require(!get.field().isStatic(), "a global is used as a field");
        check(get.object(), get.field().owner());
    }

    @Override
    public void visitGetElement(Expr.GetElement get) {
        checkSequence(get.sequence(), get.index());
    }

    @Override
    public void visitLength(Expr.Length length) {
        checkSequence(length.sequence());
    }

    @Override
    public void visitUnary(Expr.Unary unary) {
        check(unary.operand(), unary.type());
        rules.require(allows(unary.op(), unary.type()), "a unary operator does not fit its operand");
    }

    @Override
    public void visitBinary(Expr.Binary binary) {
        BinaryOp op = binary.op();
        Type left = binary.left().type();
        check(binary.left());
        boolean isShift = op == BinaryOp.SHIFT_LEFT || op == BinaryOp.SHIFT_RIGHT;
        check(binary.right(), isShift ? Primitive.INT32 : left instanceof ClassType ? ClassType.OBJECT : left);
        if (!allows(op, left) || !binary.type().equals(op.isComparison() ? Primitive.BOOL : left)) {
            throw rules.fault(op + " on " + left + " cannot give " + binary.type());
        }
    }

    @Override
    public void visitConcat(Expr.Concat concat) {
        rules.require(!concat.parts().isEmpty(), "a concat has no parts");
        checkEach(concat.parts(), Primitive.STRING);
    }

    @Override
    public void visitConvert(Expr.Convert convert) {
        check(convert.operand());
        Type from = convert.operand().type();
        boolean isLegal = from == Primitive.BOOL
                ? convert.type() == Primitive.INT32
                : isNumber(from) && (isNumber(convert.type()) || convert.type() == Primitive.STRING);
        if (!isLegal) {
            throw rules.fault("there is no conversion from " + from + " to " + convert.type());
        }
    }

    @Override
    public void visitCodeToString(Expr.CodeToString text) {
        check(text.code(), Primitive.INT32);
    }

    @Override
    public void visitCast(Expr.Cast cast) {
        check(cast.operand(), ClassType.OBJECT);
    }

    @Override
    public void visitTryCast(Expr.TryCast cast) {
        check(cast.operand(), ClassType.OBJECT);
    }

    @Override
    public void visitInstanceOf(Expr.InstanceOf test) {
        rules.requireKnown(test.tested());
        check(test.operand(), ClassType.OBJECT);
    }

    @Override
    public void visitCall(Expr.Call call) {
        Function.Kind kind = call.function().kind();
        rules.require(kind != Function.Kind.CONSTRUCTOR, "a constructor is called");
        checkArguments(call.function(), call.arguments(), kind == Function.Kind.METHOD ? 1 : 0);
    }

    @Override
    public void visitCallSuper(Expr.CallSuper call) {
        checkArguments(call.function(), call.arguments(), 1);
        boolean isMethod = call.function().kind() == Function.Kind.METHOD;
        rules.require(isMethod && rules.isReceiver(call.arguments().get(0)), "a super call is on another object");
    }

    @Override
    public void visitNew(Expr.New creation) {
        rules.require(creation.constructor().owner().kind() == ClassType.Kind.CLASS, "the class has no objects");
        checkConstructorCall(creation.constructor(), creation.arguments());
    }

    @Override
    public void visitNewArray(Expr.NewArray creation) {
        check(creation.length(), Primitive.INT32);
    }

    @Override
    public void visitArrayOf(Expr.ArrayOf literal) {
        checkEach(literal.elements(), literal.type().element());
    }

    @Override
    public void visitResize(Expr.Resize resize) {
        rules.require(resize.type() instanceof ArrayType, "only an array can be resized");
        checkSequence(resize.array(), resize.length());
    }

    @Override
    public void visitSlice(Expr.Slice slice) {
        checkSequence(slice.sequence(), slice.start(), slice.end());
    }

    @Override
    public void visitConditional(Expr.Conditional choice) {
        check(choice.condition(), Primitive.BOOL);
        check(choice.then(), choice.type());
        check(choice.otherwise(), choice.type());
    }

    @Override
    public void visitSequence(Expr.Sequence sequence) {
        rules.checkSequence(sequence);
    }

    private void checkSequence(Expr sequence, Expr... positions) {
        check(sequence);
        Type type = sequence.type();
        rules.require(type == Primitive.STRING || type instanceof ArrayType, "only arrays and strings have elements");
        checkEach(List.of(positions), Primitive.INT32);
    }

    private void checkEach(List<Expr> exprs, Type wanted) {
        for (Expr expr : exprs) {
            check(expr, wanted);
        }
    }

    private void checkArguments(Function function, List<Expr> arguments, int receivers) {
        rules.requireKnown(function);
        if (arguments.size() != receivers + function.parameters().size()) {
            throw rules.fault(function + " is given " + arguments.size() + " arguments");
        }
        for (int i = 0; i < arguments.size(); i++) {
            check(
                    arguments.get(i),
                    i < receivers ? function.owner() : function.parameters().get(i - receivers));
        }
    }

    private static Class<?> classOfValues(Primitive type) {
        return switch (type) {
            case VOID -> Void.class;
            case BOOL -> Boolean.class;
            case INT32 -> Integer.class;
            case INT64 -> Long.class;
            case FLOAT32 -> Float.class;
            case FLOAT64 -> Double.class;
            case STRING -> String.class;
        };
    }

    private static boolean allows(BinaryOp op, Type type) {
        return switch (op) {
            case ADD, SUBTRACT, MULTIPLY, DIVIDE, REMAINDER -> isNumber(type);
            case SHIFT_LEFT, SHIFT_RIGHT, BIT_AND, BIT_OR, BIT_XOR -> isInteger(type);
            case EQUAL, NOT_EQUAL -> type != Primitive.VOID;
            case LESS, LESS_OR_EQUAL, GREATER, GREATER_OR_EQUAL -> isNumber(type) || type == Primitive.STRING;
            case AND, OR -> type == Primitive.BOOL;
        };
    }

    private static boolean allows(UnaryOp op, Type type) {
        return switch (op) {
            case NEGATE -> isNumber(type);
            case COMPLEMENT -> isInteger(type);
            case NOT -> type == Primitive.BOOL;
        };
    }

    private static boolean isInteger(Type type) {
        return type instanceof Primitive primitive && primitive.isInteger();
    }

    private static boolean isNumber(Type type) {
        return type instanceof Primitive primitive && (primitive.isInteger() || primitive.isFloat());
    }
}
