package org.monkeyc.monkey.check;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.monkeyc.diag.Diagnostic;
import org.monkeyc.diag.catalogue.NameMessage;
import org.monkeyc.ir.Expr;
import org.monkeyc.ir.Function;
import org.monkeyc.ir.FunctionDef;
import org.monkeyc.ir.Stmt;
import org.monkeyc.ir.Type;
import org.monkeyc.monkey.tree.DeclTree;
import org.monkeyc.monkey.tree.ExprTree;

/** The default of a parameter. Unless it is a constant it becomes a function, so that a trace shows its own line. */
final class DefaultArgument extends Declaration {
    private final Routine routine;
    private final int index;
    private @Nullable Expr value;
    private @Nullable Function supplier;
    private boolean isChecking;

    DefaultArgument(Routine routine, int index) {
        super(routine.scope);
        this.routine = routine;
        this.index = index;
    }

    @Override
    DeclTree.Variable tree() {
        return routine.tree.parameters().get(index);
    }

    Expr value() {
        if (value == null) {
            if (isChecking) {
                scope.checker.reporter.report(scope, Diagnostic.error(span(), NameMessage.DEFINED_BY_ITSELF, name()));
                return Types.BROKEN;
            }
            isChecking = true;
            Type declared = tree().type() == null
                    ? null
                    : routine.signature().parameters().get(index).type();
            value = declared != null && isCallersSelf()
                    ? Expr.zero(declared)
                    : Initialisers.valueOf(new Context(scope, this), tree(), declared);
        }
        return value;
    }

    /** In a standard module a default of {@code Self} means the caller's, or Null where that does not fit. */
    boolean isCallersSelf() {
        return tree().value() instanceof ExprTree.Self && scope.module().isStandard();
    }

    /** What a call on the given line passes. */
    Expr argument(int line) {
        Expr checked = value();
        if (checked instanceof Expr.Constant
                || (checked instanceof Expr.ArrayOf array && array.elements().isEmpty())) {
            return checked;
        }
        if (supplier == null) {
            String name = routine.name() + "#" + name();
            supplier = new Function(
                    Function.Kind.STATIC, supplierScope().holder(), name, List.of(), checked.type(), span(), null);
            Stmt.Block body = Stmt.Block.of(new Stmt.Return(checked, span().line()));
            supplierScope().code.add(new FunctionDef(supplier, List.of(), body));
        }
        return new Expr.Call(supplier, List.of(), line);
    }

    private Scope supplierScope() {
        return scope instanceof ClassSymbol owner && (owner.isExtern() || owner.isInterface()) ? scope.module() : scope;
    }

    @Override
    void check() {
        value();
    }
}
