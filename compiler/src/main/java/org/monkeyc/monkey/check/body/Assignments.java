package org.monkeyc.monkey.check.body;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.monkeyc.diag.Diagnostic;
import org.monkeyc.diag.catalogue.TypeMessage;
import org.monkeyc.ir.Expr;
import org.monkeyc.ir.Local;
import org.monkeyc.ir.Primitive;
import org.monkeyc.ir.Stmt;
import org.monkeyc.monkey.check.expression.Arguments;
import org.monkeyc.monkey.check.expression.CallForm;
import org.monkeyc.monkey.check.expression.Calls;
import org.monkeyc.monkey.check.expression.Context;
import org.monkeyc.monkey.check.expression.Conversions;
import org.monkeyc.monkey.check.expression.Expressions;
import org.monkeyc.monkey.check.expression.Meaning;
import org.monkeyc.monkey.check.expression.Names;
import org.monkeyc.monkey.check.expression.Operators;
import org.monkeyc.monkey.check.expression.Sequences;
import org.monkeyc.monkey.check.expression.Values;
import org.monkeyc.monkey.tree.ExprTree;
import org.monkeyc.monkey.tree.Name;
import org.monkeyc.monkey.tree.Operator;
import org.monkeyc.monkey.tree.StmtTree;
import org.monkeyc.source.Span;

/** Plain and updating assignments. The target's object and index are evaluated once, and before the value. */
final class Assignments {
    /**
     * Something to assign to.
     *
     * @param meaning a value that reads a variable or an element, or the routines of a property
     * @param setUp evaluates what the target needs only once
     */
    record Place(Meaning meaning, ExprTree tree, List<Stmt> setUp) {}

    private Assignments() {}

    static Stmt check(Context context, StmtTree.Assign tree) {
        Operator operator = tree.operator();
        Place place = place(context, tree.target(), operator != null);
        int faults = context.faults();
        Expr old = operator == null ? null : read(context, place);
        boolean isUnreadable = context.faults() > faults;
        Expr value = Expressions.value(context, tree.value());
        if (isUnreadable) {
            return Stmt.Block.EMPTY;
        }
        if (operator != null && old != null) {
            value = Operators.binary(context, operator, old, value, tree.span());
        }
        return write(context, place, value, tree.value().span(), tree.span().line());
    }

    /** With {@code isAlsoRead}, the parts of the target that could change or have effects are kept in temporaries. */
    static Place place(Context context, ExprTree tree, boolean isAlsoRead) {
        List<Stmt> setUp = new ArrayList<>(0);
        List<Stmt> saved = isAlsoRead ? setUp : null;
        if (tree instanceof ExprTree.Index index) {
            return new Place(new Meaning.Value(element(context, index, saved)), tree, setUp);
        }
        Meaning meaning = Names.meaning(context, tree);
        if (meaning instanceof Meaning.OfRoutines property) {
            Expr receiver = property.receiver() == null ? null : once(property.receiver(), saved);
            meaning = new Meaning.OfRoutines(property.routines(), property.binding(), receiver, property.name());
        } else if (!(meaning instanceof Meaning.OfBuiltIn)) {
            meaning = new Meaning.Value(variable(context, meaning, tree, setUp, saved));
        }
        return new Place(meaning, tree, setUp);
    }

    private static Expr element(Context context, ExprTree.Index tree, @Nullable List<Stmt> saved) {
        Expr target = Expressions.value(context, tree.target());
        Expr read = Sequences.index(context, target, tree);
        if (target.type() == Primitive.STRING) {
            return context.fail(
                    Diagnostic.error(tree.span(), TypeMessage.ASSIGNS_STRING).withHint(TypeMessage.BUILD_NEW_STRING));
        }
        if (read instanceof Expr.GetElement element && saved != null) {
            Expr array = once(element.sequence(), saved);
            return new Expr.GetElement(array, once(element.index(), saved), element.line());
        }
        return read;
    }

    private static Expr variable(
            Context context, Meaning meaning, ExprTree tree, List<Stmt> setUp, @Nullable List<Stmt> saved) {
        if (meaning instanceof Meaning.OfLocal named) {
            Expr value = named.value();
            return value instanceof Expr.GetLocal || Values.isBroken(value) || Values.isUntyped(value)
                    ? value
                    : assignsConst(context, named.name());
        }
        if (!(meaning instanceof Meaning.OfVariable named)) {
            return meaning.isBroken() ? Values.BROKEN : context.fail(tree.span(), TypeMessage.NOT_ASSIGNABLE);
        }
        if (named.variable().isReadOnly()) {
            return assignsConst(context, named.name());
        }
        Expr read = Names.read(context, named, tree.span());
        if (read instanceof Expr.Sequence global) {
            setUp.addAll(global.steps());
            return global.result();
        }
        return read instanceof Expr.GetField field && saved != null
                ? new Expr.GetField(once(field.object(), saved), field.field(), field.line())
                : read;
    }

    private static Expr assignsConst(Context context, Name name) {
        return context.fail(name.span(), TypeMessage.ASSIGNS_CONST, name.text());
    }

    /** No expression assigns to a local, so reading one again gives the same value. */
    private static Expr once(Expr value, @Nullable List<Stmt> saved) {
        if (saved == null || value instanceof Expr.GetLocal || value instanceof Expr.Constant) {
            return value;
        }
        Local temporary = Local.temporary(value.type());
        saved.add(new Stmt.Declare(temporary, value, 0));
        return new Expr.GetLocal(temporary);
    }

    static Expr read(Context context, Place place) {
        return Names.read(context, place.meaning(), place.tree().span());
    }

    static Stmt write(Context context, Place place, Expr value, Span valueSpan, int line) {
        Stmt store;
        if (place.meaning() instanceof Meaning.Value target) {
            context.listener().hasType(place.tree().span(), target.expr().type());
            store = Values.store(
                    target.expr(),
                    Conversions.coerce(context, value, target.expr().type(), valueSpan),
                    line);
        } else if (Values.isBroken(value)) {
            return Stmt.Block.EMPTY;
        } else {
            Expr call = Calls.invoke(context, place.meaning(), Arguments.of(value, valueSpan), CallForm.WRITE);
            store = new Stmt.Evaluate(call, line);
        }
        if (place.setUp().isEmpty()) {
            return store;
        }
        List<Stmt> steps = new ArrayList<>(place.setUp().size() + 1);
        for (Stmt step : place.setUp()) {
            steps.add(step instanceof Stmt.Declare saved ? new Stmt.Declare(saved.local(), saved.value(), line) : step);
        }
        steps.add(store);
        return new Stmt.Block(steps);
    }
}
