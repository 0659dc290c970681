package org.monkeyc.monkey.check.symbols;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.monkeyc.monkey.tree.DeclTree;
import org.monkeyc.monkey.tree.Name;
import org.monkeyc.monkey.tree.TypeTree;
import org.monkeyc.source.Span;

/** What each scope declares. A scope's symbols are made when they are first asked for. */
public final class Members {
    /** A declaration that was left out, because its scope has that name already. */
    public record Redeclaration(DeclTree first, DeclTree again) {}

    private final Table<Scope, Map<String, Symbol>> symbols = new Table<>();
    private final Table<ClassSymbol, List<Routine>> constructors = new Table<>();
    private final Table<Scope, List<Redeclaration>> redeclarations = new Table<>();
    private final Set<Symbol> redeclared = Collections.newSetFromMap(new IdentityHashMap<>());

    private int scopeCount;
    private int memberCount;

    public int newScopeNumber() {
        return scopeCount++;
    }

    /** The names declared in a scope, in order. Constructors are under {@link Routine#NEW}. */
    public Map<String, Symbol> of(Scope scope) {
        Map<String, Symbol> table = symbols.get(scope);
        if (table == null) {
            table = new LinkedHashMap<>();
            symbols.put(scope, table);
            for (DeclTree declaration : scope.declarations()) {
                enter(scope, table, declaration);
            }
        }
        return table;
    }

    public List<Routine> routinesNamed(Scope scope, String name) {
        return of(scope).get(name) instanceof Overloads overloads ? overloads.routines() : List.of();
    }

    /** Every variable and routine of a scope, with the overloads of a name together. */
    public List<Declaration> variablesAndRoutines(Scope scope) {
        List<Declaration> all = new ArrayList<>();
        for (Symbol symbol : of(scope).values()) {
            if (symbol instanceof Variable variable) {
                all.add(variable);
            } else if (symbol instanceof Overloads overloads) {
                all.addAll(overloads.routines());
            }
        }
        return all;
    }

    public List<Variable> fields(Scope scope) {
        List<Variable> fields = new ArrayList<>();
        for (Symbol member : of(scope).values()) {
            if (member instanceof Variable variable && variable.isField()) {
                fields.add(variable);
            }
        }
        return fields;
    }

    /** The declared constructors, and the implied one if none of those can be called without arguments. */
    public List<Routine> constructors(ClassSymbol owner) {
        List<Routine> all = constructors.get(owner);
        if (all == null) {
            all = new ArrayList<>(routinesNamed(owner, Routine.NEW));
            if (firstWithoutArguments(all) == null) {
                all.add(impliedConstructor(owner));
            }
            constructors.put(owner, all);
        }
        return all;
    }

    /** The constructor that a bare {@code New C} calls. */
    public Routine plainConstructor(ClassSymbol owner) {
        return Objects.requireNonNull(firstWithoutArguments(constructors(owner)));
    }

    public List<Redeclaration> redeclarations(Scope scope) {
        of(scope);
        return redeclarations.getOrDefault(scope, List.of());
    }

    /** Whether its name was declared again, so that a use may have meant the other declaration. */
    public boolean isRedeclared(Symbol member) {
        return !redeclared.isEmpty() && redeclared.contains(member);
    }

    /** Whether code in {@code from} may use a member of the scope, or one of its overloads. */
    public static boolean shows(Scope scope, Symbol member, Scope from) {
        if (member instanceof Overloads overloads) {
            for (Routine routine : overloads.routines()) {
                if (scope.shows(routine.access(), from)) {
                    return true;
                }
            }
            return false;
        }
        return scope.shows(treeOf(member).modifiers().access(), from);
    }

    /** The first declaration behind a member. */
    public static DeclTree treeOf(Symbol member) {
        return switch (member.kind()) {
            case OVERLOADS -> ((Overloads) member).routines().get(0).tree();
            case VARIABLE -> ((Variable) member).tree();
            case CLASS -> ((ClassTemplate) member).tree();
            case ALIAS -> ((AliasSymbol) member).tree();
            case MODULE, TYPE, LOCAL -> throw new IllegalArgumentException("no scope declares a " + member.kind());
        };
    }

    private void enter(Scope scope, Map<String, Symbol> table, DeclTree declaration) {
        String name = declaration.name().text();
        Symbol earlier = table.get(name);
        boolean replacesBroken = earlier instanceof Variable variable
                && variable.tree().modifiers().isBroken();
        if (earlier == null || replacesBroken) {
            table.put(name, symbolFor(scope, declaration));
        } else if (earlier instanceof Overloads overloads && declaration instanceof DeclTree.Routine routine) {
            overloads.routines().add(newRoutine(scope, routine, false));
        } else if (!declaration.modifiers().isBroken()) {
            redeclared.add(earlier);
            List<Redeclaration> known = redeclarations.getOrDefault(scope, new ArrayList<>());
            known.add(new Redeclaration(treeOf(earlier), declaration));
            redeclarations.put(scope, known);
        }
    }

    private Symbol symbolFor(Scope scope, DeclTree declaration) {
        return switch (declaration.kind()) {
            case ROUTINE -> {
                List<Routine> routines = new ArrayList<>(1);
                routines.add(newRoutine(scope, (DeclTree.Routine) declaration, false));
                yield new Overloads(routines);
            }
            case VARIABLE -> new Variable(memberCount++, scope, (DeclTree.Variable) declaration);
            case CLASS -> new ClassTemplate(scope.module(), (DeclTree.Class) declaration);
            case ALIAS -> new AliasSymbol(memberCount++, scope.module(), (DeclTree.Alias) declaration);
        };
    }

    private Routine newRoutine(Scope scope, DeclTree.Routine tree, boolean isImplied) {
        Routine routine = new Routine(memberCount, scope, tree, isImplied);
        memberCount += 1 + tree.parameters().size();
        return routine;
    }

    private static @Nullable Routine firstWithoutArguments(List<Routine> routines) {
        for (Routine routine : routines) {
            if (routine.needsNoArguments()) {
                return routine;
            }
        }
        return null;
    }

    private Routine impliedConstructor(ClassSymbol owner) {
        Span span = owner.type().span();
        DeclTree.Routine tree = new DeclTree.Routine(
                DeclTree.Role.CONSTRUCTOR,
                new Name(Routine.NEW, span),
                new TypeTree.BuiltIn(TypeTree.Keyword.VOID, span),
                List.of(),
                owner.isExtern() ? null : List.of(),
                span.line(),
                new DeclTree.Modifiers(DeclTree.Access.PUBLIC, owner.isExtern(), null, false, false, false, false));
        return newRoutine(owner, tree, true);
    }
}
