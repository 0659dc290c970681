package org.monkeyc.opt;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.monkeyc.ir.ClassDef;
import org.monkeyc.ir.Expr;
import org.monkeyc.ir.Field;
import org.monkeyc.ir.Function;
import org.monkeyc.ir.FunctionDef;
import org.monkeyc.ir.Local;
import org.monkeyc.ir.Primitive;
import org.monkeyc.ir.Program;
import org.monkeyc.ir.Stmt;
import org.monkeyc.ir.walk.Symbols;
import org.monkeyc.ir.walk.Walker;

/**
 * Finds the places that only ever hold a string of at most one character.
 * A place is a {@link Local}, a {@link Field}, or the result of a {@link Function}.
 */
final class ShortStrings extends Walker {
    /** The place that every string of unknown length flows from. */
    private static final Object ANY_STRING = new Object();

    private final Map<Object, List<Object>> flows = new HashMap<>();
    private final Map<Function, FunctionDef> retypable = new HashMap<>();
    private final Set<Object> places = new HashSet<>();
    private Function current;
    private boolean makesCharacters;

    ShortStrings(Program program) {
        current = program.initialiser();
        findRetypable(program);
        for (ClassDef owner : program.classes()) {
            for (FunctionDef definition : owner.functions()) {
                search(definition);
            }
        }
        Deque<Object> tooLong = new ArrayDeque<>();
        tooLong.add(ANY_STRING);
        while (!tooLong.isEmpty()) {
            for (Object target : flows.getOrDefault(tooLong.remove(), List.of())) {
                if (places.remove(target)) {
                    tooLong.add(target);
                }
            }
        }
    }

    boolean makesCharacters() {
        return makesCharacters;
    }

    /** If so, whatever flows there is such a place too, or a character, or a constant. */
    boolean isShort(Object place) {
        return places.contains(place);
    }

    private void findRetypable(Program program) {
        Map<List<Object>, Integer> methods = new HashMap<>();
        List<FunctionDef> candidates = new ArrayList<>();
        for (Function function : program.foreigns().functions()) {
            methods.put(signature(function), 1);
        }
        for (ClassDef owner : program.classes()) {
            for (FunctionDef definition : owner.functions()) {
                Function function = definition.function();
                if (function.result() == Primitive.STRING
                        || function.parameters().contains(Primitive.STRING)) {
                    methods.put(signature(function), methods.getOrDefault(signature(function), 0) + 1);
                    candidates.add(definition);
                }
            }
        }
        for (FunctionDef definition : candidates) {
            Function function = definition.function();
            boolean standsAlone = function.kind() == Function.Kind.STATIC
                    || (function.kind() == Function.Kind.METHOD && methods.getOrDefault(signature(function), 0) == 1);
            if (standsAlone && definition.body() != null && function.intrinsic() == null) {
                retypable.put(function, definition);
            }
        }
        for (Function exported : program.exports().functions()) {
            retypable.remove(exported);
        }
    }

    private static List<Object> signature(Function function) {
        return List.of(function.name(), function.parameters(), function.result());
    }

    private void search(FunctionDef definition) {
        current = definition.function();
        if (!retypable.containsKey(current)) {
            for (Local parameter : definition.parameters()) {
                if (parameter.type() == Primitive.STRING) {
                    link(ANY_STRING, parameter);
                }
            }
        }
        if (definition.body() != null) {
            visit(definition.body());
        }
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
        } else if (statement instanceof Stmt.Return exit && exit.value() != null && retypable.containsKey(current)) {
            flow(exit.value(), current);
        }
        visitChildren(statement);
    }

    @Override
    public void visit(Expr expr) {
        FunctionDef callee = retypable.get(Symbols.function(expr));
        if (callee != null) {
            List<Expr> arguments =
                    expr instanceof Expr.Call call ? call.arguments() : ((Expr.CallSuper) expr).arguments();
            for (int i = 0; i < arguments.size(); i++) {
                flow(arguments.get(i), callee.parameters().get(i));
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
        places.add(target);
        if (value instanceof Expr.Sequence sequence) {
            flow(sequence.result(), target);
        } else if (!isShortValue(value)) {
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
        return function != null && retypable.containsKey(function) ? function : ANY_STRING;
    }

    private static boolean isOwn(Field field) {
        return field.foreign() == null && !field.isExposed();
    }

    private void link(Object source, Object target) {
        places.add(source);
        places.add(target);
        List<Object> targets = flows.get(source);
        if (targets == null) {
            targets = new ArrayList<>();
            flows.put(source, targets);
        }
        targets.add(target);
    }
}
