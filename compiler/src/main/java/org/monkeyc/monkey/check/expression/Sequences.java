package org.monkeyc.monkey.check.expression;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.monkeyc.diag.Diagnostic;
import org.monkeyc.diag.catalogue.TypeMessage;
import org.monkeyc.ir.ArrayType;
import org.monkeyc.ir.Expr;
import org.monkeyc.ir.Primitive;
import org.monkeyc.ir.Type;
import org.monkeyc.monkey.check.resolve.MemberLookup;
import org.monkeyc.monkey.check.resolve.TypeResolver;
import org.monkeyc.monkey.check.symbols.Types;
import org.monkeyc.monkey.tree.ExprTree;

/** Arrays and strings: making an array, and indexing or slicing either. */
public final class Sequences {
    private Sequences() {}

    public static Expr index(Context context, ExprTree.Index tree) {
        return index(context, Expressions.value(context, tree.target()), tree);
    }

    /** The target has been checked already. */
    public static Expr index(Context context, Expr target, ExprTree.Index tree) {
        Expr sequence = sequence(context, target, tree.target(), "indexed");
        // What cannot be indexed may have been meant to take any kind of key.
        Expr index = Expressions.as(context, tree.index(), Values.isBroken(sequence) ? Types.ERROR : Primitive.INT32);
        if (Values.isBroken(sequence) || Values.isBroken(index)) {
            return Values.BROKEN;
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

    static Expr slice(Context context, ExprTree.Slice tree) {
        Expr sequence = sequence(context, Expressions.value(context, tree.target()), tree.target(), "sliced");
        Expr start = bound(context, tree.start(), 0);
        Expr end = bound(context, tree.end(), Integer.MAX_VALUE);
        if (Values.isBroken(sequence) || Values.isBroken(start) || Values.isBroken(end)) {
            return Values.BROKEN;
        }
        if (context.needsConstant()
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
        return tree == null ? Expr.Constant.of(absent) : Expressions.as(context, tree, Primitive.INT32);
    }

    private static Expr sequence(Context context, Expr target, ExprTree tree, String use) {
        Type type = target.type();
        if (Types.isSequence(type) || type == Types.ERROR) {
            return Conversions.settled(context, target);
        }
        Diagnostic error = Diagnostic.error(tree.span(), TypeMessage.NOT_INDEXABLE, Types.describe(type), use);
        boolean isContainer =
                MemberLookup.hasMember(context, type, "Get") && MemberLookup.hasMember(context, type, "Set");
        return context.failOnce(
                List.of(tree.span().text(), type), isContainer ? error.withHint(TypeMessage.USE_GET_AND_SET) : error);
    }

    static Expr newArray(Context context, ExprTree.NewArray tree) {
        Type type = TypeResolver.arrayOf(context, TypeResolver.resolve(context, tree.element()), tree.span());
        Expr length = Expressions.as(context, tree.length(), Primitive.INT32);
        return type instanceof ArrayType array
                ? new Expr.NewArray(array, length, tree.span().line())
                : Values.BROKEN;
    }

    static Expr literal(Context context, ExprTree.ArrayLiteral tree) {
        List<Expr> elements = new ArrayList<>(tree.elements().size());
        Type common = null;
        for (ExprTree written : tree.elements()) {
            Expr element = Expressions.value(context, written);
            elements.add(element);
            common = common == null ? element.type() : widen(context, common, element.type(), written);
        }
        if (common == null) {
            return new Expr.ArrayOf(Types.EMPTY_ARRAY, List.of());
        }
        if (!(TypeResolver.arrayOf(context, common, tree.span()) instanceof ArrayType type)) {
            return Values.BROKEN;
        }
        for (int i = 0; i < elements.size(); i++) {
            elements.set(
                    i,
                    Conversions.coerce(
                            context,
                            elements.get(i),
                            common,
                            tree.elements().get(i).span()));
            if (Values.isBroken(elements.get(i))) {
                return Values.BROKEN;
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
        boolean areObjects = context.classOf(common) != null && context.classOf(next) != null;
        return context.fail(areObjects ? mixed.withHint(TypeMessage.CAST_FIRST_ELEMENT) : mixed)
                .type();
    }
}
