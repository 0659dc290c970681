package org.monkeyc.monkey.check.expression;

import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import org.monkeyc.diag.Diagnostic;
import org.monkeyc.diag.catalogue.TypeMessage;
import org.monkeyc.ir.Expr;
import org.monkeyc.ir.Primitive;
import org.monkeyc.ir.Type;
import org.monkeyc.ir.UnaryOp;
import org.monkeyc.monkey.check.symbols.Types;
import org.monkeyc.monkey.tree.ExprTree;
import org.monkeyc.monkey.tree.Operator;
import org.monkeyc.source.Span;

/** Checks an expression of any kind. Literals and operands are checked here, and the rest is handed on. */
public final class Expressions {
    private static final Expr NULL = new Expr.Constant(Types.NULL, null);

    /** The one literal that fits an Int only with a minus sign. */
    private static final String MAGNITUDE_OF_LEAST_INT = "2147483648";

    private Expressions() {}

    /** An expression that must have a value. */
    public static Expr value(Context context, ExprTree tree) {
        Expr value =
                switch (tree.kind()) {
                    case BOOL_LITERAL -> Expr.Constant.of(((ExprTree.BoolLiteral) tree).value());
                    case INT_LITERAL -> integer(context, (ExprTree.IntLiteral) tree);
                    case FLOAT_LITERAL -> floating(context, ((ExprTree.FloatLiteral) tree).text());
                    case STRING_LITERAL -> Expr.Constant.of(((ExprTree.StringLiteral) tree).value());
                    case NULL -> NULL;
                    case SELF -> Receivers.self(context, "Self", tree.span());
                    case IDENTIFIER, MEMBER, MODULE_LEVEL, SUPER_MEMBER, TYPE_NAME ->
                        Names.read(context, Names.meaning(context, tree), tree.span());
                    case CALL -> Calls.requireValue(context, Calls.call(context, (ExprTree.Call) tree), tree.span());
                    case NEW_OBJECT -> Calls.newObject(context, (ExprTree.NewObject) tree);
                    case ARRAY_LITERAL -> Sequences.literal(context, (ExprTree.ArrayLiteral) tree);
                    case NEW_ARRAY -> Sequences.newArray(context, (ExprTree.NewArray) tree);
                    case INDEX -> Sequences.index(context, (ExprTree.Index) tree);
                    case SLICE -> Sequences.slice(context, (ExprTree.Slice) tree);
                    case UNARY -> unary(context, (ExprTree.Unary) tree);
                    case BINARY -> binary(context, (ExprTree.Binary) tree);
                    case SKIPPED -> Values.BROKEN;
                    case BROKEN -> broken(context, (ExprTree.Broken) tree);
                };
        context.listener().hasType(tree.span(), value.type());
        return value;
    }

    static Expr as(Context context, ExprTree tree, Type type) {
        return Conversions.coerce(context, value(context, tree), type, tree.span());
    }

    public static Expr condition(Context context, ExprTree tree) {
        Expr value = value(context, tree);
        if (Values.isBroken(value)) {
            // It may have been meant as a constant, which decides whether a Return is needed.
            context.doubtFlow();
        }
        return Conversions.truth(context, value, tree.span());
    }

    public static Arguments arguments(Context context, List<ExprTree> trees) {
        if (trees.isEmpty()) {
            return Arguments.NONE;
        }
        List<Expr> values = new ArrayList<>(trees.size());
        List<Span> spans = new ArrayList<>(trees.size());
        for (ExprTree tree : trees) {
            values.add(tree instanceof ExprTree.Skipped ? Arguments.SKIPPED : value(context, tree));
            spans.add(tree.span());
        }
        return new Arguments(values, spans);
    }

    private static Expr integer(Context context, ExprTree.IntLiteral literal) {
        if (literal.wraps()) {
            String bits = HexFormat.of().withUpperCase().toHexDigits(literal.value());
            context.report(Diagnostic.warning(literal.span(), TypeMessage.LITERAL_WRAPS, literal.value())
                    .withHint(TypeMessage.WRITE_FLOAT_OR_BITS, bits));
        }
        return Expr.Constant.of(literal.value());
    }

    private static Expr floating(Context context, String text) {
        return context.floatType() == Primitive.FLOAT32
                ? Expr.Constant.of(Float.parseFloat(text))
                : Expr.Constant.of(Double.parseDouble(text));
    }

    private static Expr unary(Context context, ExprTree.Unary tree) {
        ExprTree operand = tree.operand();
        if (tree.operator() == Operator.NOT) {
            return Values.apply(UnaryOp.NOT, condition(context, operand));
        }
        if (tree.operator() == Operator.MINUS
                && operand instanceof ExprTree.IntLiteral
                && operand.span().text().equals(MAGNITUDE_OF_LEAST_INT)) {
            return Expr.Constant.of(Integer.MIN_VALUE);
        }
        return Operators.unary(context, tree.operator(), value(context, operand), tree.span());
    }

    private static Expr binary(Context context, ExprTree.Binary tree) {
        Operator operator = tree.operator();
        if (operator == Operator.AND || operator == Operator.OR) {
            Expr left = condition(context, tree.left());
            return Values.apply(Operators.opOf(operator), left, condition(context, tree.right()), 0);
        }
        Expr left = value(context, tree.left());
        return Operators.binary(context, operator, left, value(context, tree.right()), tree.span());
    }

    /** What came before a syntax error may have faults of its own. */
    private static Expr broken(Context context, ExprTree.Broken tree) {
        if (tree.understood() != null) {
            value(context, tree.understood());
        }
        return Values.BROKEN;
    }
}
