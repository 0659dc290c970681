package org.monkeyc.siblings.shoo;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.monkeyc.diag.Diagnostic;
import org.monkeyc.diag.catalogue.ShooMessage;
import org.monkeyc.ir.BinaryOp;
import org.monkeyc.ir.Expr;
import org.monkeyc.ir.UnaryOp;
import org.monkeyc.siblings.closure.EagerLogic;
import org.monkeyc.siblings.shoo.ShooType.Basic;
import org.monkeyc.source.Span;

/** Checks and lowers expressions. */
final class Expressions {
    private final Checker checker;

    Expressions(Checker checker) {
        this.checker = checker;
    }

    /** Checks an expression that must have the type. */
    Expr expect(Expression expression, ShooType wanted) {
        return fit(infer(expression, wanted), wanted, expression.span());
    }

    Expr fit(TypedExpr found, ShooType wanted, Span span) {
        if (found.type() != wanted && !found.isError() && wanted != Basic.ERROR) {
            Diagnostic error = Diagnostic.error(span, ShooMessage.MISMATCH, wanted, found.type());
            Builtin conversion = Builtin.converting(found.type(), wanted);
            checker.report(conversion == null ? error : error.withHint(ShooMessage.CONVERT_WITH, conversion));
        }
        return found.code();
    }

    /** Checks an expression that may have any type but void. */
    TypedExpr value(Expression expression, @Nullable ShooType context) {
        TypedExpr typed = infer(expression, context);
        return typed.type() == Basic.VOID ? checker.error(expression.span(), ShooMessage.NO_VALUE) : typed;
    }

    /** Finds an expression's type. Only the literals of arrays and structs heed the type that the context expects. */
    TypedExpr infer(Expression expression, @Nullable ShooType context) {
        return switch (expression.kind()) {
            case LITERAL -> literal((Expression.Literal) expression);
            case NAME -> name(expression.span());
            case BINARY -> binary((Expression.Binary) expression);
            case UNARY -> unary((Expression.Unary) expression);
            case CALL -> checker.functions.call((Expression.Call) expression);
            case INDEX -> element((Expression.Index) expression);
            case DOT -> checker.structs.field((Expression.Dot) expression);
            case ASSIGN -> checker.assignments.asValue((Expression.Assign) expression);
            case STEP -> checker.assignments.asValue((Expression.Step) expression);
            case LAMBDA -> checker.functions.literal((Expression.Lambda) expression);
            case NEW_STRUCT -> checker.structs.create((Expression.NewStruct) expression);
            case STRUCT_LITERAL -> checker.structs.literal((Expression.StructLiteral) expression, context);
            case NEW_ARRAY -> newArray((Expression.NewArray) expression);
            case ARRAY_LITERAL -> arrayLiteral((Expression.ArrayLiteral) expression, context);
        };
    }

    private TypedExpr literal(Expression.Literal literal) {
        return new TypedExpr(literal.type(), literal.value());
    }

    private TypedExpr newArray(Expression.NewArray creation) {
        ShooType type = checker.types.arrayOf(checker.types.resolve(creation.element()), creation.span());
        Expr size = expect(creation.size(), Basic.INT);
        int line = creation.span().line();
        return type instanceof ShooType.Array array
                ? new TypedExpr(type, new Expr.NewArray(array.ir(), size, line))
                : TypedExpr.ERROR;
    }

    private TypedExpr name(Span name) {
        NamesInScope.Variable variable = checker.names.find(name.text());
        if (variable != null) {
            return new TypedExpr(variable.type(), new Expr.GetLocal(variable.read()));
        }
        Builtin builtin = Builtin.named(name.text());
        if (builtin != null) {
            return checker.functions.builtinValue(builtin);
        }
        checker.names.reportUnknown(name);
        return TypedExpr.ERROR;
    }

    private TypedExpr element(Expression.Index index) {
        TypedExpr array = infer(index.array(), null);
        Expr position = expect(index.index(), Basic.INT);
        if (array.type() instanceof ShooType.Array type) {
            int line = index.bracket().line();
            return new TypedExpr(type.element(), new Expr.GetElement(array.code(), position, line));
        }
        return array.isError() ? array : checker.error(index.array().span(), ShooMessage.NOT_AN_ARRAY, array.type());
    }

    private TypedExpr arrayLiteral(Expression.ArrayLiteral literal, @Nullable ShooType context) {
        List<Expression> elements = literal.elements();
        if (elements.isEmpty()) {
            checker.report(
                    Diagnostic.error(literal.span(), ShooMessage.EMPTY_ARRAY).withHint(ShooMessage.USE_NEW_ARRAY));
            return TypedExpr.ERROR;
        }
        ShooType wanted = context instanceof ShooType.Array array ? array.element() : null;
        TypedExpr first = value(elements.get(0), context == Basic.ERROR ? context : wanted);
        List<Expr> code = new ArrayList<>(List.of(first.code()));
        for (Expression element : elements.subList(1, elements.size())) {
            code.add(expect(element, first.type()));
        }
        return checker.types.arrayOf(first.type(), literal.span()) instanceof ShooType.Array array
                ? new TypedExpr(array, new Expr.ArrayOf(array.ir(), code))
                : TypedExpr.ERROR;
    }

    private TypedExpr unary(Expression.Unary unary) {
        TypedExpr operand = infer(unary.operand(), null);
        ShooType type = operand.type();
        if (unary.op() == UnaryOp.NOT ? type == Basic.BOOL : isNumber(type)) {
            return new TypedExpr(type, new Expr.Unary(type.ir(), unary.op(), operand.code()));
        }
        return operand.isError()
                ? operand
                : checker.error(
                        unary.symbol(), ShooMessage.BAD_OPERAND, unary.symbol().text(), type);
    }

    private TypedExpr binary(Expression.Binary binary) {
        TypedExpr left = infer(binary.left(), null);
        TypedExpr right = infer(binary.right(), left.type());
        if (left.isError() || right.isError()) {
            return TypedExpr.ERROR;
        }
        BinaryOp op = binary.op();
        ShooType type = left.type();
        if (type != right.type() || !applies(op, type)) {
            return badOperands(binary.symbol(), type, right.type());
        }
        int line = binary.symbol().line();
        if (op == BinaryOp.AND || op == BinaryOp.OR) {
            return new TypedExpr(type, EagerLogic.of(op, left.code(), right.code(), line));
        }
        if (op == BinaryOp.ADD && type == Basic.STRING) {
            return new TypedExpr(type, join(left.code(), right.code()));
        }
        return new TypedExpr(
                op.isComparison() ? Basic.BOOL : type, Expr.Binary.of(op, left.code(), right.code(), line));
    }

    static Expr join(Expr left, Expr right) {
        List<Expr> parts = new ArrayList<>(left instanceof Expr.Concat joined ? joined.parts() : List.of(left));
        parts.add(right);
        return new Expr.Concat(parts);
    }

    private TypedExpr badOperands(Span symbol, ShooType left, ShooType right) {
        Diagnostic error = Diagnostic.error(symbol, ShooMessage.BAD_OPERANDS, symbol.text(), left, right);
        boolean leftGivesWay = right == Basic.STRING || (right == Basic.FLOAT && left != Basic.STRING);
        Builtin conversion = leftGivesWay ? Builtin.converting(left, right) : Builtin.converting(right, left);
        checker.report(conversion == null ? error : error.withHint(ShooMessage.NO_PROMOTION, conversion));
        return TypedExpr.ERROR;
    }

    private static boolean applies(BinaryOp op, ShooType type) {
        return switch (op) {
            case AND, OR -> type == Basic.BOOL;
            case EQUAL, NOT_EQUAL -> type != Basic.VOID && !(type instanceof ShooType.Func);
            case ADD -> isNumber(type) || type == Basic.STRING;
            default -> isNumber(type);
        };
    }

    private static boolean isNumber(ShooType type) {
        return type == Basic.INT || type == Basic.FLOAT;
    }
}
