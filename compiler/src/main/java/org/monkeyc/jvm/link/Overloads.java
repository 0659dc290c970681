package org.monkeyc.jvm.link;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.monkeyc.diag.Diagnostic;
import org.monkeyc.diag.catalogue.LinkMessage;
import org.monkeyc.ir.Function;
import org.monkeyc.ir.Type;

/** Chooses, among Java methods of one name, the one that a declaration means. */
final class Overloads {
    private final Boundary boundary;
    private final Function function;
    private final JavaClass owner;
    private final List<JavaMember> overloads;

    Overloads(Boundary boundary, Function function, JavaClass owner, List<JavaMember> overloads) {
        this.boundary = boundary;
        this.function = function;
        this.owner = owner;
        this.overloads = overloads;
    }

    Binding choose(boolean isStatic) {
        List<Type> declared = function.parameters();
        Binding found = find(declared, isStatic);
        // A String cannot be an extern class, so its methods take it as their first parameter. So may any other's.
        if (found == null && isStatic && !declared.isEmpty() && boundary.goesTo(declared.get(0), owner.descriptor())) {
            found = find(declared.subList(1, declared.size()), false);
            if (found != null && !found.member().isPublic()) {
                throw Wording.unusable(found.member(), owner, false);
            }
        }
        if (found == null) {
            throw misfit(isStatic);
        }
        return found.through(owner);
    }

    private @Nullable Binding find(List<Type> declared, boolean isStatic) {
        for (Binding.Fit fit : Binding.Fit.values()) {
            List<Binding> usable = new ArrayList<>();
            for (JavaMember overload : overloads) {
                // An adapter is nobody's subclass.
                boolean visible = overload.isPublic() || (overload.isProtected() && fit == Binding.Fit.DIRECT);
                Binding binding = visible && overload.isStatic() == isStatic ? bind(declared, overload, fit) : null;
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

    private @Nullable Binding bind(List<Type> declared, JavaMember overload, Binding.Fit fit) {
        List<String> parameters = Boundary.parameters(overload.descriptor());
        if (fit == Binding.Fit.GATHERED && overload.isVarargs()) {
            String element = parameters.remove(parameters.size() - 1).substring(1);
            while (parameters.size() < declared.size()) {
                parameters.add(element);
            }
        }
        if (parameters.size() != declared.size()) {
            return null;
        }
        boolean converts = fit != Binding.Fit.DIRECT;
        for (int i = 0; i < parameters.size(); i++) {
            if (!boundary.goesTo(declared.get(i), parameters.get(i))
                    && !(converts && boundary.converts(declared.get(i), parameters.get(i)))) {
                return null;
            }
        }
        String result = Boundary.result(overload.descriptor());
        return boundary.fitsResult(function.result(), result)
                        || (converts && boundary.converts(function.result(), result))
                ? new Binding(overload, fit, parameters)
                : null;
    }

    /** The only one that suits every parameter, and the result, at least as well as each of the others does. */
    private Binding best(List<Type> declared, List<Binding> usable) {
        List<Binding> best = new ArrayList<>();
        List<JavaMember> rivals = new ArrayList<>();
        for (Binding candidate : usable) {
            rivals.add(candidate.member());
            if (isBest(declared, candidate, usable)) {
                best.add(candidate);
            }
        }
        if (best.size() == 1) {
            return best.get(0);
        }
        String ownerName = Wording.className(owner.name());
        throw new LinkFault(Wording.offering(
                Diagnostic.error(null, LinkMessage.AMBIGUOUS_JAVA_MEMBER, Wording.declaration(function), ownerName),
                rivals));
    }

    private boolean isBest(List<Type> declared, Binding candidate, List<Binding> rivals) {
        for (Binding rival : rivals) {
            if (convertsResult(candidate) && !convertsResult(rival)) {
                return false;
            }
            for (int i = 0; i < declared.size(); i++) {
                String own = candidate.parameters().get(i);
                if (!boundary.suitsAsWell(
                        declared.get(i), own, rival.parameters().get(i))) {
                    return false;
                }
            }
        }
        return true;
    }

    private boolean convertsResult(Binding binding) {
        return boundary.converts(
                function.result(), Boundary.result(binding.member().descriptor()));
    }

    private LinkFault misfit(boolean isStatic) {
        JavaMember unusable = null;
        for (JavaMember overload : overloads) {
            if (bind(function.parameters(), overload, Binding.Fit.DIRECT) != null
                    && (unusable == null || overload.isPublic())) {
                unusable = overload;
            }
        }
        if (unusable != null) {
            return Wording.unusable(unusable, owner, isStatic);
        }
        String ownerName = Wording.className(owner.name());
        String declaration = Wording.declaration(function);
        Diagnostic error = function.kind() == Function.Kind.CONSTRUCTOR
                ? Diagnostic.error(null, LinkMessage.NO_FITTING_JAVA_CONSTRUCTOR, ownerName, declaration)
                : Diagnostic.error(
                        null,
                        LinkMessage.NO_FITTING_JAVA_METHOD,
                        ownerName,
                        overloads.get(0).name(),
                        declaration);
        return new LinkFault(Wording.offering(error, overloads));
    }
}
