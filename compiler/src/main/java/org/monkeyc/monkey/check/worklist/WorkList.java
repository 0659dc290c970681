package org.monkeyc.monkey.check.worklist;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.monkeyc.monkey.check.symbols.ClassSymbol;
import org.monkeyc.monkey.check.symbols.Declaration;
import org.monkeyc.monkey.check.symbols.Members;
import org.monkeyc.monkey.check.symbols.Origin;
import org.monkeyc.monkey.check.symbols.Routine;
import org.monkeyc.monkey.check.symbols.Scope;
import org.monkeyc.monkey.check.symbols.Table;
import org.monkeyc.source.Span;

/** What has been reached, and what of that is still to be checked. Reaching a method reaches its overrides too. */
public final class WorkList {
    private final Members members;
    private final Mentions mentions = new Mentions();
    private final Subtypes subtypes = new Subtypes();
    private final List<Scope> scopes = new ArrayList<>();
    private final List<ClassSymbol> classes = new ArrayList<>();
    private final List<Declaration> declarations = new ArrayList<>();
    private final List<Declaration> externs = new ArrayList<>();
    private final BitSet reached = new BitSet();
    private final Table<ClassSymbol, Origin> firstNews = new Table<>();

    /** For each class, the names of the methods, its own or inherited, whose overrides are needed. */
    private final Table<ClassSymbol, Set<String>> calledMethods = new Table<>();

    private int takenClasses;
    private int takenDeclarations;

    public WorkList(Members members) {
        this.members = members;
    }

    public Mentions mentions() {
        return mentions;
    }

    /** Knows the classes that have been taken from the list. */
    public Subtypes subtypes() {
        return subtypes;
    }

    /** The reached classes, and the modules that hold code, in order. */
    public List<Scope> scopes() {
        return soFar(scopes);
    }

    public List<ClassSymbol> classes() {
        return soFar(classes);
    }

    public List<Declaration> declarations() {
        return soFar(declarations);
    }

    /** The reached declarations that stand in an Extern section. */
    public List<Declaration> externs() {
        return soFar(externs);
    }

    public boolean isReached(Declaration declaration) {
        return reached.get(declaration.number());
    }

    public boolean hasWork() {
        return takenClasses < classes.size() || takenDeclarations < declarations.size();
    }

    /** The next class, which from now on is among the subtypes of its supertypes. */
    public @Nullable ClassSymbol takeClass() {
        if (takenClasses == classes.size()) {
            return null;
        }
        ClassSymbol next = classes.get(takenClasses++);
        subtypes.add(next);
        return next;
    }

    public Declaration takeDeclaration() {
        return declarations.get(takenDeclarations++);
    }

    /** Adds a scope that has not been added before. */
    public void add(Scope scope) {
        scopes.add(scope);
        if (scope instanceof ClassSymbol made) {
            classes.add(made);
        }
    }

    public void add(Declaration declaration) {
        if (!isReached(declaration)) {
            reached.set(declaration.number());
            declarations.add(declaration);
            if (declaration.tree().modifiers().isExtern()) {
                externs.add(declaration);
            }
            if (declaration instanceof Routine routine && routine.isMethod()) {
                requireOverrides(routine.owner(), routine);
            }
        }
    }

    /** Records that code names a declaration, which is thereby reached. */
    public void mention(@Nullable Declaration from, Declaration named, Span span) {
        if (from != null) {
            mentions.add(from, named);
        }
        if (!isReached(named)) {
            if (from != null) {
                mentions.addFirst(named, new Mentions.Mention(from, span));
            }
            add(named);
        }
    }

    /**
     * Reaching one overload reaches those declared beside it. Standard modules and externs are exempt, because nothing
     * in their other overloads can be observed, and leaving them out saves time.
     */
    public void mentionWithOverloads(@Nullable Declaration from, Routine routine, Span span) {
        if (!routine.isStandard() && !routine.isExtern()) {
            for (Routine beside : members.routinesNamed(routine.scope(), routine.name())) {
                mention(from, beside, span);
            }
        }
        mention(from, routine, span);
    }

    /** Records that code makes an object of exactly this class. */
    public void addNew(ClassSymbol made, Origin where) {
        firstNews.put(made, firstNews.getOrDefault(made, where));
    }

    public @Nullable Origin firstNew(ClassSymbol made) {
        return firstNews.get(made);
    }

    /** Reaches the overrides of a called method in a subtype, and in all classes that are or will be below that. */
    public void reachOverrides(ClassSymbol subtype, Routine called) {
        reachOwnOverrides(subtype, called);
        requireOverrides(subtype, called);
    }

    /** Reaches the methods that the class itself declares with the name of an inherited one. */
    public void reachOwnOverrides(ClassSymbol subtype, Routine inherited) {
        if (!inherited.isSealedFrom(subtype)) {
            for (Routine override : members.routinesNamed(subtype, inherited.name())) {
                if (override.isMethod()) {
                    add(override);
                }
            }
        }
    }

    /** These lists only grow, so what one holds now can be kept without a copy. */
    private static <T> List<T> soFar(List<T> growing) {
        int size = growing.size();
        return new AbstractList<>() {
            @Override
            public T get(int index) {
                return growing.get(Objects.checkIndex(index, size));
            }

            @Override
            public int size() {
                return size;
            }
        };
    }

    private void requireOverrides(ClassSymbol owner, Routine called) {
        Set<String> names = calledMethods.get(owner);
        if (names == null) {
            names = new HashSet<>();
            calledMethods.put(owner, names);
        }
        // A sealed method is not overridden where an open one of the same name would be.
        if (names.add(called.isStandard() ? called.name() + called.access() : called.name())) {
            for (ClassSymbol subtype : subtypes.directlyBelow(owner)) {
                reachOverrides(subtype, called);
            }
        }
    }
}
