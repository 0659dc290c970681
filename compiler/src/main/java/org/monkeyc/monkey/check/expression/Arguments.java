package org.monkeyc.monkey.check.expression;

import java.util.ArrayList;
import java.util.List;
import org.monkeyc.ir.Expr;
import org.monkeyc.ir.Primitive;
import org.monkeyc.monkey.check.symbols.Types;
import org.monkeyc.source.Span;

/** The checked arguments of a call, before they are converted for a parameter. */
public record Arguments(List<Expr> values, List<Span> spans) {
    public static final Arguments NONE = new Arguments(List.of(), List.of());

    static final Expr SKIPPED = new Expr.Constant(Primitive.VOID, null);

    public static Arguments of(Expr value, Span span) {
        return new Arguments(List.of(value), List.of(span));
    }

    public int size() {
        return values.size();
    }

    /** False where the argument is skipped, or lies beyond the last. */
    boolean isGiven(int index) {
        return index < values.size() && values.get(index).type() != Primitive.VOID;
    }

    boolean anyBroken() {
        for (Expr value : values) {
            if (Values.isBroken(value)) {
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
