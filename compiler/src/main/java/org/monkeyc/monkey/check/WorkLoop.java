package org.monkeyc.monkey.check;

import org.monkeyc.diag.CompilerBug;
import org.monkeyc.monkey.check.body.Bodies;
import org.monkeyc.monkey.check.expression.Lowering;
import org.monkeyc.monkey.check.rules.ClassRules;
import org.monkeyc.monkey.check.symbols.ClassSymbol;
import org.monkeyc.monkey.check.symbols.Declaration;
import org.monkeyc.monkey.check.symbols.Members;
import org.monkeyc.monkey.check.symbols.Routine;
import org.monkeyc.monkey.check.worklist.WorkList;

/** Takes classes and declarations from the work list and has them checked, until that reaches nothing new. */
final class WorkLoop {
    private final Bodies bodies;
    private final ClassRules classRules;
    private final WorkList workList;
    private final Members members;

    WorkLoop(Bodies bodies) {
        Lowering lowering = bodies.lowering();
        this.bodies = bodies;
        this.classRules = new ClassRules(lowering.environment(), lowering.signatures(), lowering.overrides());
        this.workList = lowering.environment().workList();
        this.members = lowering.environment().members();
    }

    void drain() {
        while (workList.hasWork()) {
            ClassSymbol reached = workList.takeClass();
            if (reached == null) {
                check(workList.takeDeclaration());
            } else {
                classRules.checkDeclaration(reached);
                reachNeededOverrides(reached);
            }
        }
    }

    /** Applies the rules that depend on all that was reached. */
    void finish() {
        for (ClassSymbol reached : workList.classes()) {
            classRules.checkReachedMembers(reached);
        }
        // Comparing signatures may have named further classes.
        drain();
    }

    private void check(Declaration declaration) {
        if (!bodies.lowering().environment().listener().wants(declaration)) {
            return;
        }
        try {
            bodies.check(declaration);
        } catch (RuntimeException e) {
            throw CompilerBug.at(declaration.span(), e);
        }
    }

    /** Reaches those methods of a new class that override reached ones, or that Java may call. */
    private void reachNeededOverrides(ClassSymbol reached) {
        for (ClassSymbol supertype : reached.supertypes()) {
            for (Declaration member : members.variablesAndRoutines(supertype)) {
                if (member instanceof Routine inherited && inherited.isMethod()) {
                    if (workList.isReached(inherited)) {
                        workList.reachOverrides(reached, inherited);
                    } else if (inherited.isExtern()) {
                        reachForJava(reached, inherited);
                    }
                }
            }
        }
    }

    /** The method that Java calls may come from a base class, even one that does not name the interface. */
    private void reachForJava(ClassSymbol reached, Routine extern) {
        Lowering lowering = bodies.lowering();
        for (ClassSymbol owner = reached; owner != null && !owner.isExtern(); owner = owner.base()) {
            workList.reachOwnOverrides(owner, extern);
            if (owner != reached && lowering.overrides().declares(owner, extern)) {
                lowering.code().foreigns().add(lowering.code().functionOf(extern));
            }
        }
    }
}
