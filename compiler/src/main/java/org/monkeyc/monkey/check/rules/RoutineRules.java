package org.monkeyc.monkey.check.rules;

import java.util.ArrayList;
import java.util.List;
import org.monkeyc.diag.Diagnostic;
import org.monkeyc.diag.catalogue.ClassMessage;
import org.monkeyc.diag.catalogue.NameMessage;
import org.monkeyc.monkey.check.code.Code;
import org.monkeyc.monkey.check.resolve.Overrides;
import org.monkeyc.monkey.check.resolve.Signatures;
import org.monkeyc.monkey.check.resolve.Site;
import org.monkeyc.monkey.check.symbols.ClassSymbol;
import org.monkeyc.monkey.check.symbols.Routine;
import org.monkeyc.monkey.check.symbols.Signature;
import org.monkeyc.monkey.tree.DeclTree;

/** The rules between the head of a routine and the other routines of its name, declared beside it or inherited. */
public final class RoutineRules {
    private final Signatures signatures;
    private final Overrides overrides;
    private final Code code;

    public RoutineRules(Signatures signatures, Overrides overrides, Code code) {
        this.signatures = signatures;
        this.overrides = overrides;
        this.code = code;
    }

    public void check(Site site, Routine routine) {
        checkNotDuplicate(site, routine);
        List<DeclTree.Variable> parameters = routine.tree().parameters();
        if (routine.tree().modifiers().isProperty() && parameters.size() > 1 && site.isPedantic()) {
            site.error(routine.span(), ClassMessage.PEDANTIC_PROPERTY);
        }
        if (routine.isMethod()) {
            checkOverride(site, routine);
        }
    }

    private void checkNotDuplicate(Site site, Routine routine) {
        for (Routine earlier : site.members().routinesNamed(routine.scope(), routine.name())) {
            if (earlier == routine || routine.isImplied()) {
                return;
            }
            if (signatures.of(earlier).hasParametersOf(signatures.of(routine))
                    && !signatures.of(earlier).mentionsError()) {
                site.report(Diagnostic.error(routine.span(), NameMessage.DUPLICATE_OVERLOAD, routine.name())
                        .withNote(earlier.span(), NameMessage.FIRST_DECLARED_HERE));
                return;
            }
        }
    }

    private void checkOverride(Site site, Routine method) {
        Signature signature = signatures.of(method);
        List<Routine> binding = new ArrayList<>(0);
        boolean isMatched = signature.mentionsError();
        for (Routine candidate : overrides.inherited(method)) {
            // A method of an interface is looked at only to excuse a mismatch: if nothing calls it, it may have faults.
            if (candidate.owner().isInterface() && !candidate.isExtern() && (isMatched || binding.isEmpty())) {
                continue;
            }
            boolean matches = signatures.of(candidate).matches(signature);
            if (matches && candidate.isExtern()) {
                code.foreigns().add(code.functionOf(candidate));
            }
            if (matches && candidate.tree().modifiers().isFinal()) {
                site.report(Diagnostic.error(
                                method.span(),
                                ClassMessage.OVERRIDES_FINAL,
                                method.name(),
                                candidate.owner().name())
                        .withNote(candidate.span(), NameMessage.DECLARED_HERE, method.name()));
            }
            isMatched |= matches || signatures.of(candidate).mentionsError();
            if (!candidate.owner().isInterface() && candidate.scope().shows(candidate.access(), method.scope())) {
                binding.add(candidate);
            }
        }
        // Java's classes do add overloads to those that they inherit.
        if (!isMatched && !binding.isEmpty() && !method.isExtern()) {
            overrides.addFailed(method);
            site.report(mismatch(method, binding));
        }
    }

    private Diagnostic mismatch(Routine method, List<Routine> inherited) {
        ClassSymbol nearest = inherited.get(0).owner();
        Diagnostic mismatch = Diagnostic.error(
                        method.span(), ClassMessage.OVERRIDE_MISMATCH, method.name(), nearest.name())
                .withHint(ClassMessage.MUST_MATCH);
        for (Routine candidate : inherited) {
            if (candidate.owner() == nearest) {
                mismatch = mismatch.withNote(
                        candidate.span(),
                        ClassMessage.INHERITED_AS,
                        signatures.of(candidate).describe());
            }
        }
        return mismatch;
    }
}
