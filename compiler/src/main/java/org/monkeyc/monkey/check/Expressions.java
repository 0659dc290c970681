package org.monkeyc.monkey.check;

import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.monkeyc.diag.Diagnostic;
import org.monkeyc.diag.catalogue.NameMessage;
import org.monkeyc.diag.catalogue.TypeMessage;
import org.monkeyc.ir.ArrayType;
import org.monkeyc.ir.Expr;
import org.monkeyc.ir.Primitive;
import org.monkeyc.ir.Type;
import org.monkeyc.monkey.tree.ExprTree;

/** Checks expressions: literals, arrays and indexing here, and the rest by handing them on. */
final class Expressions {
    private static final Expr NULL = new Expr.Constant(Types.NULL, null);

    private Expressions() {}

    /** An expression that must have a value. */
    static Expr value(Context context, ExprTree tree) {
        if (tree instanceof ExprTree.Identifier || tree instanceof ExprTree.Member) {
            return read(context, Names.meaning(context, tree), tree);
        }
        if (tree instanceof ExprTree.IntLiteral literal) {
            if (literal.wraps()) {
                context.report(Diagnostic.warning(literal.span(), TypeMessage.LITERAL_WRAPS, literal.value())
                        .withHint(
                                TypeMessage.WRITE_FLOAT_OR_BITS,
                                HexFormat.of().withUpperCase().toHexDigits(literal.value())));
            }
            return Expr.Constant.of(literal.value());
        }
        if (tree instanceof ExprTree.Binary binary) {
            return Operators.binary(context, binary);
        }
        if (tree instanceof ExprTree.Call call) {
            return requireValue(context, Calls.call(context, call), tree);
        }
        if (tree instanceof ExprTree.StringLiteral literal) {
            return Expr.Constant.of(literal.value());
        }
        if (tree instanceof ExprTree.Index index) {
            return index(context, value(context, index.target()), index);
        }
        if (tree instanceof ExprTree.Unary unary) {
            return Operators.unary(context, unary);
        }
        if (tree instanceof ExprTree.NewObject creation) {
            return Constructors.newObject(context, creation);
        }
        return rarerValue(context, tree);
    }

    private static Expr rarerValue(Context context, ExprTree tree) {
        if (tree instanceof ExprTree.BoolLiteral literal) {
            return Expr.Constant.of(literal.value());
        }
        if (tree instanceof ExprTree.FloatLiteral literal) {
            return context.floatType() == Primitive.FLOAT32
                    ? Expr.Constant.of(Float.parseFloat(literal.text()))
                    : Expr.Constant.of(Double.parseDouble(literal.text()));
        }
        if (tree instanceof ExprTree.Null) {
            return NULL;
        }
        if (tree instanceof ExprTree.Self) {
            return Names.self(context, "Self", tree.span());
        }
        if (tree instanceof ExprTree.ArrayLiteral literal) {
            return arrayLiteral(context, literal);
        }
        if (tree instanceof ExprTree.NewArray creation) {
            return newArray(context, creation);
        }
        if (tree instanceof ExprTree.Slice slice) {
            return slice(context, slice);
        }
        if (tree instanceof ExprTree.Broken broken && broken.understood() != null) {
            value(context, broken.understood());
        }
        if (tree instanceof ExprTree.Broken || tree instanceof ExprTree.Skipped) {
            return Types.BROKEN;
        }
        return read(context, Names.meaning(context, tree), tree);
    }

    /** The value of something that was named: a function or method is called without arguments. */
    static Expr read(Context context, Meaning meaning, ExprTree tree) {
        if (meaning instanceof Meaning.OfLocal named) {
            return named.local().value();
        }
        if (meaning instanceof Meaning.OfVariable named) {
            return Names.read(context, named);
        }
        if (meaning instanceof Meaning.Value value) {
            return value.expr();
        }
        if (meaning instanceof Meaning.OfModule || meaning instanceof Meaning.OfType) {
            String kind = meaning instanceof Meaning.OfModule ? "module" : "type";
            return context.error(
                    tree.span(), NameMessage.NOT_A_VALUE, tree.span().text(), kind);
        }
        return requireValue(context, Calls.invoke(context, meaning, Arguments.NONE, Calls.Form.READ), tree);
    }

    private static Expr requireValue(Context context, Expr result, ExprTree tree) {
        return result.type() == Primitive.VOID ? context.error(tree.span(), TypeMessage.NO_VALUE) : result;
    }

    static Expr as(Context context, ExprTree tree, Type type) {
        return Conversions.coerce(context, value(context, tree), type, tree.span());
    }

    static Expr condition(Context context, ExprTree tree) {
        Expr value = value(context, tree);
        // It may have been meant as a constant, which decides whether a Return is needed.
        context.hasBrokenStatement |= Types.isBroken(value);
        return Conversions.truth(context, value, tree.span());
    }

    static Expr index(Context context, Expr target, ExprTree.Index tree) {
        Expr sequence = sequence(context, target, tree.target(), "indexed");
        // What cannot be indexed may have been meant to take any kind of key.
        Expr index = as(context, tree.index(), Types.isBroken(sequence) ? Types.ERROR : Primitive.INT32);
        if (Types.isBroken(sequence) || Types.isBroken(index)) {
            return Types.BROKEN;
        }
        if (tree.target() instanceof ExprTree.NewArray) {
            context.report(Diagnostic.warning(tree.index().span(), TypeMessage.INDEXES_NEW_ARRAY)
                    .withHint(TypeMessage.ARRAY_OF_ARRAYS));
        }
        if (sequence instanceof Expr.Constant constant
                && constant.value() instanceof String text
                && index instanceof Expr.Constant position
                && position.value() instanceof Integer at
                && at >= 0
                && at < text.length()) {
            return Expr.Constant.of((int) text.charAt(at));
        }
        return new Expr.GetElement(sequence, index, tree.index().span().line());
    }

    private static Expr slice(Context context, ExprTree.Slice tree) {
        Expr sequence = sequence(context, value(context, tree.target()), tree.target(), "sliced");
        Expr start = bound(context, tree.start(), 0);
        Expr end = bound(context, tree.end(), Integer.MAX_VALUE);
        if (Types.isBroken(sequence) || Types.isBroken(start) || Types.isBroken(end)) {
            return Types.BROKEN;
        }
        if (context.needsConstant
                && sequence instanceof Expr.Constant constant
                && constant.value() instanceof String text
                && start instanceof Expr.Constant first
                && first.value() instanceof Integer from
                && end instanceof Expr.Constant last
                && last.value() instanceof Integer to) {
            int begin = clamp(from, text.length());
            return Expr.Constant.of(text.substring(begin, Math.max(begin, clamp(to, text.length()))));
        }
        return new Expr.Slice(sequence, start, end);
    }

    private static int clamp(int bound, int length) {
        return bound < 0 ? Math.max(bound + length, 0) : Math.min(bound, length);
    }

    private static Expr bound(Context context, @Nullable ExprTree tree, int absent) {
        return tree == null ? Expr.Constant.of(absent) : as(context, tree, Primitive.INT32);
    }

    private static Expr sequence(Context context, Expr target, ExprTree tree, String use) {
        Type type = target.type();
        if (Types.isSequence(type) || type == Types.ERROR) {
            return Conversions.settled(context, target);
        }
        Diagnostic error = Diagnostic.error(tree.span(), TypeMessage.NOT_INDEXABLE, Types.describe(type), use);
        boolean isContainer = Lookup.hasMember(context, type, "Get") && Lookup.hasMember(context, type, "Set");
        return context.reportOnce(
                List.of(tree.span().text(), type), isContainer ? error.withHint(TypeMessage.USE_GET_AND_SET) : error);
    }

    private static Expr newArray(Context context, ExprTree.NewArray tree) {
        Type type = TypeResolver.arrayOf(context, TypeResolver.resolve(context, tree.element()), tree.span());
        Expr length = as(context, tree.length(), Primitive.INT32);
        return type instanceof ArrayType array
                ? new Expr.NewArray(array, length, tree.span().line())
                : Types.BROKEN;
    }

    private static Expr arrayLiteral(Context context, ExprTree.ArrayLiteral tree) {
        List<Expr> elements = new ArrayList<>(tree.elements().size());
        Type common = null;
        for (ExprTree written : tree.elements()) {
            Expr element = value(context, written);
            elements.add(element);
            common = common == null ? element.type() : widen(context, common, element.type(), written);
        }
        if (common == null) {
            return new Expr.ArrayOf(Types.EMPTY_ARRAY, List.of());
        }
        if (!(TypeResolver.arrayOf(context, common, tree.span()) instanceof ArrayType type)) {
            return Types.BROKEN;
        }
        for (int i = 0; i < elements.size(); i++) {
            elements.set(
                    i,
                    Conversions.coerce(
                            context,
                            elements.get(i),
                            common,
                            tree.elements().get(i).span()));
            if (Types.isBroken(elements.get(i))) {
                return Types.BROKEN;
            }
        }
        return new Expr.ArrayOf(type, elements);
    }

    private static Type widen(Context context, Type common, Type next, ExprTree written) {
        Type balanced = Conversions.balance(context, common, next);
        if (balanced != null) {
            return balanced;
        }
        if (Conversions.isExcused(context, common) || Conversions.isExcused(context, next)) {
            return Types.ERROR;
        }
        Diagnostic mixed = Diagnostic.error(
                written.span(), TypeMessage.MIXED_ELEMENTS, Types.describe(next), Types.describe(common));
        boolean areObjects = context.checker.classOf(common) != null && context.checker.classOf(next) != null;
        return context.report(areObjects ? mixed.withHint(TypeMessage.CAST_FIRST_ELEMENT) : mixed)
                .type();
    }
}
