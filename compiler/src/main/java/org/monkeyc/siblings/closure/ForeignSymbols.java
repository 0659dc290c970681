package org.monkeyc.siblings.closure;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.monkeyc.ir.ClassDef;
import org.monkeyc.ir.ClassType;
import org.monkeyc.ir.Expr;
import org.monkeyc.ir.Function;
import org.monkeyc.ir.FunctionDef;
import org.monkeyc.ir.Local;
import org.monkeyc.ir.Program;
import org.monkeyc.ir.Stmt;
import org.monkeyc.ir.Type;
import org.monkeyc.ir.walk.Symbols;
import org.monkeyc.ir.walk.Walker;

/** Lists the foreign functions that code calls or overrides, and the foreign classes that it thereby mentions. */
final class ForeignSymbols extends Walker {
    private final Set<ClassType> classes = new LinkedHashSet<>();
    private final Set<Function> functions = new LinkedHashSet<>();

    Program.Symbols of(List<ClassDef> code) {
        for (ClassDef owner : code) {
            for (FunctionDef function : owner.functions()) {
                Stmt.Block body = function.body();
                if (body != null) {
                    visit(body);
                }
            }
        }
        return new Program.Symbols(List.copyOf(classes), List.copyOf(functions), List.of());
    }

    void add(@Nullable Function function) {
        if (function != null && function.foreign() != null && functions.add(function)) {
            add(function.owner());
            add(function.result());
        }
    }

    private void add(Type type) {
        if (type instanceof ClassType named && named.foreign() != null) {
            classes.add(named);
        }
    }

    @Override
    public void visit(Stmt statement) {
        add(Symbols.function(statement));
        for (Local local : Symbols.declared(statement)) {
            add(local.type());
        }
        visitChildren(statement);
    }

    @Override
    public void visit(Expr expr) {
        add(Symbols.function(expr));
        visitChildren(expr);
    }
}
