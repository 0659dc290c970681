package org.monkeyc.monkey.check;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.monkeyc.ir.ArrayType;
import org.monkeyc.ir.ClassType;
import org.monkeyc.ir.Type;
import org.monkeyc.monkey.tree.DeclTree.Access;

/**
 * Finds the variables that the program's Java code can get at: the fields of the objects that it is given, which it
 * may read by reflection, and, if it can call the program and so perhaps on another thread, the Globals. Objects are
 * followed by their types. The standard modules' Java halves do neither, except to run a {@code Thread}.
 */
final class Exposure {
    private static final String THREADS = "brl.thread";

    private final Checker checker;

    /** What a value of type Object may be. */
    private final Set<Type> asObject = new LinkedHashSet<>();

    Exposure(Checker checker) {
        this.checker = checker;
    }

    /** Notes a conversion, in either direction, between two class types. */
    void convert(Type narrow, Type wide) {
        if (wide == ClassType.OBJECT) {
            asObject.add(narrow);
        }
    }

    /** The fields that Java can see and that nothing has reached yet. */
    List<Variable> unnamedFields() {
        List<Variable> unnamed = new ArrayList<>();
        for (ClassSymbol seen : closure(handedOver())) {
            for (Variable field : fieldsOf(seen)) {
                if (!field.isReached && !seen.module().isStandard()) {
                    unnamed.add(field);
                }
            }
        }
        return unnamed;
    }

    /** Their types and initialisers may bring in further classes. */
    void reachUnnamedFields() {
        for (List<Variable> fields = unnamedFields(); !fields.isEmpty(); fields = unnamedFields()) {
            for (Variable field : fields) {
                checker.reach.add(field);
            }
            checker.reach.drain();
        }
    }

    /** Tells the optimiser, once everything has been reached. */
    void mark() {
        List<Type> roots = handedOver();
        for (ClassSymbol seen : closure(roots)) {
            // Java may make objects of a class that the program never makes.
            if (!seen.isInterface() && !seen.module().isStandard() && !Constructors.areReal(seen)) {
                Constructors.allocator(seen);
            }
        }
        if (mayRunOnThreads()) {
            for (Declaration declaration : checker.reach.declarations) {
                if (declaration instanceof Variable global && global.isGlobal()) {
                    global.field().expose();
                    roots.add(global.type());
                }
            }
            for (ClassSymbol reached : checker.reach.classes()) {
                if (isThread(reached)) {
                    roots.add(reached.type);
                }
            }
        }
        for (ClassSymbol seen : closure(roots)) {
            for (Variable field : fieldsOf(seen)) {
                if (field.hasField()) {
                    field.field().expose();
                }
            }
        }
    }

    private boolean mayRunOnThreads() {
        for (ClassSymbol reached : checker.reach.classes()) {
            if (extendsJava(reached) || isThread(reached)) {
                return true;
            }
        }
        return checker.options.library();
    }

    private static boolean isThread(ClassSymbol reached) {
        return reached.module().path().equals(THREADS);
    }

    private static boolean extendsJava(ClassSymbol reached) {
        for (ClassSymbol supertype : reached.supertypes()) {
            if (supertype.isExtern() && !supertype.module().isStandard()) {
                return !reached.isExtern();
            }
        }
        return false;
    }

    /** The types of the values that pass between the program and its Java code. */
    private List<Type> handedOver() {
        List<Type> types = new ArrayList<>();
        for (Declaration declaration : checker.reach.declarations) {
            if (declaration instanceof Routine routine && isBorder(routine, routine.isExtern())) {
                types.addAll(routine.function().parameters());
                types.add(routine.function().result());
                types.add(routine.scope.holder());
            } else if (declaration instanceof Variable variable && isBorder(variable, variable.isExtern())) {
                types.add(variable.type());
                types.add(variable.scope.holder());
            }
        }
        for (ClassSymbol reached : checker.reach.classes()) {
            if (extendsJava(reached) || isExported(reached, Access.PUBLIC)) {
                types.add(reached.type);
            }
        }
        return types;
    }

    private boolean isBorder(Declaration declaration, boolean isExtern) {
        return isExtern
                ? !declaration.scope.module().isStandard()
                : isExported(declaration.scope, declaration.access());
    }

    private boolean isExported(Scope scope, Access access) {
        return checker.options.library() && access != Access.PRIVATE && scope.module() == checker.modules.main();
    }

    /** The classes that have fields in the objects of these types, or in any object that those lead to. */
    private Set<ClassSymbol> closure(List<Type> roots) {
        List<Type> pending = new ArrayList<>(roots);
        Set<Type> followed = new LinkedHashSet<>();
        Set<ClassSymbol> found = new LinkedHashSet<>();
        for (int i = 0; i < pending.size(); i++) {
            Type type = pending.get(i);
            ClassSymbol named = checker.classOf(type);
            if (!followed.add(type)) {
                continue;
            }
            if (type instanceof ArrayType array) {
                pending.add(array.element());
            } else if (type == ClassType.OBJECT) {
                pending.addAll(asObject);
            } else if (named != null) {
                for (ClassSymbol subtype : named.subtypes) {
                    pending.add(subtype.type);
                }
                for (ClassSymbol owner = named; owner != null && !owner.isExtern() && found.add(owner); ) {
                    for (Variable field : fieldsOf(owner)) {
                        if (field.isReached) {
                            pending.add(field.type());
                        }
                    }
                    owner = owner.base;
                }
            }
        }
        return found;
    }

    private static List<Variable> fieldsOf(ClassSymbol owner) {
        List<Variable> fields = new ArrayList<>();
        for (Symbol member : owner.members().values()) {
            if (member instanceof Variable variable && variable.isField()) {
                fields.add(variable);
            }
        }
        return fields;
    }
}
