package org.monkeyc.siblings.dynamic;

import static org.monkeyc.ir.ClassType.OBJECT;
import static org.monkeyc.ir.Primitive.BOOL;
import static org.monkeyc.ir.Primitive.INT64;
import static org.monkeyc.ir.Primitive.STRING;

import java.util.ArrayList;
import java.util.List;
import org.monkeyc.ir.BinaryOp;
import org.monkeyc.ir.Expr;
import org.monkeyc.ir.Function;
import org.monkeyc.ir.Local;
import org.monkeyc.ir.Stmt;
import org.monkeyc.ir.Type;
import org.monkeyc.ir.UnaryOp;
import org.monkeyc.siblings.closure.EagerLogic;

/** Builds the IR for boxing, operators and calls of the runtime, leaving out what the operands' types make needless. */
final class Operations {
    private Operations() {}

    /** Converts a value that inference has shown to fit. Unboxing is then left only in code that never runs. */
    static Expr convert(Expr value, Type type, int line) {
        return require(value, type, "unexpectedly found {}", line);
    }

    /** Converts a value, or traps with the complaint. */
    static Expr require(Expr value, Type type, String complaint, int line) {
        if (value.type().equals(type)) {
            return value;
        }
        if (type == OBJECT) {
            return box(value, line);
        }
        Function unbox = type == INT64 ? RuntimeSymbols.UNBOX_INTEGER : RuntimeSymbols.UNBOX_BOOLEAN;
        return new Expr.Call(unbox, List.of(box(value, line), Expr.Constant.of(complaint)), line);
    }

    static Expr box(Expr value, int line) {
        Type type = value.type();
        if (type == INT64 || type == BOOL) {
            return new Expr.Call(
                    type == INT64 ? RuntimeSymbols.BOX_INTEGER : RuntimeSymbols.BOX_BOOLEAN, List.of(value), line);
        }
        return type == STRING ? new Expr.Call(RuntimeSymbols.BOX_STRING, List.of(value), line) : value;
    }

    /** Calls a static function of the runtime. */
    static Expr apply(Function function, List<Expr> arguments, int line) {
        if (function == RuntimeSymbols.IS_TRUTHY && arguments.get(0).type() == BOOL) {
            return arguments.get(0);
        }
        boolean byInteger = function == RuntimeSymbols.INDEX && arguments.get(1).type() == INT64;
        Function chosen = byInteger ? RuntimeSymbols.INDEX_BY_INTEGER : function;
        return new Expr.Call(chosen, pass(chosen, arguments, line), line);
    }

    /** Calls a value that may be any function, or none. */
    static Expr callUnknown(Expr callee, List<Expr> arguments, int line) {
        Function method = RuntimeSymbols.callWith(arguments.size());
        List<Expr> operands = pass(method, arguments, line);
        operands.add(0, apply(RuntimeSymbols.AS_CALLABLE, List.of(callee), line));
        return new Expr.Call(method, operands, line);
    }

    /** Converts arguments to what the function takes. */
    static List<Expr> pass(Function function, List<Expr> arguments, int line) {
        boolean isVariadic = RuntimeSymbols.isVariadic(function);
        List<Expr> passed = new ArrayList<>();
        for (int i = 0; i < arguments.size(); i++) {
            passed.add(convert(
                    arguments.get(i),
                    isVariadic ? OBJECT : function.parameters().get(i),
                    line));
        }
        return isVariadic ? new ArrayList<>(List.of(new Expr.ArrayOf(RuntimeSymbols.VALUES, passed))) : passed;
    }

    static Expr binary(Term.Binary term, Expr left, Expr right, LanguageRules rules) {
        BinaryOp op = term.op();
        int line = term.line();
        boolean hasInteger = left.type() == INT64 || right.type() == INT64;
        if (op == BinaryOp.AND || op == BinaryOp.OR) {
            return typed(term, BOOL, left, right);
        }
        if (op == BinaryOp.ADD && rules.hasStrings() && !hasInteger) {
            return apply(RuntimeSymbols.ADD, List.of(left, right), line);
        }
        if (hasInteger || (op != BinaryOp.EQUAL && op != BinaryOp.NOT_EQUAL)) {
            return typed(term, INT64, left, right);
        }
        if (left.type() == BOOL || right.type() == BOOL) {
            return typed(term, BOOL, left, right);
        }
        Expr equal = apply(RuntimeSymbols.EQUAL, List.of(left, right, Expr.Constant.of(term.symbol())), line);
        return op == BinaryOp.EQUAL ? equal : new Expr.Unary(BOOL, UnaryOp.NOT, equal);
    }

    /** Whether evaluating the expression can neither trap nor change anything. */
    static boolean isTrivial(Expr value) {
        return value instanceof Expr.Constant || value instanceof Expr.GetLocal;
    }

    /** An operator on two values that must both have the type. Both are evaluated before either is checked. */
    private static Expr typed(Term.Binary term, Type type, Expr left, Expr right) {
        int line = term.line();
        boolean wouldShortCircuit = term.op() == BinaryOp.AND || term.op() == BinaryOp.OR;
        if (!isTrivial(right) && left.type() != type) {
            Local first = Local.temporary(left.type());
            Local second = Local.temporary(right.type());
            return new Expr.Sequence(
                    List.of(new Stmt.Declare(first, left, line), new Stmt.Declare(second, right, line)),
                    typed(term, type, new Expr.GetLocal(first), new Expr.GetLocal(second)));
        }
        String start = "cannot apply '" + term.symbol() + "' to ";
        String known = type == INT64 ? "an integer" : "a boolean";
        Expr a = require(left, type, start + (right.type() == type ? "{} and " + known : "{}"), line);
        Expr b = require(right, type, start + (left.type() == type ? known + " and {}" : "{}"), line);
        return wouldShortCircuit ? EagerLogic.of(term.op(), a, b, line) : Expr.Binary.of(term.op(), a, b, line);
    }
}
