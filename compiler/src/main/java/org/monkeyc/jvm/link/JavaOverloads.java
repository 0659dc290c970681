package org.monkeyc.jvm.link;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.monkeyc.diag.Diagnostic;
import org.monkeyc.diag.catalogue.LinkMessage;
import org.monkeyc.ir.Function;
import org.monkeyc.ir.Type;
import org.monkeyc.jvm.classfile.Descriptors;
import org.monkeyc.jvm.classfile.JavaClass;
import org.monkeyc.jvm.classfile.JavaMember;

/** Chooses, among Java methods of one name, the one that a declaration means. */
final class JavaOverloads {
    private final TypeCrossing crossing;
    private final Function function;
    private final JavaClass owner;
    private final List<JavaMember> overloads;

    JavaOverloads(TypeCrossing crossing, Function function, JavaClass owner, List<JavaMember> overloads) {
        this.crossing = crossing;
        this.function = function;
        this.owner = owner;
        this.overloads = overloads;
    }

    OverloadMatch choose(boolean isStatic) {
        List<Type> declared = function.parameters();
        OverloadMatch found = find(declared, isStatic);
        // A String cannot be an extern class, so its methods take it as their first parameter. So may any other's.
        if (found == null && isStatic && !declared.isEmpty() && crossing.goesTo(declared.get(0), owner.descriptor())) {
            found = find(declared.subList(1, declared.size()), false);
            if (found != null && !found.member().isPublic()) {
                throw LinkWording.unusable(found.member(), owner, false);
            }
        }
        if (found == null) {
            throw misfit(isStatic);
        }
        return found.through(owner);
    }

    private @Nullable OverloadMatch find(List<Type> declared, boolean isStatic) {
        for (OverloadMatch.Fit fit : OverloadMatch.Fit.values()) {
            List<OverloadMatch> usable = new ArrayList<>();
            for (JavaMember overload : overloads) {
                // An adapter is nobody's subclass.
                boolean visible = overload.isPublic() || (overload.isProtected() && fit == OverloadMatch.Fit.DIRECT);
                OverloadMatch binding =
                        visible && overload.isStatic() == isStatic ? bind(declared, overload, fit) : null;
                if (binding != null) {
                    usable.add(binding);
                }
            }
            if (!usable.isEmpty()) {
                return best(declared, usable);
            }
        }
        return null;
    }

    private @Nullable OverloadMatch bind(List<Type> declared, JavaMember overload, OverloadMatch.Fit fit) {
        List<String> parameters = Descriptors.parameters(overload.descriptor());
        if (fit == OverloadMatch.Fit.GATHERED && overload.isVarargs()) {
            String element = parameters.remove(parameters.size() - 1).substring(1);
            while (parameters.size() < declared.size()) {
                parameters.add(element);
            }
        }
        if (parameters.size() != declared.size()) {
            return null;
        }
        boolean converts = fit != OverloadMatch.Fit.DIRECT;
        for (int i = 0; i < parameters.size(); i++) {
            if (!crossing.goesTo(declared.get(i), parameters.get(i))
                    && !(converts && crossing.converts(declared.get(i), parameters.get(i)))) {
                return null;
            }
        }
        String result = Descriptors.result(overload.descriptor());
        return crossing.fitsResult(function.result(), result)
                        || (converts && crossing.converts(function.result(), result))
                ? new OverloadMatch(overload, fit, parameters)
                : null;
    }

    /** The only one that suits every parameter, and the result, at least as well as each of the others does. */
    private OverloadMatch best(List<Type> declared, List<OverloadMatch> usable) {
        List<OverloadMatch> best = new ArrayList<>();
        List<JavaMember> rivals = new ArrayList<>();
        for (OverloadMatch candidate : usable) {
            rivals.add(candidate.member());
            if (isBest(declared, candidate, usable)) {
                best.add(candidate);
            }
        }
        if (best.size() == 1) {
            return best.get(0);
        }
        String ownerName = Descriptors.sourceName(owner.name());
        throw new LinkFault(LinkWording.offering(
                Diagnostic.error(null, LinkMessage.AMBIGUOUS_JAVA_MEMBER, LinkWording.declaration(function), ownerName),
                rivals));
    }

    private boolean isBest(List<Type> declared, OverloadMatch candidate, List<OverloadMatch> rivals) {
        for (OverloadMatch rival : rivals) {
            if (convertsResult(candidate) && !convertsResult(rival)) {
                return false;
            }
            for (int i = 0; i < declared.size(); i++) {
                String own = candidate.parameters().get(i);
                if (!crossing.suitsAsWell(
                        declared.get(i), own, rival.parameters().get(i))) {
                    return false;
                }
            }
        }
        return true;
    }

    private boolean convertsResult(OverloadMatch binding) {
        return crossing.converts(
                function.result(), Descriptors.result(binding.member().descriptor()));
    }

    private LinkFault misfit(boolean isStatic) {
        JavaMember unusable = null;
        for (JavaMember overload : overloads) {
            if (bind(function.parameters(), overload, OverloadMatch.Fit.DIRECT) != null
                    && (unusable == null || overload.isPublic())) {
                unusable = overload;
            }
        }
        if (unusable != null) {
            return LinkWording.unusable(unusable, owner, isStatic);
        }
        String ownerName = Descriptors.sourceName(owner.name());
        String declaration = LinkWording.declaration(function);
        Diagnostic error = function.kind() == Function.Kind.CONSTRUCTOR
                ? Diagnostic.error(null, LinkMessage.NO_FITTING_JAVA_CONSTRUCTOR, ownerName, declaration)
                : Diagnostic.error(
                        null,
                        LinkMessage.NO_FITTING_JAVA_METHOD,
                        ownerName,
                        overloads.get(0).name(),
                        declaration);
        return new LinkFault(LinkWording.offering(error, overloads));
    }
}
