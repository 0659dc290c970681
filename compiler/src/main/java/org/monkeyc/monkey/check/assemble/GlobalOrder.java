package org.monkeyc.monkey.check.assemble;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.monkeyc.diag.Diagnostic;
import org.monkeyc.diag.catalogue.NameMessage;
import org.monkeyc.monkey.check.expression.InitialValues;
import org.monkeyc.monkey.check.expression.Lowering;
import org.monkeyc.monkey.check.expression.Values;
import org.monkeyc.monkey.check.symbols.ClassSymbol;
import org.monkeyc.monkey.check.symbols.Declaration;
import org.monkeyc.monkey.check.symbols.Members;
import org.monkeyc.monkey.check.symbols.Routine;
import org.monkeyc.monkey.check.symbols.Types;
import org.monkeyc.monkey.check.symbols.Variable;
import org.monkeyc.monkey.check.worklist.WorkList;

/**
 * Orders the Global initialisers by first mention, each after the Globals that it needs.
 *
 * <p>An initialiser can also run code that it does not name: overrides of the methods that it calls, and the field
 * initialisers of the objects that it makes. The Globals that those need go first too, unless they need it in turn.
 */
public final class GlobalOrder {
    private final Lowering lowering;
    private final Members members;
    private final WorkList workList;
    private final List<Variable> order = new ArrayList<>();
    private final BitSet read = new BitSet();

    /** Code of which every Global that it may need has been dealt with. */
    private final Set<Declaration> explored = new HashSet<>();

    private final Set<Declaration> pending = new HashSet<>();

    private GlobalOrder(Lowering lowering) {
        this.lowering = lowering;
        this.members = lowering.environment().members();
        this.workList = lowering.environment().workList();
    }

    /** The Globals that have initialisers. The list of reached declarations starts with the roots. */
    public static List<Variable> of(Lowering lowering) {
        GlobalOrder walk = new GlobalOrder(lowering);
        for (Declaration root : walk.workList.declarations()) {
            walk.read(root, root);
        }
        return walk.order;
    }

    /** The routines and the initialisers of fields that may run as part of a field's initialiser. */
    public static Set<Declaration> runBy(Lowering lowering, Variable field) {
        GlobalOrder walk = new GlobalOrder(lowering);
        List<Declaration> found = new ArrayList<>(walk.mayRun(field));
        Set<Declaration> run = new HashSet<>();
        for (int i = 0; i < found.size(); i++) {
            // Reading a variable runs nothing. Only a constructor leads to the initialisers of fields.
            if (found.get(i) instanceof Routine routine && run.add(routine)) {
                found.addAll(walk.mayRun(routine));
                for (Variable made :
                        routine.isConstructor() ? walk.members.fields(routine.scope()) : List.<Variable>of()) {
                    run.add(made);
                    found.addAll(walk.mayRun(made));
                }
            }
        }
        return run;
    }

    private static boolean isInitialised(Declaration declaration) {
        return declaration instanceof Variable variable && variable.isGlobal() && variable.hasInitialiser();
    }

    private boolean isRead(Declaration declaration) {
        return read.get(declaration.number());
    }

    private void read(Declaration declaration, Declaration from) {
        boolean isGlobal = isInitialised(declaration);
        if (isGlobal && pending.contains(declaration)) {
            reportCycle((Variable) declaration, from);
        }
        if (isRead(declaration)) {
            return;
        }
        read.set(declaration.number());
        if (isGlobal) {
            pending.add(declaration);
        }
        for (Declaration mentioned : workList.mentions().in(declaration)) {
            read(mentioned, declaration);
        }
        if (isGlobal) {
            explore(declaration);
            pending.remove(declaration);
            order.add((Variable) declaration);
        }
    }

    private void reportCycle(Variable global, Declaration from) {
        // A cycle that hides the Global's type has been reported already.
        if (lowering.signatures().typeOf(global) != Types.ERROR
                && !Values.isBroken(InitialValues.of(lowering, global))) {
            Diagnostic cycle = Diagnostic.error(global.span(), NameMessage.GLOBAL_NEEDS_ITSELF, global.name());
            lowering.environment()
                    .reporter()
                    .report(
                            global.scope(),
                            from == global
                                    ? cycle
                                    : cycle.withNote(from.span(), NameMessage.NEEDED_THROUGH, from.name()));
        }
    }

    private void explore(Declaration code) {
        if (explored.add(code)) {
            for (Declaration next : mayRun(code)) {
                if (!isInitialised(next)) {
                    explore(next);
                } else if (!isRead(next) && !needsPending(next, new HashSet<>())) {
                    read(next, code);
                }
            }
        }
    }

    private boolean needsPending(Declaration code, Set<Declaration> seen) {
        if (isInitialised(code) && isRead(code)) {
            return pending.contains(code);
        }
        if (seen.add(code)) {
            for (Declaration next : mayRun(code)) {
                if (needsPending(next, seen)) {
                    return true;
                }
            }
        }
        return false;
    }

    private Set<Declaration> mayRun(Declaration code) {
        Set<Declaration> next = new LinkedHashSet<>(workList.mentions().in(code));
        if (code instanceof Routine routine && routine.isMethod()) {
            for (ClassSymbol subtype : workList.subtypes().allBelow(routine.owner())) {
                next.addAll(members.routinesNamed(subtype, routine.name()));
            }
        } else if (code instanceof Routine routine && routine.isConstructor()) {
            next.addAll(members.fields(routine.scope()));
        }
        return next;
    }
}
