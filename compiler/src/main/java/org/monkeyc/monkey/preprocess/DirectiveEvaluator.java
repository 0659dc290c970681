package org.monkeyc.monkey.preprocess;

import java.util.ArrayList;
import java.util.List;
import org.monkeyc.diag.Diagnostic;
import org.monkeyc.diag.catalogue.DirectiveMessage;
import org.monkeyc.monkey.tree.ExprTree;
import org.monkeyc.monkey.tree.Operator;
import org.monkeyc.monkey.tree.TypeTree;

/** Computes the expression of a directive, by the language's rules for constants, over the config variables. */
final class DirectiveEvaluator {
    /** An expression that has no value. */
    static final class Failure extends Exception {
        private static final long serialVersionUID = 1;

        final transient Diagnostic diagnostic;

        Failure(ExprTree at, DirectiveMessage message, Object... arguments) {
            super(null, null, false, false);
            this.diagnostic = Diagnostic.error(at.span(), message, arguments);
        }
    }

    /** The variables on which the values so far depend. */
    final List<String> namesRead = new ArrayList<>();

    private final ConfigVariables config;

    DirectiveEvaluator(ConfigVariables config) {
        this.config = config;
    }

    static boolean isTrue(Object value) {
        if (value instanceof Boolean flag) {
            return flag;
        }
        return value instanceof Number number ? number.doubleValue() != 0 : !"".equals(value);
    }

    Object evaluate(ExprTree tree) throws Failure {
        return switch (tree.kind()) {
            case BOOL_LITERAL -> ((ExprTree.BoolLiteral) tree).value();
            case INT_LITERAL -> ((ExprTree.IntLiteral) tree).value();
            case FLOAT_LITERAL -> Double.valueOf(((ExprTree.FloatLiteral) tree).text());
            case STRING_LITERAL -> ((ExprTree.StringLiteral) tree).value();
            case IDENTIFIER -> variable(((ExprTree.Identifier) tree).name());
            case UNARY -> unary((ExprTree.Unary) tree, evaluate(((ExprTree.Unary) tree).operand()));
            case BINARY -> binary((ExprTree.Binary) tree);
            case INDEX -> index((ExprTree.Index) tree);
            case CALL -> call((ExprTree.Call) tree);
            case ARRAY_LITERAL,
                    NULL,
                    SELF,
                    MODULE_LEVEL,
                    MEMBER,
                    SUPER_MEMBER,
                    TYPE_NAME,
                    SKIPPED,
                    NEW_OBJECT,
                    NEW_ARRAY,
                    SLICE,
                    BROKEN -> throw new Failure(tree, DirectiveMessage.NOT_A_SETTING_EXPRESSION);
        };
    }

    private Object variable(String name) {
        namesRead.add(name);
        Object value = config.get(name);
        return value != null ? value : false;
    }

    private int index(ExprTree.Index tree) throws Failure {
        if (!(evaluate(tree.target()) instanceof String text)) {
            throw new Failure(tree, DirectiveMessage.NOT_A_SETTING_EXPRESSION);
        }
        int at = number(tree, "[]", evaluate(tree.index())).intValue();
        if (at < 0 || at >= text.length()) {
            throw new Failure(tree, DirectiveMessage.DIRECTIVE_INDEX, at, text.length());
        }
        return text.charAt(at);
    }

    /** The only call that a directive may hold is a cast. */
    private Object call(ExprTree.Call tree) throws Failure {
        if (tree.callee() instanceof ExprTree.TypeName name
                && name.type() instanceof TypeTree.BuiltIn type
                && tree.arguments().size() == 1) {
            return cast(tree, type, evaluate(tree.arguments().get(0)));
        }
        throw new Failure(tree, DirectiveMessage.NOT_A_SETTING_EXPRESSION);
    }

    private static Object unary(ExprTree.Unary tree, Object operand) throws Failure {
        if (tree.operator() == Operator.NOT) {
            return !isTrue(operand);
        }
        Number number = number(tree, tree.operator(), operand);
        if (tree.operator() == Operator.TILDE) {
            return ~number.intValue();
        }
        return tree.operator() == Operator.PLUS ? number : arithmetic(tree, Operator.MINUS, 0, number);
    }

    private Object binary(ExprTree.Binary tree) throws Failure {
        Operator operator = tree.operator();
        Object left = evaluate(tree.left());
        if (operator == Operator.AND || operator == Operator.OR) {
            return isTrue(left) == (operator == Operator.OR) ? isTrue(left) : isTrue(evaluate(tree.right()));
        }
        Object right = evaluate(tree.right());
        if (left instanceof String || right instanceof String) {
            return strings(tree, text(tree, tree.left(), left), text(tree, tree.right(), right));
        }
        return arithmetic(tree, operator, number(tree, operator, left), number(tree, operator, right));
    }

    /** Beside a string, an unset variable is the empty string, so that {@code #If MODE="fast"} is simply false. */
    private String text(ExprTree.Binary whole, ExprTree operand, Object value) throws Failure {
        if (operand instanceof ExprTree.Identifier name && config.get(name.name()) == null) {
            return "";
        }
        if (value instanceof Boolean) {
            throw new Failure(whole, DirectiveMessage.BAD_OPERAND, whole.operator(), "a Bool and a String");
        }
        return value.toString();
    }

    private static Object strings(ExprTree.Binary tree, String left, String right) throws Failure {
        if (tree.operator() != Operator.PLUS) {
            return compare(tree, tree.operator(), left.compareTo(right), 0);
        }
        if (left.length() + right.length() > ConfigVariables.MAX_LENGTH) {
            throw new Failure(tree, DirectiveMessage.SETTING_TOO_LONG, ConfigVariables.MAX_LENGTH);
        }
        return left + right;
    }

    private static Object arithmetic(ExprTree tree, Operator operator, Number left, Number right) throws Failure {
        boolean isInt = left instanceof Integer && right instanceof Integer;
        int i = left.intValue();
        int j = right.intValue();
        double x = left.doubleValue();
        double y = right.doubleValue();
        if (isInt && j == 0 && (operator == Operator.DIVIDE || operator == Operator.MOD)) {
            throw new Failure(tree, DirectiveMessage.DIRECTIVE_DIVIDES_BY_ZERO);
        }
        return switch (operator) {
            case PLUS -> isInt ? (Object) (i + j) : (Object) (x + y);
            case MINUS -> isInt ? (Object) (i - j) : (Object) (x - y);
            case TIMES -> isInt ? (Object) (i * j) : (Object) (x * y);
            case DIVIDE -> isInt ? (Object) (i / j) : (Object) (x / y);
            case MOD -> isInt ? (Object) (i % j) : (Object) (x % y);
            case SHL -> i << j;
            case SHR -> i >> j;
            case BIT_AND -> i & j;
            case BIT_OR -> i | j;
            case TILDE -> i ^ j;
            default -> compare(tree, operator, x, y);
        };
    }

    private static boolean compare(ExprTree tree, Operator operator, double left, double right) throws Failure {
        return switch (operator) {
            case EQUAL -> left == right;
            case NOT_EQUAL -> left != right;
            case LESS -> left < right;
            case LESS_OR_EQUAL -> left <= right;
            case GREATER -> left > right;
            case GREATER_OR_EQUAL -> left >= right;
            default -> throw new Failure(tree, DirectiveMessage.BAD_OPERAND, operator, "a String");
        };
    }

    private static Number number(ExprTree tree, Object operator, Object value) throws Failure {
        if (value instanceof Number number) {
            return number;
        }
        if (value instanceof Boolean flag) {
            return flag ? 1 : 0;
        }
        throw new Failure(tree, DirectiveMessage.BAD_OPERAND, operator, "a String");
    }

    private static Object cast(ExprTree tree, TypeTree.BuiltIn type, Object value) throws Failure {
        TypeTree.Keyword target = type.keyword();
        if (target == TypeTree.Keyword.BOOL) {
            return isTrue(value);
        }
        if (target == TypeTree.Keyword.INT) {
            return value instanceof String text
                    ? (int) leadingNumber(text, false)
                    : number(tree, "Int", value).intValue();
        }
        if (target == TypeTree.Keyword.FLOAT && !(value instanceof Boolean)) {
            return value instanceof String text ? leadingNumber(text, true) : ((Number) value).doubleValue();
        }
        if (target == TypeTree.Keyword.STRING && !(value instanceof Boolean)) {
            return value.toString();
        }
        throw new Failure(
                tree,
                DirectiveMessage.BAD_CAST,
                ConfigVariables.text(value),
                type.span().text());
    }

    /** The number with which a text starts, or 0. */
    private static double leadingNumber(String text, boolean withFraction) {
        String rest = text.trim();
        int sign = rest.startsWith("-") || rest.startsWith("+") ? 1 : 0;
        int end = skipDigits(rest, sign);
        int digits = end - sign;
        if (withFraction && rest.startsWith(".", end)) {
            end = skipDigits(rest, end + 1);
            digits = end - sign - 1;
        }
        if (withFraction && rest.regionMatches(true, end, "e", 0, 1)) {
            int exponent = rest.startsWith("-", end + 1) || rest.startsWith("+", end + 1) ? end + 2 : end + 1;
            end = skipDigits(rest, exponent) > exponent ? skipDigits(rest, exponent) : end;
        }
        return digits == 0 ? 0 : Double.parseDouble(rest.substring(0, end));
    }

    private static int skipDigits(String text, int from) {
        int end = from;
        while (end < text.length() && text.charAt(end) >= '0' && text.charAt(end) <= '9') {
            end++;
        }
        return end;
    }
}
