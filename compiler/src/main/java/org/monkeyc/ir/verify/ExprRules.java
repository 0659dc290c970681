package org.monkeyc.ir.verify;

import java.util.List;
import org.monkeyc.ir.ArrayType;
import org.monkeyc.ir.BinaryOp;
import org.monkeyc.ir.ClassType;
import org.monkeyc.ir.Expr;
import org.monkeyc.ir.Function;
import org.monkeyc.ir.Primitive;
import org.monkeyc.ir.Type;
import org.monkeyc.ir.UnaryOp;

/** Checks the types of one function's expressions. */
final class ExprRules {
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
        if (expr instanceof Expr.GetLocal get) {
            rules.use(get);
        } else if (expr instanceof Expr.Constant constant) {
            checkConstant(constant);
        } else if (expr instanceof Expr.Binary binary) {
            checkBinary(binary);
        } else if (expr instanceof Expr.Unary unary) {
            check(unary.operand(), unary.type());
            rules.require(allows(unary.op(), unary.type()), "a unary operator does not fit its operand");
        } else if (expr instanceof Expr.Convert convert) {
            checkConvert(convert);
        } else if (expr instanceof Expr.Conditional choice) {
            check(choice.condition(), Primitive.BOOL);
            check(choice.then(), choice.type());
            check(choice.otherwise(), choice.type());
        } else if (expr instanceof Expr.Sequence sequence) {
            rules.checkSequence(sequence);
        } else if (!checkMember(expr) && !checkCast(expr)) {
            checkArrayOrString(expr);
        }
    }

    void checkConstructorCall(Function constructor, List<Expr> arguments) {
        rules.require(constructor.kind() == Function.Kind.CONSTRUCTOR, "an object is made by no constructor");
        checkArguments(constructor, arguments, 0);
    }

    private boolean checkMember(Expr expr) {
        if (expr instanceof Expr.GetGlobal get) {
            rules.requireKnown(get.field());
            rules.require(get.field().isStatic(), "a field is used as a global");
        } else if (expr instanceof Expr.GetField get) {
            rules.requireKnown(get.field());
            rules.require(!get.field().isStatic(), "a global is used as a field");
            check(get.object(), get.field().owner());
        } else if (expr instanceof Expr.Call call) {
            Function.Kind kind = call.function().kind();
            rules.require(kind != Function.Kind.CONSTRUCTOR, "a constructor is called");
            checkArguments(call.function(), call.arguments(), kind == Function.Kind.METHOD ? 1 : 0);
        } else if (expr instanceof Expr.CallSuper call) {
            checkArguments(call.function(), call.arguments(), 1);
            boolean isMethod = call.function().kind() == Function.Kind.METHOD;
            rules.require(isMethod && rules.isReceiver(call.arguments().get(0)), "a super call is on another object");
        } else if (expr instanceof Expr.New creation) {
            rules.require(creation.constructor().owner().kind() == ClassType.Kind.CLASS, "the class has no objects");
            checkConstructorCall(creation.constructor(), creation.arguments());
        } else {
            return false;
        }
        return true;
    }

    private boolean checkCast(Expr expr) {
        if (expr instanceof Expr.Cast cast) {
            check(cast.operand(), ClassType.OBJECT);
        } else if (expr instanceof Expr.TryCast cast) {
            check(cast.operand(), ClassType.OBJECT);
        } else if (expr instanceof Expr.InstanceOf test) {
            rules.requireKnown(test.tested());
            check(test.operand(), ClassType.OBJECT);
        } else {
            return false;
        }
        return true;
    }

    private void checkArrayOrString(Expr expr) {
        if (expr instanceof Expr.GetElement get) {
            checkSequence(get.sequence(), get.index());
        } else if (expr instanceof Expr.Length length) {
            checkSequence(length.sequence());
        } else if (expr instanceof Expr.Slice slice) {
            checkSequence(slice.sequence(), slice.start(), slice.end());
        } else if (expr instanceof Expr.Resize resize) {
            rules.require(resize.type() instanceof ArrayType, "only an array can be resized");
            checkSequence(resize.array(), resize.length());
        } else if (expr instanceof Expr.NewArray creation) {
            check(creation.length(), Primitive.INT32);
        } else if (expr instanceof Expr.ArrayOf literal) {
            checkEach(literal.elements(), literal.type().element());
        } else if (expr instanceof Expr.Concat concat) {
            rules.require(!concat.parts().isEmpty(), "a concat has no parts");
            checkEach(concat.parts(), Primitive.STRING);
        } else {
            check(((Expr.CodeToString) expr).code(), Primitive.INT32);
        }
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

    private void checkConstant(Expr.Constant constant) {
        Object value = constant.value();
        boolean fits = constant.type() instanceof Primitive type
                ? value != null && value.getClass() == classOfValues(type)
                : value == null && constant.type() instanceof ClassType;
        rules.require(fits, "a constant's value does not fit its type");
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

    private void checkConvert(Expr.Convert convert) {
        check(convert.operand());
        Type from = convert.operand().type();
        boolean isLegal = from == Primitive.BOOL
                ? convert.type() == Primitive.INT32
                : isNumber(from) && (isNumber(convert.type()) || convert.type() == Primitive.STRING);
        if (!isLegal) {
            throw rules.fault("there is no conversion from " + from + " to " + convert.type());
        }
    }

    private void checkBinary(Expr.Binary binary) {
        BinaryOp op = binary.op();
        Type left = binary.left().type();
        check(binary.left());
        boolean isShift = op == BinaryOp.SHIFT_LEFT || op == BinaryOp.SHIFT_RIGHT;
        check(binary.right(), isShift ? Primitive.INT32 : left instanceof ClassType ? ClassType.OBJECT : left);
        if (!allows(op, left) || !binary.type().equals(op.isComparison() ? Primitive.BOOL : left)) {
            throw rules.fault(op + " on " + left + " cannot give " + binary.type());
        }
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
