package org.monkeyc.jvm.link;

import java.util.ArrayList;
import java.util.List;
import org.monkeyc.diag.Diagnostic;
import org.monkeyc.diag.catalogue.LinkMessage;
import org.monkeyc.ir.Function;
import org.monkeyc.ir.Type;

/** Chooses, among Java methods of one name, the one that a declaration means. */
final class Overloads {
    private final Boundary boundary;

    Overloads(Boundary boundary) {
        this.boundary = boundary;
    }

    /** The overload that suits every parameter at least as well as each other usable one does. */
    JavaMember choose(Function function, JavaClass owner, List<JavaMember> overloads, boolean isStatic) {
        List<JavaMember> usable = new ArrayList<>();
        JavaMember unusable = null;
        for (JavaMember overload : overloads) {
            if (!fits(function, overload)) {
                continue;
            }
            if (overload.isStatic() == isStatic && (overload.isPublic() || overload.isProtected())) {
                usable.add(overload);
            } else if (unusable == null || overload.isPublic()) {
                unusable = overload;
            }
        }
        for (JavaMember candidate : usable) {
            if (isBest(function.parameters(), candidate, usable)) {
                return candidate;
            }
        }
        String ownerName = Wording.className(owner.name());
        if (!usable.isEmpty()) {
            throw new LinkFault(Wording.offering(
                    Diagnostic.error(null, LinkMessage.AMBIGUOUS_JAVA_MEMBER, Wording.declaration(function), ownerName),
                    usable));
        }
        if (unusable != null) {
            throw Wording.unusable(unusable, owner, isStatic);
        }
        Diagnostic error = function.kind() == Function.Kind.CONSTRUCTOR
                ? Diagnostic.error(
                        null, LinkMessage.NO_FITTING_JAVA_CONSTRUCTOR, ownerName, Wording.declaration(function))
                : Diagnostic.error(
                        null,
                        LinkMessage.NO_FITTING_JAVA_METHOD,
                        ownerName,
                        overloads.get(0).name(),
                        Wording.declaration(function));
        throw new LinkFault(Wording.offering(error, overloads));
    }

    private boolean fits(Function function, JavaMember overload) {
        List<String> parameters = Boundary.parameters(overload.descriptor());
        if (parameters.size() != function.parameters().size()) {
            return false;
        }
        for (int i = 0; i < parameters.size(); i++) {
            if (!boundary.goesTo(function.parameters().get(i), parameters.get(i))) {
                return false;
            }
        }
        return boundary.fitsResult(function.result(), Boundary.result(overload.descriptor()));
    }

    private boolean isBest(List<Type> declared, JavaMember candidate, List<JavaMember> rivals) {
        List<String> parameters = Boundary.parameters(candidate.descriptor());
        for (JavaMember rival : rivals) {
            List<String> rivalParameters = Boundary.parameters(rival.descriptor());
            for (int i = 0; i < declared.size(); i++) {
                if (!boundary.suitsAsWell(declared.get(i), parameters.get(i), rivalParameters.get(i))) {
                    return false;
                }
            }
        }
        return true;
    }
}
