package org.monkeyc.monkey.check.expression;

import java.util.ArrayList;
import java.util.List;
import org.monkeyc.diag.Diagnostic;
import org.monkeyc.diag.catalogue.TypeMessage;
import org.monkeyc.ir.Type;
import org.monkeyc.monkey.check.symbols.Signature;
import org.monkeyc.monkey.check.symbols.Types;
import org.monkeyc.source.Span;

/** Chooses among overloads: the one exact match, or else the one that can be called at all. */
final class Overloading {
    /** The result after an error has been reported. */
    static final int NONE = -1;

    private static final int SHOWN_CANDIDATES = 8;

    private Overloading() {}

    /** The index of the form to call. */
    static int choose(Context context, List<Signature> forms, Arguments arguments, Span span) {
        List<Signature> matches = new ArrayList<>(1);
        int chosen = NONE;
        for (int pass = 0; pass < 2 && matches.isEmpty(); pass++) {
            for (int i = 0; i < forms.size(); i++) {
                if (fits(context, forms.get(i), arguments, pass == 0)) {
                    matches.add(forms.get(i));
                    chosen = i;
                }
            }
        }
        if (matches.size() == 1) {
            return chosen;
        }
        if (!isExplained(context, forms, arguments)) {
            if (matches.isEmpty()) {
                context.report(noMatch(context, forms, arguments, span));
            } else if (!areDuplicates(matches)) {
                Diagnostic ambiguous = Diagnostic.error(
                        span, TypeMessage.AMBIGUOUS_CALL, forms.get(0).name(), arguments.describe());
                context.report(withCandidates(ambiguous.withHint(TypeMessage.CAST_TO_CHOOSE), matches));
            }
        }
        return NONE;
    }

    private static boolean fits(Context context, Signature form, Arguments arguments, boolean exactly) {
        return !form.isBroken()
                && arguments.size() <= form.parameters().size()
                && firstMisfit(context, form, arguments, exactly) == NONE;
    }

    private static int firstMisfit(Context context, Signature form, Arguments arguments, boolean exactly) {
        for (int i = 0; i < form.parameters().size(); i++) {
            Signature.Parameter parameter = form.parameters().get(i);
            if (arguments.isGiven(i)) {
                Type given = arguments.values().get(i).type();
                if (exactly
                        ? !given.equals(parameter.type())
                        : !Conversions.converts(context, given, parameter.type())) {
                    return i;
                }
            } else if (!parameter.isOptional()) {
                return i;
            }
        }
        return NONE;
    }

    /** Whether a fault that has been reported may be the cause. */
    private static boolean isExplained(Context context, List<Signature> forms, Arguments arguments) {
        for (Signature form : forms) {
            if (form.mentionsError()) {
                return true;
            }
        }
        for (int i = 0; i < arguments.size(); i++) {
            Type given = arguments.values().get(i).type();
            for (Signature form : forms) {
                if (arguments.isGiven(i)
                        && i < form.parameters().size()
                        && Conversions.isExcused(
                                context, given, form.parameters().get(i).type())) {
                    return true;
                }
            }
        }
        return arguments.anyBroken();
    }

    /** Overloads with the same parameters are reported where they are declared. */
    private static boolean areDuplicates(List<Signature> matches) {
        return matches.get(0).hasParametersOf(matches.get(1));
    }

    private static Diagnostic noMatch(Context context, List<Signature> forms, Arguments arguments, Span span) {
        Signature form = forms.get(0);
        if (forms.size() > 1) {
            return withCandidates(
                    Diagnostic.error(span, TypeMessage.NO_OVERLOAD, form.name(), arguments.describe()), forms);
        }
        return onlyFormMisfit(context, form, arguments, span)
                .withNote(form.declaration(), TypeMessage.DECLARED_AS, form.describe());
    }

    private static Diagnostic onlyFormMisfit(Context context, Signature form, Arguments arguments, Span span) {
        int wanted = form.parameters().size();
        if (arguments.size() > wanted) {
            return Diagnostic.error(
                    span,
                    TypeMessage.TOO_MANY_ARGUMENTS,
                    form.name(),
                    Types.count(wanted, "argument"),
                    arguments.size());
        }
        int index = firstMisfit(context, form, arguments, false);
        Signature.Parameter parameter = form.parameters().get(index);
        if (!arguments.isGiven(index)) {
            return Diagnostic.error(span, TypeMessage.MISSING_ARGUMENT, form.name(), parameter.name());
        }
        Type given = arguments.values().get(index).type();
        Diagnostic wrong = Diagnostic.error(
                arguments.spans().get(index),
                TypeMessage.WRONG_ARGUMENT,
                form.name(),
                Types.describeBeside(parameter.type(), given),
                parameter.name(),
                Types.describeBeside(given, parameter.type()));
        return Conversions.withAdvice(wrong, given, parameter.type());
    }

    private static Diagnostic withCandidates(Diagnostic error, List<Signature> forms) {
        Diagnostic full = error;
        for (Signature form : forms.subList(0, Math.min(forms.size(), SHOWN_CANDIDATES))) {
            full = full.withNote(null, TypeMessage.CANDIDATE, form.describe());
        }
        return forms.size() > SHOWN_CANDIDATES
                ? full.withNote(null, TypeMessage.MORE_CANDIDATES, forms.size() - SHOWN_CANDIDATES)
                : full;
    }
}
