package org.monkeyc.ir.walk;

import java.util.List;
import org.monkeyc.ir.Expr;
import org.monkeyc.ir.Stmt;

/** Visits every node, in the order of evaluation. Override a {@code visit}, and call {@code visitChildren} to go on. */
public abstract class Walker {
    public void visit(Stmt statement) {
        visitChildren(statement);
    }

    public void visit(Expr expr) {
        visitChildren(expr);
    }

    protected final void visitChildren(Stmt statement) {
        if (statement instanceof Stmt.Block block) {
            visitStatements(block.statements());
        } else if (statement instanceof Stmt.Declare declare) {
            visit(declare.value());
        } else if (statement instanceof Stmt.SetLocal set) {
            visit(set.value());
        } else if (statement instanceof Stmt.Evaluate evaluate) {
            visit(evaluate.expr());
        } else if (statement instanceof Stmt.If branch) {
            visit(branch.condition());
            visit(branch.then());
            visit(branch.otherwise());
        } else if (statement instanceof Stmt.Return exit) {
            Expr value = exit.value();
            if (value != null) {
                visit(value);
            }
        } else if (statement instanceof Stmt.SetField set) {
            visit(set.object());
            visit(set.value());
        } else if (statement instanceof Stmt.Loop loop) {
            visit(loop.condition());
            visit(loop.body());
            visit(loop.step());
        } else {
            visitRarerChildren(statement);
        }
    }

    protected final void visitChildren(Expr expr) {
        if (expr instanceof Expr.GetLocal || expr instanceof Expr.Constant || expr instanceof Expr.GetGlobal) {
            return;
        }
        if (expr instanceof Expr.Binary binary) {
            visit(binary.left());
            visit(binary.right());
        } else if (expr instanceof Expr.GetField get) {
            visit(get.object());
        } else if (expr instanceof Expr.Call call) {
            visitAll(call.arguments());
        } else if (expr instanceof Expr.GetElement get) {
            visit(get.sequence());
            visit(get.index());
        } else if (expr instanceof Expr.Convert convert) {
            visit(convert.operand());
        } else if (expr instanceof Expr.Length length) {
            visit(length.sequence());
        } else if (expr instanceof Expr.Concat concat) {
            visitAll(concat.parts());
        } else if (expr instanceof Expr.New creation) {
            visitAll(creation.arguments());
        } else if (expr instanceof Expr.Unary unary) {
            visit(unary.operand());
        } else if (expr instanceof Expr.Sequence sequence) {
            visitStatements(sequence.steps());
            visit(sequence.result());
        } else {
            visitRarerChildren(expr);
        }
    }

    private void visitRarerChildren(Stmt statement) {
        if (statement instanceof Stmt.SetGlobal set) {
            visit(set.value());
        } else if (statement instanceof Stmt.SetElement set) {
            visit(set.array());
            visit(set.index());
            visit(set.value());
        } else if (statement instanceof Stmt.Construct construct) {
            visitAll(construct.arguments());
        } else if (statement instanceof Stmt.Switch choice) {
            visit(choice.subject());
            for (Stmt.Case branch : choice.cases()) {
                visit(branch.body());
            }
            visit(choice.otherwise());
        } else if (statement instanceof Stmt.Throw raise) {
            visit(raise.thrown());
        } else if (statement instanceof Stmt.Try attempt) {
            visit(attempt.body());
            for (Stmt.Catch handler : attempt.handlers()) {
                visit(handler.body());
            }
        }
    }

    private void visitRarerChildren(Expr expr) {
        if (expr instanceof Expr.Conditional choice) {
            visit(choice.condition());
            visit(choice.then());
            visit(choice.otherwise());
        } else if (expr instanceof Expr.Cast cast) {
            visit(cast.operand());
        } else if (expr instanceof Expr.TryCast cast) {
            visit(cast.operand());
        } else if (expr instanceof Expr.InstanceOf test) {
            visit(test.operand());
        } else if (expr instanceof Expr.CodeToString text) {
            visit(text.code());
        } else if (expr instanceof Expr.CallSuper call) {
            visitAll(call.arguments());
        } else if (expr instanceof Expr.NewArray creation) {
            visit(creation.length());
        } else if (expr instanceof Expr.ArrayOf literal) {
            visitAll(literal.elements());
        } else if (expr instanceof Expr.Resize resize) {
            visit(resize.array());
            visit(resize.length());
        } else {
            Expr.Slice slice = (Expr.Slice) expr;
            visit(slice.sequence());
            visit(slice.start());
            visit(slice.end());
        }
    }

    private void visitStatements(List<Stmt> statements) {
        for (int i = 0; i < statements.size(); i++) {
            visit(statements.get(i));
        }
    }

    private void visitAll(List<Expr> exprs) {
        for (int i = 0; i < exprs.size(); i++) {
            visit(exprs.get(i));
        }
    }
}
