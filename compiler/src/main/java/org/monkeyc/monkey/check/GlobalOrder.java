package org.monkeyc.monkey.check;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.monkeyc.diag.Diagnostic;
import org.monkeyc.diag.catalogue.NameMessage;

/**
 * Orders the Global initialisers by first mention, each after the Globals that it needs.
 *
 * <p>An initialiser can also run code that it does not name: overrides of the methods that it calls, and the field
 * initialisers of the objects that it makes. The Globals that those need go first too, unless they need it in turn.
 */
final class GlobalOrder {
    private final List<Variable> order = new ArrayList<>();
    private final Set<Declaration> read = new HashSet<>();

    /** Code of which every Global that it may need has been dealt with. */
    private final Set<Declaration> explored = new HashSet<>();

    private final Set<Declaration> pending = new HashSet<>();

    private GlobalOrder() {}

    /** The Globals that have initialisers. The list of reached declarations starts with Main. */
    static List<Variable> of(List<Declaration> reached) {
        GlobalOrder walk = new GlobalOrder();
        for (Declaration root : reached) {
            walk.read(root, root);
        }
        return walk.order;
    }

    private static boolean isInitialised(Declaration declaration) {
        return declaration instanceof Variable variable && variable.isGlobal() && variable.hasInitialiser();
    }

    private void read(Declaration declaration, Declaration from) {
        boolean isGlobal = isInitialised(declaration);
        if (isGlobal && pending.contains(declaration)) {
            reportCycle((Variable) declaration, from);
        }
        if (!read.add(declaration)) {
            return;
        }
        if (isGlobal) {
            pending.add(declaration);
        }
        for (Declaration mentioned : declaration.mentions) {
            read(mentioned, declaration);
        }
        if (isGlobal) {
            explore(declaration);
            pending.remove(declaration);
            order.add((Variable) declaration);
        }
    }

    private static void reportCycle(Variable global, Declaration from) {
        // A cycle that hides the Global's type has been reported already.
        if (global.type() != Types.ERROR && !Types.isBroken(global.value())) {
            Diagnostic cycle = Diagnostic.error(global.span(), NameMessage.GLOBAL_NEEDS_ITSELF, global.name());
            global.scope.checker.reporter.report(
                    global.scope,
                    from == global ? cycle : cycle.withNote(from.span(), NameMessage.NEEDED_THROUGH, from.name()));
        }
    }

    private void explore(Declaration code) {
        if (explored.add(code)) {
            for (Declaration next : mayRun(code)) {
                if (!isInitialised(next)) {
                    explore(next);
                } else if (!read.contains(next) && !needsPending(next, new HashSet<>())) {
                    read(next, code);
                }
            }
        }
    }

    private boolean needsPending(Declaration code, Set<Declaration> seen) {
        if (isInitialised(code) && read.contains(code)) {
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

    private static Set<Declaration> mayRun(Declaration code) {
        Set<Declaration> next = new LinkedHashSet<>(code.mentions);
        if (code instanceof Routine routine && routine.isMethod()) {
            for (ClassSymbol subtype : routine.owner().descendants()) {
                next.addAll(subtype.routinesNamed(routine.name()));
            }
        } else if (code instanceof Routine routine && routine.isConstructor()) {
            for (Symbol member : routine.scope.members().values()) {
                if (member instanceof Variable field && field.isField()) {
                    next.add(field);
                }
            }
        }
        return next;
    }
}
