package org.monkeyc.monkey.check.rules;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.monkeyc.diag.Diagnostic;
import org.monkeyc.diag.catalogue.ClassMessage;
import org.monkeyc.diag.catalogue.NameMessage;
import org.monkeyc.monkey.check.resolve.Environment;
import org.monkeyc.monkey.check.resolve.MemberLookup;
import org.monkeyc.monkey.check.resolve.Overrides;
import org.monkeyc.monkey.check.resolve.Signatures;
import org.monkeyc.monkey.check.resolve.Site;
import org.monkeyc.monkey.check.symbols.ClassSymbol;
import org.monkeyc.monkey.check.symbols.Declaration;
import org.monkeyc.monkey.check.symbols.Members;
import org.monkeyc.monkey.check.symbols.Origin;
import org.monkeyc.monkey.check.symbols.Overloads;
import org.monkeyc.monkey.check.symbols.Routine;
import org.monkeyc.monkey.check.symbols.Symbol;
import org.monkeyc.monkey.check.symbols.Variable;
import org.monkeyc.monkey.check.worklist.WorkList;
import org.monkeyc.monkey.tree.DeclTree;
import org.monkeyc.monkey.tree.Name;

/** The rules for a class as a whole. */
public final class ClassRules {
    private final Environment environment;
    private final Members members;
    private final WorkList workList;
    private final Signatures signatures;
    private final Overrides overrides;

    public ClassRules(Environment environment, Signatures signatures, Overrides overrides) {
        this.environment = environment;
        this.members = environment.members();
        this.workList = environment.workList();
        this.signatures = signatures;
        this.overrides = overrides;
    }

    /** What is wrong with a reached class even when none of its members is reached. */
    public void checkDeclaration(ClassSymbol declared) {
        DeclaredNames.check(environment, declared);
        Site site = new Site(environment, declared, null);
        DeclTree.Class tree = declared.template().tree();
        if (tree.isInterface() && declared.template().isGeneric() && site.isPedantic()) {
            site.error(tree.name().span(), ClassMessage.PEDANTIC_GENERIC_INTERFACE);
        }
        List<String> parameters = new ArrayList<>();
        for (Name parameter : tree.parameters()) {
            if (parameters.contains(parameter.text())) {
                site.error(parameter.span(), NameMessage.DUPLICATE_NAME, parameter.text(), "class");
            }
            parameters.add(parameter.text());
        }
        for (Routine constructor : members.routinesNamed(declared, Routine.NEW)) {
            if (declared.isExtern()
                    && constructor.tree().parameters().isEmpty()
                    && !constructor.tree().modifiers().isBroken()) {
                site.report(Diagnostic.error(constructor.span(), ClassMessage.EXTERN_PLAIN_CONSTRUCTOR)
                        .withHint(
                                ClassMessage.REMOVE_CONSTRUCTOR,
                                declared.template().name()));
            }
        }
    }

    /** The rules that depend on what has been reached, so that they can only be applied at the end. */
    public void checkReachedMembers(ClassSymbol reached) {
        if (!reached.isExtern() && !reached.isInterface() && !reached.mayLackMembers()) {
            checkFields(reached);
            checkInterfaces(reached);
            checkComplete(reached);
        }
    }

    private void checkFields(ClassSymbol reached) {
        Site site = new Site(environment, reached, null);
        for (Symbol member : members.of(reached).values()) {
            if (member instanceof Variable field
                    && field.isField()
                    && workList.isReached(field)
                    && reached.base() != null) {
                Declaration hidden = firstDeclaration(MemberLookup.inClass(site, reached.base(), field.name()));
                if (hidden != null && workList.isReached(hidden)) {
                    site.report(Diagnostic.error(
                                    field.span(),
                                    ClassMessage.HIDES_INHERITED,
                                    field.name(),
                                    hidden.scope().name())
                            .withNote(hidden.span(), NameMessage.DECLARED_HERE, field.name()));
                }
            }
        }
    }

    private static @Nullable Declaration firstDeclaration(@Nullable Symbol symbol) {
        if (symbol instanceof Overloads overloads) {
            return overloads.routines().get(0);
        }
        return symbol instanceof Variable variable ? variable : null;
    }

    private void checkInterfaces(ClassSymbol reached) {
        Set<ClassSymbol> interfaces = new LinkedHashSet<>();
        reached.collectInterfaces(interfaces);
        for (ClassSymbol named : interfaces) {
            // The linker knows which methods of a Java interface have defaults.
            if (named.isExtern()
                    || (reached.base() != null && reached.base().type().isSubtypeOf(named.type()))) {
                continue;
            }
            for (Declaration member : members.variablesAndRoutines(named)) {
                if (member instanceof Routine wanted
                        && wanted.isMethod()
                        && workList.isReached(wanted)
                        && !overrides.declares(reached, wanted)) {
                    reportNotImplemented(reached, wanted);
                }
            }
        }
    }

    private void reportNotImplemented(ClassSymbol reached, Routine wanted) {
        Diagnostic missing = Diagnostic.error(
                        reached.type().span(),
                        ClassMessage.NOT_IMPLEMENTED,
                        reached.name(),
                        wanted.name(),
                        wanted.owner().name())
                .withNote(
                        wanted.span(),
                        ClassMessage.WANTED_AS,
                        signatures.of(wanted).describe());
        for (ClassSymbol at = reached.base(); at != null; at = at.base()) {
            if (overrides.declares(at, wanted)) {
                missing = missing.withHint(ClassMessage.INHERITED_DOES_NOT_COUNT);
            }
        }
        environment.reporter().report(reached, missing);
    }

    private void checkComplete(ClassSymbol reached) {
        Origin made = workList.firstNew(reached);
        Routine missing = made == null ? null : overrides.unimplemented(reached);
        if (made != null && missing != null) {
            environment
                    .reporter()
                    .report(
                            made.scope(),
                            Diagnostic.error(
                                            made.span(), ClassMessage.NEW_OF_INCOMPLETE, reached.name(), missing.name())
                                    .withNote(
                                            missing.span(),
                                            ClassMessage.WANTED_AS,
                                            signatures.of(missing).describe()));
        }
    }
}
