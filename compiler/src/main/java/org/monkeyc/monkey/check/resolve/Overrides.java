package org.monkeyc.monkey.check.resolve;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.monkeyc.monkey.check.symbols.ClassSymbol;
import org.monkeyc.monkey.check.symbols.Declaration;
import org.monkeyc.monkey.check.symbols.Members;
import org.monkeyc.monkey.check.symbols.Routine;
import org.monkeyc.monkey.check.worklist.WorkList;

/** Finds which methods override which, and which abstract ones a class leaves open. */
public final class Overrides {
    private final Members members;
    private final WorkList workList;
    private final Signatures signatures;

    /** The methods that have the name of an inherited one but not its signature, which has been reported. */
    private final Set<Routine> failed = new HashSet<>();

    public Overrides(Environment environment, Signatures signatures) {
        this.members = environment.members();
        this.workList = environment.workList();
        this.signatures = signatures;
    }

    /** The methods of that name in its class's bases, nearest first, and then in its interfaces. */
    public List<Routine> inherited(Routine method) {
        List<Routine> found = new ArrayList<>(0);
        for (ClassSymbol supertype : method.owner().supertypes()) {
            for (Routine candidate : members.routinesNamed(supertype, method.name())) {
                if (candidate.isMethod() && !candidate.isSealedFrom(method.scope())) {
                    found.add(candidate);
                }
            }
        }
        return found;
    }

    /** The nearest inherited method that has exactly the signature of {@code method}. */
    public @Nullable Routine overriddenBy(Routine method) {
        for (Routine candidate : inherited(method)) {
            if (signatures.of(candidate).matches(signatures.of(method))) {
                return candidate;
            }
        }
        return null;
    }

    public void addFailed(Routine method) {
        failed.add(method);
    }

    /** Also true when a method of that name has a reported fault, and may have been meant to match. */
    public boolean declares(ClassSymbol owner, Routine wanted) {
        for (Routine own : members.routinesNamed(owner, wanted.name())) {
            if (own.isMethod()
                    && (failed.contains(own)
                            || signatures.of(own).matches(signatures.of(wanted))
                            || signatures.of(own).mentionsError()
                            || signatures.of(wanted).mentionsError())) {
                return true;
            }
        }
        return false;
    }

    /** A reached abstract method that objects of the class would lack. */
    public @Nullable Routine unimplemented(ClassSymbol reached) {
        for (ClassSymbol at = reached.base(); at != null && !at.isExtern(); at = at.base()) {
            for (Declaration member : members.variablesAndRoutines(at)) {
                if (member instanceof Routine wanted && wanted.isAbstract() && workList.isReached(wanted)) {
                    ClassSymbol below = reached;
                    while (below != null && below != at && !declares(below, wanted)) {
                        below = below.base();
                    }
                    if (below == at) {
                        return wanted;
                    }
                }
            }
        }
        return null;
    }
}
