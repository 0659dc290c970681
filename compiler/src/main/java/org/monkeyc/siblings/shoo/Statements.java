package org.monkeyc.siblings.shoo;

import java.util.ArrayList;
import java.util.List;
import org.monkeyc.diag.CompilerBug;
import org.monkeyc.diag.catalogue.ShooMessage;
import org.monkeyc.ir.Expr;
import org.monkeyc.ir.Label;
import org.monkeyc.ir.Stmt;
import org.monkeyc.siblings.shoo.ShooType.Basic;

/** Checks and lowers statements. */
final class Statements {
    private final Checker checker;

    Statements(Checker checker) {
        this.checker = checker;
    }

    Stmt.Block scope(List<Statement> statements) {
        checker.names.open();
        List<Stmt> code = inCurrentScope(statements);
        checker.names.close();
        return new Stmt.Block(code);
    }

    List<Stmt> inCurrentScope(List<Statement> statements) {
        List<Stmt> code = new ArrayList<>();
        checker.names.foresee(statements);
        boolean isReported = false;
        for (int i = 0; i < statements.size(); i++) {
            Statement statement = statements.get(i);
            if (!isReported && i > 0 && ReturnRules.always(statements.get(i - 1))) {
                isReported = true;
                if (!(statement instanceof Statement.Broken)) {
                    checker.error(statement.span(), ShooMessage.UNREACHABLE);
                }
            }
            try {
                code.addAll(lower(statement));
            } catch (RuntimeException e) {
                throw CompilerBug.at(statement.span(), e);
            }
        }
        return code;
    }

    private List<Stmt> lower(Statement statement) {
        return switch (statement.kind()) {
            case EVALUATE -> List.of(effect(((Statement.Evaluate) statement).expression()));
            case VARIABLE -> List.of(declare((Statement.Variable) statement));
            case IF -> List.of(branches((Statement.If) statement));
            case LOOP -> List.of(loop((Statement.Loop) statement));
            case RETURN -> checker.functions.lowerReturn((Statement.Return) statement);
            case NAMED_FUNCTION -> checker.functions.declare((Statement.NamedFunction) statement);
            case STRUCT -> checker.structs.declare((Statement.Struct) statement);
            case DESTRUCTURE -> checker.structs.destructure((Statement.Destructure) statement);
            case BROKEN -> List.of();
        };
    }

    private Stmt declare(Statement.Variable variable) {
        ShooType type = checker.types.resolve(variable.type());
        Expression initial = variable.value();
        Expr value = initial == null ? Expr.zero(type.ir()) : checker.expressions.expect(initial, type);
        return new Stmt.Declare(
                checker.names.declare(variable.span(), type),
                value,
                variable.span().line());
    }

    private Stmt effect(Expression expression) {
        if (expression instanceof Expression.Assign assign) {
            return checker.assignments.asStatement(assign);
        }
        if (expression instanceof Expression.Step step) {
            return checker.assignments.asStatement(step);
        }
        return new Stmt.Evaluate(
                checker.expressions.infer(expression, null).code(),
                expression.span().line());
    }

    private Stmt branches(Statement.If statement) {
        List<Stmt.If> branches = new ArrayList<>();
        for (Statement.Branch branch : statement.branches()) {
            Expr condition = checker.expressions.expect(branch.condition(), Basic.BOOL);
            int line = branch.condition().span().line();
            branches.add(new Stmt.If(condition, scope(branch.body()), Stmt.Block.EMPTY, line));
        }
        Stmt.Block rest = scope(statement.otherwise());
        for (int i = branches.size() - 1; i >= 0; i--) {
            Stmt.If branch = branches.get(i);
            rest = Stmt.Block.of(new Stmt.If(branch.condition(), branch.then(), rest, branch.line()));
        }
        return rest.statements().get(0);
    }

    /** The loop's own variable shares a scope with the body, yet is one variable for all passes. */
    private Stmt loop(Statement.Loop loop) {
        checker.names.open();
        List<Stmt> code = new ArrayList<>();
        if (loop.start() != null) {
            code.addAll(lower(loop.start()));
        }
        Expr condition = loop.condition() == null
                ? Expr.Constant.TRUE
                : checker.expressions.expect(loop.condition(), Basic.BOOL);
        Stmt.Block step = loop.step() == null ? Stmt.Block.EMPTY : Stmt.Block.of(effect(loop.step()));
        Stmt.Block body = new Stmt.Block(inCurrentScope(loop.body()));
        checker.names.close();
        code.add(new Stmt.Loop(new Label(), condition, body, step, loop.span().line()));
        return new Stmt.Block(code);
    }
}
