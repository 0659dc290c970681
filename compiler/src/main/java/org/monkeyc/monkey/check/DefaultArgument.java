package org.monkeyc.monkey.check;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.monkeyc.diag.Diagnostic;
import org.monkeyc.diag.catalogue.NameMessage;
import org.monkeyc.ir.Expr;
import org.monkeyc.ir.Function;
import org.monkeyc.ir.FunctionDef;
import org.monkeyc.ir.Local;
import org.monkeyc.ir.Stmt;
import org.monkeyc.ir.Type;
import org.monkeyc.monkey.tree.DeclTree;
import org.monkeyc.monkey.tree.ExprTree;
import org.monkeyc.monkey.tree.Name;
import org.monkeyc.source.Span;

/** The default of a parameter. Unless it is a constant it becomes a function, so that a trace shows its own line. */
final class DefaultArgument extends Declaration {
    private final Routine routine;
    private final int index;
    private @Nullable Expr value;
    private @Nullable Function supplier;
    private boolean isChecking;

    /** The object whose members it names, if it names any. */
    private @Nullable Local self;

    /** An earlier parameter that it names. */
    private @Nullable Name namedParameter;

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
            Context context = new Context(scope, this);
            if (routine.isMethod() || routine.isConstructor()) {
                context.self = new Local("Self", scope.holder());
            }
            value = declared != null && isCallersSelf()
                    ? Expr.zero(declared)
                    : Initialisers.valueOf(context, tree(), declared);
            self = context.usesSelf ? context.self : null;
        }
        return value;
    }

    /** In a standard module a default of {@code Self} means the caller's, or Null where that does not fit. */
    private boolean isCallersSelf() {
        return tree().value() instanceof ExprTree.Self && scope.module().isStandard();
    }

    /** A parameter to its left, which it may name only as long as no call needs it. */
    @Nullable
    Symbol earlierParameter(Name name) {
        for (int i = 0; i < index; i++) {
            DeclTree.Variable parameter = routine.tree.parameters().get(i);
            if (parameter.name().text().equals(name.text())) {
                namedParameter = name;
                Local local = new Local(name.text(), routine.parameterType(i));
                return new LocalSymbol(parameter.name(), new Expr.GetLocal(local), 0, null);
            }
        }
        return null;
    }

    /** Whether any code can pass it. It must have been checked. */
    boolean standsAlone() {
        return self == null && namedParameter == null;
    }

    /** What a call passes. A default stands for its text at the call, so its Self is the caller's. */
    Expr argument(Context caller, Span call) {
        Expr checked = value();
        Local callersSelf = caller.isBeforeSuper ? null : caller.self;
        if (namedParameter != null) {
            return cannotBePassed(caller, call, NameMessage.DEFAULT_NAMES_PARAMETER, namedParameter.text());
        }
        if (isCallersSelf() && callersSelf != null && callersSelf.type().isSubtypeOf(checked.type())) {
            return Names.self(caller, "Self", call);
        }
        if (self == null) {
            return argument(List.of(), call.line());
        }
        return callersSelf != null && callersSelf.type().isSubtypeOf(self.type())
                ? argument(List.of(Names.self(caller, "Self", call)), call.line())
                : cannotBePassed(
                        caller,
                        call,
                        NameMessage.DEFAULT_NAMES_MEMBER,
                        scope.holder().name());
    }

    private Expr cannotBePassed(Context caller, Span call, NameMessage why, String subject) {
        return caller.report(
                Diagnostic.error(call, why, name(), subject).withNote(span(), NameMessage.DECLARED_HERE, name()));
    }

    /** Its value, given Self if it needs that. */
    Expr argument(List<Expr> receiver, int line) {
        Expr checked = value();
        if (self == null && Initialisers.isConstant(checked)) {
            return checked;
        }
        if (supplier == null) {
            String name = routine.name() + "#" + name();
            List<Type> types = self == null ? List.of() : List.of(self.type());
            supplier = new Function(
                    Function.Kind.STATIC, supplierScope().holder(), name, types, checked.type(), span(), null);
            Stmt.Block body = Stmt.Block.of(new Stmt.Return(checked, span().line()));
            supplierScope().code.add(new FunctionDef(supplier, self == null ? List.of() : List.of(self), body));
        }
        return new Expr.Call(supplier, receiver, line);
    }

    private Scope supplierScope() {
        return scope instanceof ClassSymbol owner && (owner.isExtern() || owner.isInterface()) ? scope.module() : scope;
    }

    @Override
    void check() {
        value();
    }
}
