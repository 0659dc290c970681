package org.monkeyc.monkey.check;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.monkeyc.diag.Diagnostic;
import org.monkeyc.diag.catalogue.TypeMessage;
import org.monkeyc.ir.Expr;
import org.monkeyc.ir.Local;
import org.monkeyc.ir.Primitive;
import org.monkeyc.ir.Stmt;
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
        int faults = context.faults;
        Expr old = operator == null ? null : read(context, place);
        boolean isUnreadable = context.faults > faults;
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
        Expr read = Expressions.index(context, target, tree);
        if (target.type() == Primitive.STRING) {
            return context.report(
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
            Expr value = named.local().value();
            return value instanceof Expr.GetLocal || Types.isBroken(value) || Initialisers.isUntyped(value)
                    ? value
                    : assignsConst(context, named.name());
        }
        if (!(meaning instanceof Meaning.OfVariable named)) {
            boolean isReported = meaning instanceof Meaning.Value value && Types.isBroken(value.expr());
            return isReported ? Types.BROKEN : context.error(tree.span(), TypeMessage.NOT_ASSIGNABLE);
        }
        if (named.variable().isReadOnly()) {
            return assignsConst(context, named.name());
        }
        Expr read = Names.read(context, named);
        if (read instanceof Expr.Sequence global) {
            setUp.addAll(global.steps());
            return global.result();
        }
        return read instanceof Expr.GetField field && saved != null
                ? new Expr.GetField(once(field.object(), saved), field.field(), field.line())
                : read;
    }

    private static Expr assignsConst(Context context, Name name) {
        return context.error(name.span(), TypeMessage.ASSIGNS_CONST, name.text());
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
        return Expressions.read(context, place.meaning(), place.tree());
    }

    static Stmt write(Context context, Place place, Expr value, Span valueSpan, int line) {
        Stmt store;
        if (place.meaning() instanceof Meaning.Value target) {
            store = store(
                    target.expr(),
                    Conversions.coerce(context, value, target.expr().type(), valueSpan),
                    line);
        } else if (Types.isBroken(value)) {
            return Stmt.Block.EMPTY;
        } else {
            Expr call = Calls.invoke(context, place.meaning(), Arguments.of(value, valueSpan), Calls.Form.WRITE);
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

    /** The statement that assigns to what {@code target} reads. */
    static Stmt store(Expr target, Expr value, int line) {
        if (target instanceof Expr.GetLocal local) {
            return new Stmt.SetLocal(local.local(), value, line);
        }
        if (target instanceof Expr.GetField field) {
            return new Stmt.SetField(field.object(), field.field(), value, line);
        }
        if (target instanceof Expr.GetElement element) {
            return new Stmt.SetElement(element.sequence(), element.index(), value, line);
        }
        return target instanceof Expr.GetGlobal global
                ? new Stmt.SetGlobal(global.field(), value, line)
                : Stmt.Block.EMPTY;
    }
}
