package org.monkeyc.monkey.check.expression;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.monkeyc.diag.Diagnostic;
import org.monkeyc.diag.catalogue.TypeMessage;
import org.monkeyc.monkey.check.resolve.UnknownNames;
import org.monkeyc.monkey.check.symbols.ClassSymbol;
import org.monkeyc.monkey.check.symbols.Routine;
import org.monkeyc.monkey.check.symbols.Signature;
import org.monkeyc.monkey.tree.Name;
import org.monkeyc.source.Span;

/** Chooses the routine that a call means, among those that the calling code may use, and reaches it. */
public final class RoutineChoice {
    private RoutineChoice() {}

    /** Null after an error. */
    static @Nullable Routine select(
            Context context, List<Routine> overloads, Arguments arguments, CallForm form, Name name, boolean isSuper) {
        List<Routine> usable = new ArrayList<>(overloads.size());
        List<Signature> forms = new ArrayList<>(overloads.size());
        Routine hidden = null;
        for (Routine routine : overloads) {
            if (!routine.scope().shows(routine.access(), context.scope())) {
                hidden = routine;
            } else if (!isRepeated(context, routine, usable)) {
                usable.add(routine);
                forms.add(context.signatureOf(routine));
            }
        }
        if (hidden != null && (usable.isEmpty() || hidesOnlyFit(context, overloads, forms, arguments))) {
            UnknownNames.reportHidden(context, hidden.scope(), hidden.tree(), name);
            return null;
        }
        if (usable.get(0).scope() instanceof ClassSymbol owner
                && (owner.header().isBroken() || UnknownNames.hasMisnamedMember(context, owner))) {
            // The form that fits may be the member that was lost.
            forms.add(Signature.broken(name.text()));
        }
        int index = choose(context, forms, arguments, form, name, isSuper);
        // Even a failed call reaches what it meant, so that the faults in there show in the same run.
        Routine reached = usable.get(Math.max(index, 0));
        if (index != Overloading.NONE || !reached.isStandard()) {
            context.mentionWithOverloads(reached, name.span());
        }
        if (form == CallForm.IMPLICIT) {
            context.listener().callsImplicitly(name.span(), reached);
        } else {
            context.listener().refers(name.span(), reached);
        }
        return index == Overloading.NONE ? null : reached;
    }

    /** Null after an error. */
    public static @Nullable Routine selectConstructor(
            Context context, ClassSymbol owner, Arguments arguments, Span span) {
        List<Routine> declared = context.members().routinesNamed(owner, Routine.NEW);
        if (declared.isEmpty() && owner.header().isBroken() && arguments.size() > 0) {
            // A syntax error may have cost the class its constructor.
            return null;
        }
        // The implied constructor takes nothing, so leaving it out gives a more exact error.
        List<Routine> candidates = arguments.size() > 0 && !declared.isEmpty()
                ? declared
                : context.members().constructors(owner);
        return select(context, candidates, arguments, CallForm.IMPLICIT, new Name(Routine.NEW, span), false);
    }

    /** An interface may repeat a method of one that it extends, and then only the nearer counts. */
    private static boolean isRepeated(Context context, Routine routine, List<Routine> nearer) {
        for (Routine earlier : nearer) {
            if (earlier.scope() != routine.scope()
                    && context.signatureOf(earlier).hasParametersOf(context.signatureOf(routine))) {
                return true;
            }
        }
        return false;
    }

    /** Whether only overloads that this code may not use take that many arguments. */
    private static boolean hidesOnlyFit(
            Context context, List<Routine> overloads, List<Signature> usable, Arguments arguments) {
        if (overloads.get(0).isStandard() || anyAccepts(usable, arguments.size())) {
            return false;
        }
        for (Routine routine : overloads) {
            if (context.signatureOf(routine).accepts(arguments.size())) {
                return true;
            }
        }
        return false;
    }

    private static boolean anyAccepts(List<Signature> forms, int count) {
        for (Signature form : forms) {
            if (form.accepts(count)) {
                return true;
            }
        }
        return false;
    }

    /** Like {@link Overloading#choose}, with the rules for a call that has no brackets. */
    static int choose(
            Context context, List<Signature> forms, Arguments arguments, CallForm form, Name name, boolean isSuper) {
        boolean isPropertyUse = form == CallForm.READ || form == CallForm.WRITE;
        if (isPropertyUse
                && !anyAccepts(forms, arguments.size())
                && (form == CallForm.WRITE || forms.get(0).isProperty())) {
            context.error(
                    name.span(), form == CallForm.WRITE ? TypeMessage.READ_ONLY : TypeMessage.WRITE_ONLY, name.text());
            return Overloading.NONE;
        }
        int index = Overloading.choose(context, forms, arguments, name.span());
        if (index == Overloading.NONE || !context.isStrict() || forms.get(index).isProperty()) {
            return index;
        }
        if (form == CallForm.WRITE) {
            context.error(name.span(), TypeMessage.NOT_A_PROPERTY, name.text());
        } else if (form == CallForm.READ && !isSuper) {
            context.report(Diagnostic.error(name.span(), TypeMessage.NEEDS_BRACKETS, name.text())
                    .withHint(TypeMessage.ADD_BRACKETS, name.text()));
        } else if ((form == CallForm.READ || form == CallForm.BARE) && context.isPedantic()) {
            context.error(name.span(), TypeMessage.PEDANTIC_BRACKETS);
        }
        return index;
    }
}
