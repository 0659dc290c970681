package org.monkeyc.siblings.shoo;

import java.util.ArrayList;
import java.util.List;
import org.monkeyc.diag.catalogue.ShooMessage;
import org.monkeyc.ir.BinaryOp;
import org.monkeyc.ir.Expr;
import org.monkeyc.ir.Local;
import org.monkeyc.ir.Stmt;
import org.monkeyc.siblings.shoo.ShooType.Basic;
import org.monkeyc.source.Span;

/** Checks and lowers {@code =}, {@code ++} and {@code --}. A target is handled as the code that would read it. */
final class Assignments {
    private final Checker checker;

    Assignments(Checker checker) {
        this.checker = checker;
    }

    Stmt asStatement(Expression.Assign assign) {
        TypedExpr target = target(assign.target(), assign.symbol());
        Expr value = checker.expressions.expect(assign.value(), target.type());
        return store(target.code(), value, assign.symbol().line());
    }

    TypedExpr asValue(Expression.Assign assign) {
        int line = assign.symbol().line();
        TypedExpr target = target(assign.target(), assign.symbol());
        List<Stmt> steps = new ArrayList<>();
        Expr place = pin(target.code(), steps, line);
        Expr value = save(checker.expressions.expect(assign.value(), target.type()), steps, line);
        steps.add(store(place, value, line));
        return new TypedExpr(target.type(), new Expr.Sequence(steps, value));
    }

    Stmt asStatement(Expression.Step step) {
        int line = step.symbol().line();
        List<Stmt> steps = new ArrayList<>();
        Expr place = pin(counter(step), steps, line);
        steps.add(store(place, stepped(place, step), line));
        return steps.size() == 1 ? steps.get(0) : new Stmt.Block(steps);
    }

    /** Gives the new value, unlike C's postfix operators. */
    TypedExpr asValue(Expression.Step step) {
        int line = step.symbol().line();
        List<Stmt> steps = new ArrayList<>();
        Expr place = pin(counter(step), steps, line);
        Expr value = save(stepped(place, step), steps, line);
        steps.add(store(place, value, line));
        return new TypedExpr(Basic.INT, new Expr.Sequence(steps, value));
    }

    private Expr counter(Expression.Step step) {
        TypedExpr target = target(step.target(), step.symbol());
        if (target.type() != Basic.INT && !target.isError()) {
            checker.error(step.symbol(), ShooMessage.BAD_OPERAND, step.symbol().text(), target.type());
        }
        return target.code();
    }

    private static Expr stepped(Expr place, Expression.Step step) {
        return Expr.Binary.of(BinaryOp.ADD, place, Expr.Constant.of(step.amount()), 0);
    }

    private TypedExpr target(Expression target, Span symbol) {
        if (target instanceof Expression.Name name) {
            NamesInScope.Variable variable = checker.names.find(name.span().text());
            if (variable != null) {
                checker.functions.noteAssignment(variable);
                return new TypedExpr(variable.type(), new Expr.GetLocal(variable.written()));
            }
        }
        TypedExpr typed = checker.expressions.infer(target, null);
        if (target instanceof Expression.Dot || target instanceof Expression.Index || typed.isError()) {
            return typed;
        }
        return checker.error(target.span(), ShooMessage.NOT_ASSIGNABLE, symbol.text());
    }

    /** Evaluates the parts of a target once, so that it can be used twice. */
    private static Expr pin(Expr place, List<Stmt> steps, int line) {
        if (place instanceof Expr.GetField get) {
            return new Expr.GetField(save(get.object(), steps, line), get.field(), get.line());
        }
        if (place instanceof Expr.GetElement get) {
            return new Expr.GetElement(save(get.sequence(), steps, line), save(get.index(), steps, line), get.line());
        }
        return place;
    }

    private static Expr save(Expr value, List<Stmt> steps, int line) {
        Local saved = Local.temporary(value.type());
        steps.add(new Stmt.Declare(saved, value, line));
        return new Expr.GetLocal(saved);
    }

    private static Stmt store(Expr place, Expr value, int line) {
        if (place instanceof Expr.GetField get) {
            return new Stmt.SetField(get.object(), get.field(), value, get.line());
        }
        if (place instanceof Expr.GetElement get) {
            return new Stmt.SetElement(get.sequence(), get.index(), value, get.line());
        }
        return place instanceof Expr.GetLocal get ? new Stmt.SetLocal(get.local(), value, line) : Stmt.Block.EMPTY;
    }
}
