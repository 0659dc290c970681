package org.monkeyc.opt;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.monkeyc.ir.Expr;
import org.monkeyc.ir.Field;
import org.monkeyc.ir.Function;
import org.monkeyc.ir.Local;
import org.monkeyc.ir.Primitive;
import org.monkeyc.ir.Stmt;
import org.monkeyc.ir.walk.Symbols;
import org.monkeyc.ir.walk.Walker;
import org.monkeyc.opt.analysis.CallGraph;
import org.monkeyc.opt.analysis.Routine;

/**
 * Finds the places that characters reach, and no longer string does. A place is a {@link Local}, a {@link Field}, or
 * the result of a {@link Function}. The search starts where characters are made, and looks only at code that uses a
 * place that they reach.
 */
final class ShortStrings extends Walker {
    /** The place that every string of unknown length flows from. */
    private static final Object ANY_STRING = new Object();

    private final CallGraph graph;
    private final Map<Object, List<Object>> flows = new HashMap<>();
    private final Map<Local, Routine> parameters = new HashMap<>();
    private final Set<Object> places = new HashSet<>();
    private final Set<Function> searched = new HashSet<>();
    private final Deque<Routine> unsearched = new ArrayDeque<>();
    private final Deque<Object> unfollowed = new ArrayDeque<>();
    private Function current;
    private boolean makesCharacters;

    ShortStrings(CallGraph graph) {
        this.graph = graph;
        current = graph.program().initialiser();
        for (Routine routine : graph.routines()) {
            if (routine.has(Routine.Trait.SLICE) && graph.frequency().isChosen(routine)) {
                include(routine);
            }
        }
        while (!unsearched.isEmpty() || !unfollowed.isEmpty()) {
            if (unsearched.isEmpty()) {
                follow(unfollowed.remove());
            } else {
                search(unsearched.remove());
            }
        }
        dropWhatOtherStringsReach();
    }

    boolean makesCharacters() {
        return makesCharacters;
    }

    /** False only if the function has no short place, and no character that is worth the search. */
    boolean concerns(Function function) {
        return searched.contains(function);
    }

    /** If so, whatever flows there is such a place too, or a character, or a constant. */
    boolean isShort(Object place) {
        return places.contains(place);
    }

    private void include(Routine routine) {
        if (searched.add(routine.function())) {
            unsearched.add(routine);
        }
    }

    private void reach(Object place) {
        if (places.add(place)) {
            unfollowed.add(place);
        }
    }

    private void follow(Object place) {
        Routine callee = place instanceof Function function ? graph.routineOf(function) : parameters.get(place);
        if (callee != null) {
            include(callee);
            for (Routine.Site site : Objects.requireNonNull(graph.allCallsOf(callee.function()))) {
                include(site.caller());
            }
        } else if (place instanceof Field field) {
            for (Routine.Store store : graph.storesTo(field)) {
                include(store.routine());
            }
            for (Routine routine : graph.routines()) {
                if (routine.reads().contains(field)) {
                    include(routine);
                }
            }
        }
        for (Object target : flows.getOrDefault(place, List.of())) {
            reach(target);
        }
    }

    private void dropWhatOtherStringsReach() {
        Deque<Object> tooLong = new ArrayDeque<>();
        for (Object source : flows.keySet()) {
            if (!places.contains(source)) {
                tooLong.add(source);
            }
        }
        while (!tooLong.isEmpty()) {
            for (Object target : flows.getOrDefault(tooLong.remove(), List.of())) {
                if (places.remove(target)) {
                    tooLong.add(target);
                }
            }
        }
    }

    /** The function's code, if its types can change along with all of its calls. */
    private @Nullable Routine retypable(@Nullable Function function) {
        Routine routine =
                function == null || function.kind() == Function.Kind.CONSTRUCTOR || function.intrinsic() != null
                        ? null
                        : graph.onlyTarget(function);
        return routine != null && graph.allCallsOf(routine.function()) != null ? routine : null;
    }

    private void search(Routine routine) {
        current = routine.function();
        for (Local parameter : routine.definition().parameters()) {
            if (retypable(current) != null) {
                parameters.put(parameter, routine);
            } else if (parameter.type() == Primitive.STRING) {
                link(ANY_STRING, parameter);
            }
        }
        visit(routine.body());
    }

    @Override
    public void visit(Stmt statement) {
        if (statement instanceof Stmt.Declare declare) {
            flow(declare.value(), declare.local());
        } else if (statement instanceof Stmt.SetLocal set) {
            flow(set.value(), set.local());
        } else if (statement instanceof Stmt.SetField set && isOwn(set.field())) {
            flow(set.value(), set.field());
        } else if (statement instanceof Stmt.SetGlobal set && isOwn(set.field())) {
            flow(set.value(), set.field());
        } else if (statement instanceof Stmt.Return exit && exit.value() != null && retypable(current) != null) {
            flow(exit.value(), current);
        }
        visitChildren(statement);
    }

    @Override
    public void visit(Expr expr) {
        Routine callee = retypable(Symbols.function(expr));
        if (callee != null && callee.function().parameters().contains(Primitive.STRING)) {
            List<Expr> arguments =
                    expr instanceof Expr.Call call ? call.arguments() : ((Expr.CallSuper) expr).arguments();
            for (int i = 0; i < arguments.size(); i++) {
                Local parameter = callee.definition().parameters().get(i);
                parameters.put(parameter, callee);
                flow(arguments.get(i), parameter);
            }
        }
        makesCharacters |= isCharacter(expr);
        visitChildren(expr);
    }

    private static boolean isCharacter(Expr expr) {
        return expr instanceof Expr.CodeToString || (expr instanceof Expr.Slice slice && CharacterSlices.isOne(slice));
    }

    /** Whether a string is short whatever any place holds. */
    static boolean isShortValue(Expr text) {
        return text instanceof Expr.Conditional choice
                ? isShortValue(choice.then()) && isShortValue(choice.otherwise())
                : isCharacter(text) || isShortConstant(text);
    }

    private void flow(Expr value, Object target) {
        if (value.type() != Primitive.STRING) {
            return;
        }
        if (value instanceof Expr.Sequence sequence) {
            flow(sequence.result(), target);
        } else if (!isShortConstant(value) && isShortValue(value)) {
            reach(target);
        } else if (!isShortConstant(value)) {
            link(placeOf(value), target);
        }
    }

    static boolean isShortConstant(Expr expr) {
        return expr instanceof Expr.Constant constant && constant.value() instanceof String text && text.length() <= 1;
    }

    private Object placeOf(Expr value) {
        if (value instanceof Expr.GetLocal get) {
            return get.local();
        }
        Field field = Symbols.field(value);
        if (field != null && isOwn(field)) {
            return field;
        }
        Function function = Symbols.function(value);
        return function != null && retypable(function) != null ? function : ANY_STRING;
    }

    private static boolean isOwn(Field field) {
        return field.foreign() == null && !field.isExposed();
    }

    private void link(Object source, Object target) {
        if (places.contains(source)) {
            reach(target);
        }
        List<Object> targets = flows.get(source);
        if (targets == null) {
            targets = new ArrayList<>();
            flows.put(source, targets);
        }
        targets.add(target);
    }
}
