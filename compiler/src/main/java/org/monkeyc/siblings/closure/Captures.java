package org.monkeyc.siblings.closure;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.monkeyc.ir.Function;
import org.monkeyc.ir.Local;
import org.monkeyc.siblings.closure.LocalUsage.Use;

/**
 * Finds what each routine must capture. One that captures nothing is closed: it can be called without its closure, so
 * a routine that only calls it need not capture that. Every routine is taken to be closed until a use shows otherwise,
 * which keeps recursive ones closed too.
 */
final class Captures {
    private final NestedProgram program;
    private final LocalUsage usage;
    private final Map<NestedFunction, Set<Local>> captured = new HashMap<>();
    private final Set<Local> globals = new LinkedHashSet<>();
    private final Set<Local> needed = new HashSet<>();

    /** The uses that count only if the routine turns out not to be closed. */
    private final Map<NestedFunction, List<Use>> deferred = new HashMap<>();

    private final Deque<Use> pending = new ArrayDeque<>();

    private Captures(NestedProgram program, LocalUsage usage) {
        this.program = program;
        this.usage = usage;
    }

    static Captures of(NestedProgram program, LocalUsage usage) {
        Captures captures = new Captures(program, usage);
        for (Use use : usage.uses()) {
            NestedFunction routine = captures.routineDeciding(use);
            if (routine == null) {
                captures.pending.add(use);
            } else {
                captures.deferred.putIfAbsent(routine, new ArrayList<>());
                captures.deferredOn(routine).add(use);
            }
        }
        while (!captures.pending.isEmpty()) {
            captures.count(captures.pending.remove());
        }
        return captures;
    }

    /** What the routine needs from those around it, for itself or for the routines inside it. */
    Set<Local> by(NestedFunction routine) {
        return captured.getOrDefault(routine, Set.of());
    }

    boolean isClosed(NestedFunction routine) {
        return !captured.containsKey(routine);
    }

    /** The top-level variables that routines use, and of which a run makes only one. They need no capturing. */
    Set<Local> globals() {
        return globals;
    }

    /** False for a local that is read only to call closed routines, or not at all. */
    boolean isNeeded(Local local) {
        return needed.contains(local);
    }

    private @Nullable NestedFunction routineDeciding(Use use) {
        NestedFunction home = usage.home(use.local()).routine();
        if (use.local() == home.self()) {
            return home;
        }
        Function target = use.callee() == null ? null : usage.directTarget(use.callee(), use.local());
        return target == null ? null : program.ownerOf(target);
    }

    private List<Use> deferredOn(NestedFunction routine) {
        return deferred.getOrDefault(routine, List.of());
    }

    private void count(Use use) {
        Local local = use.local();
        LocalUsage.Home home = usage.home(local);
        needed.add(local);
        if (use.user() != home.routine() && home.routine() == program.topLevel() && !home.isRepeated()) {
            globals.add(local);
            return;
        }
        for (NestedFunction routine = use.user(); routine != home.routine(); routine = routine.parent()) {
            Set<Local> locals = captured.get(routine);
            if (locals == null) {
                locals = new LinkedHashSet<>();
                captured.put(routine, locals);
                // ArrayDeque.addAll runs a lambda, which is slow to start.
                for (Use waiting : deferredOn(routine)) {
                    pending.add(waiting);
                }
            }
            if (!locals.add(local)) {
                return;
            }
        }
    }
}
