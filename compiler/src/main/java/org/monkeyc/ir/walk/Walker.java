package org.monkeyc.ir.walk;

import org.monkeyc.ir.Expr;
import org.monkeyc.ir.Stmt;

/** Visits every node, in the order of evaluation. Override a {@code visit}, and call {@code visitChildren} to go on. */
public abstract class Walker {
    /** To walk is to rewrite each child to itself, which allocates nothing. */
    private final Rewriter visiting = new Rewriter() {
        @Override
        public Stmt rewrite(Stmt statement) {
            visit(statement);
            return statement;
        }

        @Override
        public Expr rewrite(Expr expr) {
            visit(expr);
            return expr;
        }
    };

    public void visit(Stmt statement) {
        visitChildren(statement);
    }

    public void visit(Expr expr) {
        visitChildren(expr);
    }

    protected final void visitChildren(Stmt statement) {
        Children.rewrite(statement, visiting);
    }

    protected final void visitChildren(Expr expr) {
        Children.rewrite(expr, visiting);
    }
}
