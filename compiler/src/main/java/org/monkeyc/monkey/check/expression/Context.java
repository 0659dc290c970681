package org.monkeyc.monkey.check.expression;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.monkeyc.diag.Diagnostic;
import org.monkeyc.diag.catalogue.Message;
import org.monkeyc.ir.Expr;
import org.monkeyc.ir.Local;
import org.monkeyc.ir.Type;
import org.monkeyc.monkey.check.code.Code;
import org.monkeyc.monkey.check.resolve.Site;
import org.monkeyc.monkey.check.symbols.Declaration;
import org.monkeyc.monkey.check.symbols.DefaultArgument;
import org.monkeyc.monkey.check.symbols.LocalSymbol;
import org.monkeyc.monkey.check.symbols.Routine;
import org.monkeyc.monkey.check.symbols.Signature;
import org.monkeyc.monkey.tree.Name;
import org.monkeyc.source.Span;

/** A {@link Site} in code that is being lowered: it also knows the IR of Self and of each local. */
public class Context extends Site {
    private final Lowering lowering;
    private final @Nullable Local self;

    /** What reads each local, or is the value of a local Const, by the local's number. */
    private final List<Expr> localValues = new ArrayList<>();

    private boolean usesSelf;
    private boolean isBeforeSuper;
    private boolean needsConstant;
    private boolean isFlowInDoubt;
    private @Nullable Name namedParameter;

    public Context(Lowering lowering, Declaration declaration) {
        super(lowering.environment(), declaration.scope(), declaration);
        this.lowering = lowering;
        Declaration code = declaration instanceof DefaultArgument parameter ? parameter.routine() : declaration;
        boolean hasSelf = code instanceof Routine routine && (routine.isMethod() || routine.isConstructor());
        this.self = hasSelf ? new Local("Self", lowering.code().holderOf(declaration.scope())) : null;
    }

    public final Lowering lowering() {
        return lowering;
    }

    public final Code code() {
        return lowering.code();
    }

    public final Signature signatureOf(Routine routine) {
        return lowering.signatures().of(routine);
    }

    /** Null outside a method, a constructor and their defaults. */
    public final @Nullable Local self() {
        return self;
    }

    final void useSelf() {
        usesSelf = true;
    }

    /** True in the arguments of a Java constructor, where the object may not be used yet. */
    final boolean isBeforeSuper() {
        return isBeforeSuper;
    }

    public final void setBeforeSuper(boolean isBefore) {
        isBeforeSuper = isBefore;
    }

    /** True in the value of a Const, which must fold even where folding is otherwise avoided. */
    final boolean needsConstant() {
        return needsConstant;
    }

    final void setNeedsConstant(boolean needs) {
        needsConstant = needs;
    }

    /** Whether something with a fault may have been meant as a Return, or to decide which way the code goes. */
    public final boolean isFlowInDoubt() {
        return isFlowInDoubt;
    }

    public final void doubtFlow() {
        isFlowInDoubt = true;
    }

    /** In a default, a parameter to its left. It may be named only as long as no call needs the default. */
    final @Nullable Expr earlierParameter(Name name) {
        if (declaration() instanceof DefaultArgument own) {
            for (int i = 0; i < own.index(); i++) {
                if (own.routine().tree().parameters().get(i).name().text().equals(name.text())) {
                    namedParameter = name;
                    return new Expr.GetLocal(
                            new Local(name.text(), lowering.signatures().parameterType(own.routine(), i)));
                }
            }
        }
        return null;
    }

    /** The value of the declaration that this context has checked, with what it needs from its surroundings. */
    final Lowering.InitialValue asInitialValue(Expr value) {
        return new Lowering.InitialValue(value, usesSelf ? self : null, namedParameter);
    }

    public final Local declareVariable(Name name, Type type) {
        Local local = new Local(name.text(), type);
        declare(name, new Expr.GetLocal(local));
        return local;
    }

    public final void declare(Name name, Expr value) {
        LocalSymbol local = declareLocal(name, value.type());
        while (localValues.size() < local.number()) {
            localValues.add(Values.BROKEN);
        }
        localValues.add(value);
    }

    final Expr valueOf(LocalSymbol local) {
        return localValues.get(local.number());
    }

    /** Reports an error, and gives the value that stands for what has one. */
    public final Expr fail(Diagnostic error) {
        report(error);
        return Values.BROKEN;
    }

    public final Expr fail(Span span, Message message, Object... arguments) {
        return fail(Diagnostic.error(span, message, arguments));
    }

    final Expr failOnce(Object cause, Diagnostic error) {
        reportOnce(cause, error);
        return Values.BROKEN;
    }
}
