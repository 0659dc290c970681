package org.monkeyc.opt;

import java.util.ArrayList;
import java.util.List;
import org.monkeyc.ir.Expr;
import org.monkeyc.ir.Local;
import org.monkeyc.ir.Stmt;
import org.monkeyc.ir.walk.Walker;

/** Evaluates operands once and in order, so that a pass may then use each of them late, or several times. */
final class Temporaries {
    private final List<Stmt> steps = new ArrayList<>();

    List<Expr> saveAll(List<Expr> operands) {
        boolean localsAreStable = !assignsLocal(operands);
        List<Expr> saved = new ArrayList<>(operands.size());
        for (Expr operand : operands) {
            saved.add(operand instanceof Expr.GetLocal && localsAreStable ? operand : save(operand));
        }
        return saved;
    }

    Expr save(Expr operand) {
        if (operand instanceof Expr.Constant) {
            return operand;
        }
        Local temporary = Local.temporary(operand.type());
        steps.add(new Stmt.Declare(temporary, operand, 0));
        return new Expr.GetLocal(temporary);
    }

    Expr before(Expr result) {
        return steps.isEmpty() ? result : new Expr.Sequence(steps, result);
    }

    Stmt before(Stmt last, int line) {
        List<Stmt> statements = new ArrayList<>(steps.size() + 1);
        for (Stmt step : steps) {
            Stmt.Declare saved = (Stmt.Declare) step;
            statements.add(new Stmt.Declare(saved.local(), saved.value(), line));
        }
        statements.add(last);
        return new Stmt.Block(statements);
    }

    static boolean assignsLocal(List<Expr> operands) {
        LocalAssignments search = new LocalAssignments();
        for (Expr operand : operands) {
            search.visit(operand);
        }
        return search.found;
    }

    private static final class LocalAssignments extends Walker {
        private boolean found;

        @Override
        public void visit(Stmt statement) {
            found |= statement instanceof Stmt.SetLocal;
            visitChildren(statement);
        }
    }
}
