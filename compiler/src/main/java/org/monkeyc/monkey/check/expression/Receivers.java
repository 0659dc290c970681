package org.monkeyc.monkey.check.expression;

import org.monkeyc.diag.Diagnostic;
import org.monkeyc.diag.catalogue.NameMessage;
import org.monkeyc.ir.Expr;
import org.monkeyc.ir.Local;
import org.monkeyc.monkey.check.symbols.Declaration;
import org.monkeyc.monkey.check.symbols.Routine;
import org.monkeyc.monkey.check.symbols.Variable;
import org.monkeyc.monkey.tree.Name;
import org.monkeyc.source.Span;

/** Finds the object for {@code Self}, and for a field or method that was named without one. */
final class Receivers {
    private Receivers() {}

    static Expr self(Context context, String keyword, Span span) {
        Local self = context.self();
        if (self == null) {
            return failWithoutSelf(context, Diagnostic.error(span, NameMessage.NO_SELF, keyword));
        }
        context.useSelf();
        return context.isBeforeSuper() ? context.fail(span, NameMessage.SELF_BEFORE_SUPER) : new Expr.GetLocal(self);
    }

    static Expr implicit(Context context, Declaration member, Name name) {
        if (selfHas(context, member)) {
            return self(context, "Self", name.span());
        }
        Diagnostic missing = needsObject(member, name);
        return context.code()
                        .holderOf(context.scope())
                        .isSubtypeOf(context.code().holderOf(member.scope()))
                ? failWithoutSelf(context, missing)
                : context.fail(missing);
    }

    /** Refuses {@code Base.Method}, which as a call on Self would run the override and not what it seems to name. */
    static Expr refuseThroughClass(Context context, Routine method, Name name) {
        return selfHas(context, method)
                ? context.fail(needsObject(method, name).withHint(NameMessage.CALL_THROUGH_SUPER, name.text()))
                : implicit(context, method, name);
    }

    private static boolean selfHas(Context context, Declaration member) {
        return context.self() != null
                && context.self().type().isSubtypeOf(context.code().holderOf(member.scope()));
    }

    private static Diagnostic needsObject(Declaration member, Name name) {
        String kind = member instanceof Variable ? "field" : "method";
        return Diagnostic.error(
                name.span(),
                NameMessage.NEEDS_OBJECT,
                kind,
                name.text(),
                member.scope().name());
    }

    /** A Function that was meant as a Method is one mistake, however many members it names. */
    private static Expr failWithoutSelf(Context context, Diagnostic missing) {
        return context.failOnce(
                NameMessage.NO_SELF,
                missing.withHint(
                        context.declaration() instanceof Variable
                                ? NameMessage.NO_OBJECT_IN_INITIALISER
                                : NameMessage.NO_OBJECT_IN_FUNCTION));
    }
}
