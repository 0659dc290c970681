package org.monkeyc.ir.walk;

import org.monkeyc.ir.Expr;
import org.monkeyc.ir.Stmt;

/** The source line of any node; 0 if it has none. */
public final class Lines {
    private Lines() {}

    public static int of(Stmt statement) {
        if (statement instanceof Stmt.Declare declare) {
            return declare.line();
        }
        if (statement instanceof Stmt.SetLocal set) {
            return set.line();
        }
        if (statement instanceof Stmt.Evaluate evaluate) {
            return evaluate.line();
        }
        if (statement instanceof Stmt.SetField set) {
            return set.line();
        }
        if (statement instanceof Stmt.SetGlobal set) {
            return set.line();
        }
        if (statement instanceof Stmt.SetElement set) {
            return set.line();
        }
        return statement instanceof Stmt.Construct construct ? construct.line() : ofControl(statement);
    }

    public static int of(Expr expr) {
        if (expr instanceof Expr.Binary binary) {
            return binary.line();
        }
        if (expr instanceof Expr.GetField get) {
            return get.line();
        }
        if (expr instanceof Expr.GetElement get) {
            return get.line();
        }
        if (expr instanceof Expr.Call call) {
            return call.line();
        }
        if (expr instanceof Expr.CallSuper call) {
            return call.line();
        }
        if (expr instanceof Expr.New creation) {
            return creation.line();
        }
        if (expr instanceof Expr.NewArray creation) {
            return creation.line();
        }
        return expr instanceof Expr.Resize resize ? resize.line() : 0;
    }

    private static int ofControl(Stmt statement) {
        if (statement instanceof Stmt.If branch) {
            return branch.line();
        }
        if (statement instanceof Stmt.Return exit) {
            return exit.line();
        }
        if (statement instanceof Stmt.Loop loop) {
            return loop.line();
        }
        if (statement instanceof Stmt.Break jump) {
            return jump.line();
        }
        if (statement instanceof Stmt.Continue jump) {
            return jump.line();
        }
        if (statement instanceof Stmt.Switch choice) {
            return choice.line();
        }
        return statement instanceof Stmt.Throw raise ? raise.line() : 0;
    }
}
