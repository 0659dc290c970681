package org.monkeyc.monkey.check.expression;

import java.util.List;
import org.monkeyc.diag.Diagnostic;
import org.monkeyc.diag.catalogue.NameMessage;
import org.monkeyc.ir.Expr;
import org.monkeyc.ir.Function;
import org.monkeyc.ir.Stmt;
import org.monkeyc.ir.Type;
import org.monkeyc.monkey.check.symbols.ClassSymbol;
import org.monkeyc.monkey.check.symbols.DefaultArgument;
import org.monkeyc.monkey.check.symbols.Scope;
import org.monkeyc.monkey.tree.ExprTree;
import org.monkeyc.source.Span;

/** Passes the default of a parameter. Unless it is a constant it becomes a function, so that a trace shows its line. */
final class Defaults {
    private Defaults() {}

    /** In a standard module a default of {@code Self} means the caller's, or Null where that does not fit. */
    static boolean isCallersSelf(DefaultArgument parameter) {
        return parameter.tree().value() instanceof ExprTree.Self && parameter.isStandard();
    }

    /** What a call passes. A default stands for its text at the call, so its Self is the caller's. */
    static Expr passedBy(Context caller, DefaultArgument parameter, Lowering.InitialValue checked, Span call) {
        if (checked.namedParameter() != null) {
            return refuse(
                    caller,
                    parameter,
                    call,
                    NameMessage.DEFAULT_NAMES_PARAMETER,
                    checked.namedParameter().text());
        }
        if (isCallersSelf(parameter) && selfFits(caller, checked.value().type())) {
            return Receivers.self(caller, "Self", call);
        }
        if (checked.self() == null) {
            return value(caller.lowering(), parameter, checked, List.of(), call.line());
        }
        return selfFits(caller, checked.self().type())
                ? value(
                        caller.lowering(),
                        parameter,
                        checked,
                        List.of(Receivers.self(caller, "Self", call)),
                        call.line())
                : refuse(
                        caller,
                        parameter,
                        call,
                        NameMessage.DEFAULT_NAMES_MEMBER,
                        parameter.scope().name());
    }

    private static boolean selfFits(Context caller, Type wanted) {
        return !caller.isBeforeSuper()
                && caller.self() != null
                && caller.self().type().isSubtypeOf(wanted);
    }

    private static Expr refuse(Context caller, DefaultArgument parameter, Span call, NameMessage why, String subject) {
        return caller.fail(Diagnostic.error(call, why, parameter.name(), subject)
                .withNote(parameter.span(), NameMessage.DECLARED_HERE, parameter.name()));
    }

    /** Its value, given Self if it needs that. */
    static Expr value(
            Lowering lowering,
            DefaultArgument parameter,
            Lowering.InitialValue checked,
            List<Expr> receiver,
            int line) {
        if (checked.self() == null && Values.isConstant(checked.value())) {
            return checked.value();
        }
        Function supplier = lowering.defaultSuppliers().get(parameter);
        if (supplier == null) {
            Scope scope = parameter.scope();
            boolean holdsNoCode = scope instanceof ClassSymbol owner && (owner.isExtern() || owner.isInterface());
            supplier = lowering.code()
                    .defineHelper(
                            holdsNoCode ? scope.module() : scope,
                            parameter.routine().name() + "#" + parameter.name(),
                            checked.self() == null ? List.of() : List.of(checked.self()),
                            checked.value().type(),
                            parameter.span(),
                            Stmt.Block.of(new Stmt.Return(
                                    checked.value(), parameter.span().line())));
            lowering.defaultSuppliers().put(parameter, supplier);
        }
        return new Expr.Call(supplier, receiver, line);
    }
}
