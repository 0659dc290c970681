package org.monkeyc.monkey.check;

import java.util.ArrayList;
import java.util.List;
import org.monkeyc.ir.Expr;
import org.monkeyc.ir.Primitive;
import org.monkeyc.monkey.tree.ExprTree;
import org.monkeyc.source.Span;

/** The checked arguments of a call, before they are converted for a parameter. */
record Arguments(List<Expr> values, List<Span> spans) {
    static final Arguments NONE = new Arguments(List.of(), List.of());

    private static final Expr SKIPPED = new Expr.Constant(Primitive.VOID, null);

    static Arguments of(Expr value, Span span) {
        return new Arguments(List.of(value), List.of(span));
    }

    static Arguments check(Context context, List<ExprTree> trees) {
        if (trees.isEmpty()) {
            return NONE;
        }
        List<Expr> values = new ArrayList<>(trees.size());
        List<Span> spans = new ArrayList<>(trees.size());
        for (ExprTree tree : trees) {
            values.add(tree instanceof ExprTree.Skipped ? SKIPPED : Expressions.value(context, tree));
            spans.add(tree.span());
        }
        return new Arguments(values, spans);
    }

    int size() {
        return values.size();
    }

    /** False where the argument is skipped, or lies beyond the last. */
    boolean isGiven(int index) {
        return index < values.size() && values.get(index).type() != Primitive.VOID;
    }

    boolean anyBroken() {
        for (Expr value : values) {
            if (Types.isBroken(value)) {
                return true;
            }
        }
        return false;
    }

    String describe() {
        List<String> types = new ArrayList<>();
        for (int i = 0; i < values.size(); i++) {
            types.add(isGiven(i) ? Types.describe(values.get(i).type()) : "");
        }
        return String.join(", ", types);
    }
}
