package org.monkeyc.jvm.link;

import org.jspecify.annotations.Nullable;
import org.monkeyc.ir.ClassDef;
import org.monkeyc.ir.Expr;
import org.monkeyc.ir.FunctionDef;
import org.monkeyc.ir.Program;
import org.monkeyc.ir.Stmt;
import org.monkeyc.ir.walk.Walker;
import org.monkeyc.source.Span;

/** Finds a line on which a program calls, reads or assigns a symbol. */
final class FirstUse extends Walker {
    private final Object symbol;
    private int line;

    private FirstUse(Object symbol) {
        this.symbol = symbol;
    }

    /** Null if no use has a line of its own. */
    static @Nullable Span of(Object symbol, Program program) {
        FirstUse search = new FirstUse(symbol);
        for (ClassDef definition : program.classes()) {
            for (FunctionDef function : definition.functions()) {
                if (function.body() != null) {
                    search.visit(function.body());
                }
                if (search.line != 0) {
                    return RestrictedUseChecker.lineOf(function.function(), search.line);
                }
            }
        }
        return null;
    }

    @Override
    public void visit(Stmt statement) {
        if (statement instanceof Stmt.SetField set) {
            note(set.field(), set.line());
        } else if (statement instanceof Stmt.SetGlobal set) {
            note(set.field(), set.line());
        }
        visitChildren(statement);
    }

    @Override
    public void visit(Expr expr) {
        if (expr instanceof Expr.Call call) {
            note(call.function(), call.line());
        } else if (expr instanceof Expr.New made) {
            note(made.constructor(), made.line());
        } else if (expr instanceof Expr.GetField get) {
            note(get.field(), get.line());
        }
        visitChildren(expr);
    }

    private void note(Object used, int at) {
        if (used == symbol && line == 0) {
            line = at;
        }
    }
}
