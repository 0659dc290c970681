package org.monkeyc.monkey.check;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.monkeyc.diag.Diagnostic;
import org.monkeyc.diag.catalogue.ClassMessage;
import org.monkeyc.diag.catalogue.NameMessage;
import org.monkeyc.monkey.tree.DeclTree.Access;

/** The rules between the members of a class and those that it inherits. */
final class Overrides {
    private Overrides() {}

    /** The method among the candidates that has exactly the signature of {@code method}. */
    static @Nullable Routine matching(List<Routine> candidates, Routine method) {
        for (Routine candidate : candidates) {
            if (candidate.isMethod() && candidate.signature().matches(method.signature())) {
                return candidate;
            }
        }
        return null;
    }

    /** The methods of that name in its class's bases, nearest first, and then in its interfaces. */
    private static List<Routine> inherited(Routine method) {
        List<Routine> found = new ArrayList<>(0);
        for (ClassSymbol supertype : method.owner().supertypes()) {
            for (Routine candidate : supertype.routinesNamed(method.name())) {
                if (candidate.isMethod() && !candidate.isSealedFrom(method.scope)) {
                    found.add(candidate);
                }
            }
        }
        return found;
    }

    /** The IR name of a method, which decides what it overrides. */
    static String dispatchName(Routine method) {
        if (!method.scope.module().isStandard()) {
            return method.name();
        }
        Routine overridden = matching(inherited(method), method);
        if (overridden != null) {
            return overridden.function().name();
        }
        return method.access() == Access.PRIVATE ? method.name() + "#private" : method.name();
    }

    static void checkMethod(Context context, Routine method) {
        List<Routine> binding = new ArrayList<>(0);
        boolean isMatched = method.signature().mentionsError();
        for (Routine candidate : inherited(method)) {
            // A method of an interface is looked at only to excuse a mismatch: if nothing calls it, it may have faults.
            if (candidate.owner().isInterface() && !candidate.isExtern() && (isMatched || binding.isEmpty())) {
                continue;
            }
            boolean matches = candidate.signature().matches(method.signature());
            if (matches && candidate.isExtern()) {
                context.checker.foreigns.add(candidate.function());
            }
            if (matches && candidate.tree.modifiers().isFinal()) {
                context.report(Diagnostic.error(
                                method.span(), ClassMessage.OVERRIDES_FINAL, method.name(), candidate.owner().type)
                        .withNote(candidate.span(), NameMessage.DECLARED_HERE, method.name()));
            }
            isMatched |= matches || candidate.signature().mentionsError();
            if (!candidate.owner().isInterface() && candidate.scope.shows(candidate.access(), method.scope)) {
                binding.add(candidate);
            }
        }
        // Java's classes do add overloads to those that they inherit.
        if (!isMatched && !binding.isEmpty() && !method.isExtern()) {
            method.isFailedOverride = true;
            Diagnostic mismatch = Diagnostic.error(
                            method.span(),
                            ClassMessage.OVERRIDE_MISMATCH,
                            method.name(),
                            binding.get(0).owner().type)
                    .withHint(ClassMessage.MUST_MATCH);
            for (Routine candidate : binding) {
                if (candidate.scope == binding.get(0).scope) {
                    mismatch = mismatch.withNote(
                            candidate.span(),
                            ClassMessage.INHERITED_AS,
                            candidate.signature().describe());
                }
            }
            context.report(mismatch);
        }
    }

    /** The rules that depend on what has been reached, so that they can only be applied at the end. */
    static void checkClass(ClassSymbol reached) {
        if (reached.isExtern() || reached.isInterface() || reached.mayLackMembers()) {
            return;
        }
        checkFields(reached);
        checkInterfaces(reached);
        if (reached.firstNew != null) {
            Routine missing = unimplemented(reached);
            if (missing != null) {
                reached.checker.reporter.report(
                        reached.firstNew.scope(),
                        Diagnostic.error(
                                        reached.firstNew.span(),
                                        ClassMessage.NEW_OF_INCOMPLETE,
                                        reached.type,
                                        missing.name())
                                .withNote(
                                        missing.span(),
                                        ClassMessage.WANTED_AS,
                                        missing.signature().describe()));
            }
        }
    }

    private static void checkFields(ClassSymbol reached) {
        for (Symbol member : reached.members().values()) {
            if (member instanceof Variable field && field.isField() && field.isReached && reached.base != null) {
                Declaration hidden = reachedDeclaration(Lookup.inClass(reached.base, field.name(), reached));
                if (hidden != null) {
                    reached.checker.reporter.report(
                            reached,
                            Diagnostic.error(
                                            field.span(),
                                            ClassMessage.HIDES_INHERITED,
                                            field.name(),
                                            hidden.scope.holder())
                                    .withNote(hidden.span(), NameMessage.DECLARED_HERE, field.name()));
                }
            }
        }
    }

    private static @Nullable Declaration reachedDeclaration(@Nullable Symbol symbol) {
        Declaration first = symbol instanceof Symbol.Overloads overloads
                ? overloads.routines().get(0)
                : symbol instanceof Variable variable ? variable : null;
        return first != null && first.isReached ? first : null;
    }

    private static void checkInterfaces(ClassSymbol reached) {
        Set<ClassSymbol> interfaces = new LinkedHashSet<>();
        reached.collectInterfaces(interfaces);
        for (ClassSymbol named : interfaces) {
            // The linker knows which methods of a Java interface have defaults.
            if (named.isExtern() || (reached.base != null && reached.base.type.isSubtypeOf(named.type))) {
                continue;
            }
            for (Declaration member : named.variablesAndRoutines()) {
                if (member instanceof Routine wanted
                        && wanted.isMethod()
                        && wanted.isReached
                        && !declares(reached, wanted)) {
                    reportNotImplemented(reached, wanted);
                }
            }
        }
    }

    private static void reportNotImplemented(ClassSymbol reached, Routine wanted) {
        Diagnostic missing = Diagnostic.error(
                        reached.type.span(),
                        ClassMessage.NOT_IMPLEMENTED,
                        reached.type,
                        wanted.name(),
                        wanted.owner().type)
                .withNote(
                        wanted.span(),
                        ClassMessage.WANTED_AS,
                        wanted.signature().describe());
        for (ClassSymbol at = reached.base; at != null; at = at.base) {
            if (declares(at, wanted)) {
                missing = missing.withHint(ClassMessage.INHERITED_DOES_NOT_COUNT);
            }
        }
        reached.checker.reporter.report(reached, missing);
    }

    /** A reached abstract method that objects of the class would lack. */
    static @Nullable Routine unimplemented(ClassSymbol reached) {
        for (ClassSymbol at = reached.base; at != null && !at.isExtern(); at = at.base) {
            for (Declaration member : at.variablesAndRoutines()) {
                if (member instanceof Routine wanted && wanted.isAbstract() && wanted.isReached) {
                    ClassSymbol below = reached;
                    while (below != null && below != at && !declares(below, wanted)) {
                        below = below.base;
                    }
                    if (below == at) {
                        return wanted;
                    }
                }
            }
        }
        return null;
    }

    /** Also true when a method of that name has a reported fault, and may have been meant to match. */
    static boolean declares(ClassSymbol owner, Routine wanted) {
        for (Routine own : owner.routinesNamed(wanted.name())) {
            if (own.isMethod()
                    && (own.isFailedOverride
                            || own.signature().matches(wanted.signature())
                            || own.signature().mentionsError()
                            || wanted.signature().mentionsError())) {
                return true;
            }
        }
        return false;
    }
}
