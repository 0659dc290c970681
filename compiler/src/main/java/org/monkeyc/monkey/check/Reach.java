package org.monkeyc.monkey.check;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.monkeyc.diag.CompilerBug;
import org.monkeyc.source.Span;

/** The work list: what has been reached, and what of that is still to be checked. */
final class Reach {
    /** The reached classes, and the modules that hold code, in order. */
    final List<Scope> scopes = new ArrayList<>();

    final List<Declaration> declarations = new ArrayList<>();
    private int checkedDeclarations;
    private int linkedScopes;

    void mention(@Nullable Declaration from, Declaration named, Span span) {
        if (from != null && named.lastMentionedBy != from) {
            named.lastMentionedBy = from;
            from.mentions.add(named);
        }
        if (!named.isReached) {
            named.reachedBy = from;
            named.reachedAt = span;
            add(named);
        }
    }

    void add(Declaration declaration) {
        if (!declaration.isReached) {
            declaration.isReached = true;
            declarations.add(declaration);
            if (declaration instanceof Routine routine && routine.isMethod()) {
                requireOverrides(routine.owner(), routine);
            }
        }
    }

    /** Checks until nothing new is reached. */
    void drain() {
        while (linkedScopes < scopes.size() || checkedDeclarations < declarations.size()) {
            if (linkedScopes == scopes.size()) {
                check(declarations.get(checkedDeclarations++));
            } else if (scopes.get(linkedScopes++) instanceof ClassSymbol reached) {
                link(reached);
            }
        }
    }

    private static void check(Declaration declaration) {
        try {
            declaration.check();
        } catch (RuntimeException e) {
            throw CompilerBug.at(declaration.span(), e);
        }
    }

    List<ClassSymbol> classes() {
        List<ClassSymbol> classes = new ArrayList<>();
        for (Scope scope : scopes) {
            if (scope instanceof ClassSymbol reached) {
                classes.add(reached);
            }
        }
        return classes;
    }

    /** Reaches those methods of a new class that override reached ones, or that Java may call. */
    private void link(ClassSymbol reached) {
        Headers.checkDeclaration(reached);
        if (reached.base != null) {
            reached.base.subtypes.add(reached);
        }
        for (ClassSymbol named : reached.interfaces) {
            named.subtypes.add(reached);
        }
        for (ClassSymbol supertype : reached.supertypes()) {
            for (Declaration member : supertype.variablesAndRoutines()) {
                if (member instanceof Routine inherited && inherited.isMethod()) {
                    if (inherited.isReached) {
                        reachOverrides(reached, inherited);
                    } else if (inherited.isExtern()) {
                        reachForJava(reached, inherited);
                    }
                }
            }
        }
    }

    /** The method that Java calls may come from a base class, even one that does not name the interface. */
    private void reachForJava(ClassSymbol reached, Routine extern) {
        for (ClassSymbol owner = reached; owner != null && !owner.isExtern(); owner = owner.base) {
            reachDeclared(owner, extern);
            if (owner != reached && Overrides.declares(owner, extern)) {
                reached.checker.foreigns.add(extern.function());
            }
        }
    }

    private void requireOverrides(ClassSymbol owner, Routine called) {
        // A sealed method is not overridden where an open one of the same name would be.
        String key = called.scope.module().isStandard() ? called.name() + called.access() : called.name();
        if (owner.calledMethods.add(key)) {
            for (ClassSymbol subtype : owner.subtypes) {
                reachOverrides(subtype, called);
            }
        }
    }

    private void reachOverrides(ClassSymbol subtype, Routine called) {
        reachDeclared(subtype, called);
        requireOverrides(subtype, called);
    }

    private void reachDeclared(ClassSymbol subtype, Routine inherited) {
        if (!inherited.isSealedFrom(subtype)) {
            for (Routine override : subtype.routinesNamed(inherited.name())) {
                if (override.isMethod()) {
                    add(override);
                }
            }
        }
    }
}
