package org.monkeyc.ir.walk;

import java.util.ArrayList;
import java.util.List;
import org.monkeyc.ir.ClassDef;
import org.monkeyc.ir.Expr;
import org.monkeyc.ir.FunctionDef;
import org.monkeyc.ir.Program;
import org.monkeyc.ir.Stmt;

/**
 * Rebuilds code, in the order of evaluation. Override a {@code rewrite}, and call {@code rewriteChildren} to go on. A
 * node whose children come back the same is kept, so {@code ==} tells whether anything changed.
 */
@SuppressWarnings("ReferenceEquality") // Identity is the test for change; equality would compare whole trees.
public abstract class Rewriter {
    public Stmt rewrite(Stmt statement) {
        return rewriteChildren(statement);
    }

    public Expr rewrite(Expr expr) {
        return rewriteChildren(expr);
    }

    public FunctionDef rewrite(FunctionDef function) {
        Stmt.Block body = function.body();
        if (body == null) {
            return function;
        }
        Stmt.Block rewritten = rewriteBlock(body);
        return rewritten == body ? function : new FunctionDef(function.function(), function.parameters(), rewritten);
    }

    /** Rewrites every function. */
    public final Program rewriteProgram(Program program) {
        List<ClassDef> classes = program.classes();
        for (int i = 0; i < classes.size(); i++) {
            ClassDef owner = classes.get(i);
            List<FunctionDef> functions = owner.functions();
            for (int j = 0; j < functions.size(); j++) {
                functions = with(owner.functions(), functions, j, rewrite(functions.get(j)));
            }
            if (functions != owner.functions()) {
                classes = with(program.classes(), classes, i, new ClassDef(owner.type(), owner.fields(), functions));
            }
        }
        return classes == program.classes() ? program : program.withClasses(classes);
    }

    /** Rewrites a block as a statement, and wraps the result if that is no longer a block. */
    public final Stmt.Block rewriteBlock(Stmt.Block block) {
        Stmt rewritten = rewrite(block);
        return rewritten instanceof Stmt.Block result ? result : Stmt.Block.of(rewritten);
    }

    /** Rewrites the statements of a block or the steps of a sequence. Override it to add or drop some. */
    protected List<Stmt> rewriteStatements(List<Stmt> statements) {
        List<Stmt> result = statements;
        for (int i = 0; i < statements.size(); i++) {
            result = with(statements, result, i, rewrite(statements.get(i)));
        }
        return result;
    }

    protected final List<Expr> rewriteAll(List<Expr> exprs) {
        List<Expr> result = exprs;
        for (int i = 0; i < exprs.size(); i++) {
            result = with(exprs, result, i, rewrite(exprs.get(i)));
        }
        return result;
    }

    protected final Stmt rewriteChildren(Stmt statement) {
        return Children.rewrite(statement, this);
    }

    protected final Expr rewriteChildren(Expr expr) {
        return Children.rewrite(expr, this);
    }

    /** Sets an element of {@code current}, which is {@code original} itself until the first change copies it. */
    static <T> List<T> with(List<T> original, List<T> current, int index, T element) {
        if (current.get(index) == element) {
            return current;
        }
        List<T> changed = current == original ? new ArrayList<>(original) : current;
        changed.set(index, element);
        return changed;
    }
}
