package org.monkeyc.jvm.fit;

import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.Set;
import org.monkeyc.ir.Expr;
import org.monkeyc.ir.Local;
import org.monkeyc.ir.Stmt;
import org.monkeyc.ir.walk.Symbols;
import org.monkeyc.ir.walk.Walker;

/** The locals that some code mentions and declares, in order of first mention. */
final class LocalUses extends Walker {
    private final Set<Local> mentioned = new LinkedHashSet<>();
    private final Set<Local> declared = new HashSet<>();
    private boolean hasLoop;

    private LocalUses() {}

    static LocalUses in(Expr expr) {
        LocalUses uses = new LocalUses();
        uses.visit(expr);
        return uses;
    }

    static LocalUses in(Stmt statement) {
        LocalUses uses = new LocalUses();
        uses.visit(statement);
        return uses;
    }

    Set<Local> mentioned() {
        return mentioned;
    }

    boolean declares(Local local) {
        return declared.contains(local);
    }

    boolean hasLoop() {
        return hasLoop;
    }

    @Override
    public void visit(Stmt statement) {
        for (Local local : Symbols.declared(statement)) {
            mentioned.add(local);
            declared.add(local);
        }
        if (statement instanceof Stmt.SetLocal set) {
            mentioned.add(set.local());
        }
        hasLoop |= statement instanceof Stmt.Loop;
        visitChildren(statement);
    }

    @Override
    public void visit(Expr expr) {
        if (expr instanceof Expr.GetLocal get) {
            mentioned.add(get.local());
        }
        visitChildren(expr);
    }
}
