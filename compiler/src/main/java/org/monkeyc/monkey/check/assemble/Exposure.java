package org.monkeyc.monkey.check.assemble;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.monkeyc.ir.ArrayType;
import org.monkeyc.ir.ClassType;
import org.monkeyc.ir.Type;
import org.monkeyc.monkey.check.code.Code;
import org.monkeyc.monkey.check.expression.Lowering;
import org.monkeyc.monkey.check.resolve.Environment;
import org.monkeyc.monkey.check.resolve.Signatures;
import org.monkeyc.monkey.check.symbols.ClassSymbol;
import org.monkeyc.monkey.check.symbols.Declaration;
import org.monkeyc.monkey.check.symbols.Members;
import org.monkeyc.monkey.check.symbols.Routine;
import org.monkeyc.monkey.check.symbols.Scope;
import org.monkeyc.monkey.check.symbols.Variable;
import org.monkeyc.monkey.check.worklist.WorkList;
import org.monkeyc.monkey.tree.DeclTree.Access;

/**
 * Finds the variables that the program's Java code can get at: the fields of the objects that it is given, which it
 * may read by reflection, and, if it can call the program and so perhaps on another thread, the Globals. Objects are
 * followed by their types. The standard modules' Java halves do neither, except to run a {@code Thread}.
 */
public final class Exposure {
    private static final String THREADS = "brl.thread";

    private final Lowering lowering;
    private final Environment environment;
    private final WorkList workList;
    private final Members members;
    private final Signatures signatures;
    private final Code code;

    public Exposure(Lowering lowering) {
        this.lowering = lowering;
        this.environment = lowering.environment();
        this.workList = lowering.environment().workList();
        this.members = lowering.environment().members();
        this.signatures = lowering.signatures();
        this.code = lowering.code();
    }

    /** The fields that Java can see and that nothing has reached yet. */
    public List<Variable> unnamedFields() {
        List<Variable> unnamed = new ArrayList<>();
        for (ClassSymbol seen : closure(handedOver())) {
            for (Variable field : members.fields(seen)) {
                if (!workList.isReached(field) && !seen.module().isStandard()) {
                    unnamed.add(field);
                }
            }
        }
        return unnamed;
    }

    /** Tells the optimiser, once everything has been reached. */
    public void mark() {
        List<Type> roots = handedOver();
        for (ClassSymbol seen : closure(roots)) {
            // Java may make objects of a class that the program never makes.
            if (!seen.isInterface() && !seen.module().isStandard() && !code.hasRealConstructors(seen)) {
                lowering.construction().allocatorOf(seen);
            }
        }
        if (mayRunOnThreads()) {
            for (Declaration declaration : workList.declarations()) {
                if (declaration instanceof Variable global && global.isGlobal()) {
                    code.fieldOf(global).expose();
                    roots.add(signatures.typeOf(global));
                }
            }
            for (ClassSymbol reached : workList.classes()) {
                if (isThread(reached)) {
                    roots.add(reached.type());
                }
            }
        }
        for (ClassSymbol seen : closure(roots)) {
            for (Variable field : members.fields(seen)) {
                if (code.hasField(field)) {
                    code.fieldOf(field).expose();
                }
            }
        }
    }

    private boolean mayRunOnThreads() {
        for (ClassSymbol reached : workList.classes()) {
            if (extendsJava(reached) || isThread(reached)) {
                return true;
            }
        }
        return environment.options().library();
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
        for (Declaration declaration : environment.options().library() ? workList.declarations() : workList.externs()) {
            if (declaration instanceof Routine routine && isBorder(routine)) {
                types.addAll(code.functionOf(routine).parameters());
                types.add(code.functionOf(routine).result());
                types.add(code.holderOf(routine.scope()));
            } else if (declaration instanceof Variable variable && isBorder(variable)) {
                types.add(signatures.typeOf(variable));
                types.add(code.holderOf(variable.scope()));
            }
        }
        for (ClassSymbol reached : workList.classes()) {
            if (extendsJava(reached) || isExported(reached, Access.PUBLIC)) {
                types.add(reached.type());
            }
        }
        return types;
    }

    private boolean isBorder(Declaration declaration) {
        return declaration.isExtern()
                ? !declaration.isStandard()
                : isExported(declaration.scope(), declaration.access());
    }

    private boolean isExported(Scope scope, Access access) {
        return environment.options().library()
                && access != Access.PRIVATE
                && scope.module() == environment.modules().main();
    }

    /** The classes that have fields in the objects of these types, or in any object that those lead to. */
    private Set<ClassSymbol> closure(List<Type> roots) {
        List<Type> pending = new ArrayList<>(roots);
        Set<Type> followed = new LinkedHashSet<>();
        Set<ClassSymbol> found = new LinkedHashSet<>();
        for (int i = 0; i < pending.size(); i++) {
            Type type = pending.get(i);
            ClassSymbol named = environment.classes().of(type);
            if (!followed.add(type)) {
                continue;
            }
            if (type instanceof ArrayType array) {
                pending.add(array.element());
            } else if (type == ClassType.OBJECT) {
                pending.addAll(lowering.usedAsObject());
            } else if (named != null) {
                for (ClassSymbol subtype : workList.subtypes().directlyBelow(named)) {
                    pending.add(subtype.type());
                }
                for (ClassSymbol owner = named; owner != null && !owner.isExtern() && found.add(owner); ) {
                    for (Variable field : members.fields(owner)) {
                        if (workList.isReached(field)) {
                            pending.add(signatures.typeOf(field));
                        }
                    }
                    owner = owner.base();
                }
            }
        }
        return found;
    }
}
