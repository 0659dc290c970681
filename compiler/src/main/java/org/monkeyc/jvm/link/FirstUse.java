package org.monkeyc.jvm.link;

import org.jspecify.annotations.Nullable;
import org.monkeyc.ir.ClassDef;
import org.monkeyc.ir.Expr;
import org.monkeyc.ir.FunctionDef;
import org.monkeyc.ir.Program;
import org.monkeyc.ir.Stmt;
import org.monkeyc.ir.walk.Symbols;
import org.monkeyc.ir.walk.Walker;
import org.monkeyc.source.Span;

/** Finds a line on which a program calls, reads or assigns a symbol. Calls up to a base class do not count. */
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
        note(Symbols.field(statement), statement.line());
        visitChildren(statement);
    }

    @Override
    public void visit(Expr expr) {
        note(Symbols.field(expr), expr.line());
        if (expr.kind() != Expr.Kind.CALL_SUPER) {
            note(Symbols.function(expr), expr.line());
        }
        visitChildren(expr);
    }

    private void note(@Nullable Object used, int at) {
        if (used == symbol && line == 0) {
            line = at;
        }
    }
}
