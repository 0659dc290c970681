package org.monkeyc.opt.analysis;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.monkeyc.ir.ClassType;
import org.monkeyc.ir.Expr;
import org.monkeyc.ir.Function;
import org.monkeyc.ir.Local;
import org.monkeyc.ir.Type;

/**
 * Works out which objects have only one holder. Each function is walked at most once, and only when a question needs
 * it. A question that leads back to itself gets the cautious answer.
 */
public final class Escapes {
    /** In a set of origins, where the lower bits stand for parameters: a new object of exactly the value's type. */
    private static final long FRESH = 1L << 62;

    private static final long UNKNOWN = 1L << 63;
    private static final int PARAMETER_BITS = 62;

    private final CallGraph graph;
    private final Map<Routine, Flows> flows = new HashMap<>();
    private final Set<Routine> begun = new HashSet<>();
    private final Map<Routine, Long> results = new HashMap<>();
    private final Map<Local, Boolean> owners = new HashMap<>();

    public Escapes(CallGraph graph) {
        this.graph = graph;
    }

    public Flows flowsOf(Routine routine) {
        Flows known = flows.get(routine);
        if (known == null) {
            begun.add(routine);
            known = new Flows(routine, this);
            begun.remove(routine);
            flows.put(routine, known);
        }
        return known;
    }

    /** What a call does with an argument, counting any receiver as the first. It is never NAMED. */
    public Reach ofParameter(Function function, int index) {
        Routine target = graph.onlyTarget(function);
        if (target == null || begun.contains(target)) {
            boolean makesRoot = function.kind() == Function.Kind.CONSTRUCTOR && function.owner() == ClassType.OBJECT;
            return makesRoot ? Reach.STAYS : Reach.ESCAPES;
        }
        Reach reach = flowsOf(target).of(target.definition().parameters().get(index)).reach;
        return reach == Reach.NAMED ? Reach.STAYS : reach;
    }

    /** Whether a call gives nothing but new objects and its own arguments. */
    public boolean returnsKnownObjects(Function function) {
        return (resultOf(function) & UNKNOWN) == 0;
    }

    /** Whether a call may give a new object. */
    public boolean mayReturnFresh(Function function) {
        return (resultOf(function) & FRESH) != 0;
    }

    /** Whether what a local holds is gone when its function returns, but for other holders that it had before. */
    public boolean staysIn(Local local, Routine routine) {
        return flowsOf(routine).of(local).reach.endsWithFunction();
    }

    /** Whether a local only ever holds new objects, and shares none before its function returns. */
    public boolean isSoleOwner(Local local, Routine routine) {
        Boolean known = owners.get(local);
        if (known == null) {
            owners.put(local, false);
            Flows.Variable variable = flowsOf(routine).of(local);
            known = variable.isDeclared
                    && !variable.isAssignedInExpression
                    && (variable.reach == Reach.STAYS || variable.reach == Reach.RETURNED);
            for (int i = 0; known && i < variable.values.size(); i++) {
                known = isFresh(variable.values.get(i), local.type(), routine, new Expr.GetLocal(local));
            }
            owners.put(local, known);
        }
        return known;
    }

    /** Whether a value is a new object of exactly that type that nothing else holds, or the one in {@code place}. */
    public boolean isFresh(Expr value, Type type, Routine routine, @Nullable Expr place) {
        return originsOf(value, type, routine, place) == FRESH;
    }

    /** Whether this is the only read of a parameter, to which every caller gives an object that it has just made. */
    public boolean isHandedOver(Expr value, Routine routine) {
        if (!(value instanceof Expr.GetLocal get) || routine.has(Routine.Trait.LOOP)) {
            return false;
        }
        int index = routine.definition().parameters().indexOf(get.local());
        Flows.Variable variable = flowsOf(routine).of(get.local());
        List<Routine.Site> sites = graph.allCallsOf(routine.function());
        if (index < 0
                || sites == null
                || variable.reads != 1
                || !variable.values.isEmpty()
                || routine.function().kind() == Function.Kind.CONSTRUCTOR) {
            return false;
        }
        for (Routine.Site site : sites) {
            if (!isFresh(site.arguments().get(index), get.type(), site.caller(), null)) {
                return false;
            }
        }
        return true;
    }

    private long originsOf(Expr value, Type type, Routine routine, @Nullable Expr place) {
        if (value.type() != type) {
            return UNKNOWN;
        }
        if (Flows.isSamePlace(value, place)) {
            return FRESH;
        }
        if (value instanceof Expr.New creation) {
            return ofParameter(creation.constructor(), 0) == Reach.STAYS ? FRESH : UNKNOWN;
        }
        if (value instanceof Expr.GetLocal get) {
            return originsOf(get.local(), routine);
        }
        if (!(value instanceof Expr.Call call)) {
            return UNKNOWN;
        }
        long result = resultOf(call.function());
        long origins = result & (FRESH | UNKNOWN);
        for (int i = 0; i < Math.min(call.arguments().size(), PARAMETER_BITS); i++) {
            if ((result & 1L << i) != 0) {
                // A field may be null, unless a method is called on it.
                Expr argument = call.arguments().get(i);
                boolean isReceiver = i == 0 && call.function().kind() == Function.Kind.METHOD;
                boolean mayBeNull = argument instanceof Expr.GetField && !isReceiver;
                origins |= originsOf(argument, type, routine, mayBeNull ? null : place);
            }
        }
        return origins;
    }

    /** A local that gives its object to anything but the result has escaped by that, so is not a sole owner. */
    private long originsOf(Local local, Routine routine) {
        int index = routine.definition().parameters().indexOf(local);
        if (index < 0) {
            return isSoleOwner(local, routine) ? FRESH : UNKNOWN;
        }
        Flows.Variable variable = flowsOf(routine).of(local);
        return index < PARAMETER_BITS && variable.values.isEmpty() && variable.reach == Reach.RETURNED
                ? 1L << index
                : UNKNOWN;
    }

    private long resultOf(Function function) {
        Routine target = graph.onlyTarget(function);
        if (target == null) {
            return UNKNOWN;
        }
        Long known = results.get(target);
        if (known == null) {
            results.put(target, UNKNOWN);
            known = 0L;
            for (Expr value : flowsOf(target).returned) {
                known |= originsOf(value, function.result(), target, null);
            }
            results.put(target, known);
        }
        return known;
    }
}
