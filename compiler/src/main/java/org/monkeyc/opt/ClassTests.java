package org.monkeyc.opt;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.monkeyc.ir.BinaryOp;
import org.monkeyc.ir.ClassDef;
import org.monkeyc.ir.ClassType;
import org.monkeyc.ir.Expr;
import org.monkeyc.ir.Function;
import org.monkeyc.ir.Program;
import org.monkeyc.opt.Shortcuts.Shortcut;

/**
 * Tells objects apart by the few classes that they can have, which costs the JVM one comparison each.
 *
 * <p>HotSpot inlines a virtual call only while it has seen at most two classes there; split by class, that holds for
 * each part. It tests for an interface with a search, whose one-entry cache two interfaces keep taking from each other.
 */
final class ClassTests {
    /** With more, the chain of tests costs as much as the indirect call or the search. */
    private static final int MAX_CLASSES = 8;

    private final Descendants hierarchy;
    private final Map<List<?>, List<Function>> overrides = new HashMap<>();
    private final Map<ClassType, List<ClassType>> implementers = new HashMap<>();

    ClassTests(Program program) {
        hierarchy = new Descendants(program);
    }

    /** How many parts a virtual call is worth splitting into; 0 if it is not. */
    int countFor(Expr.Call call) {
        int count = overridesOf(call).size();
        return count >= 2 && count <= MAX_CLASSES ? count : 0;
    }

    /** Every part is still a virtual call. */
    List<Shortcut> calls(Expr.Call call) {
        Expr receiver = call.arguments().get(0);
        List<Shortcut> shortcuts = new ArrayList<>();
        for (Function override : overridesOf(call)) {
            List<Expr> arguments = new ArrayList<>(call.arguments());
            arguments.set(0, new Expr.Cast(override.owner(), receiver));
            shortcuts.add(new Shortcut(
                    new Expr.InstanceOf(receiver, override.owner()), new Expr.Call(override, arguments, call.line())));
        }
        return shortcuts;
    }

    /** Whether it is an interface of the program's own, with few classes. */
    boolean areFewIn(ClassType tested) {
        return tested.isInterface()
                && tested.foreign() == null
                && implementersOf(tested).size() <= MAX_CLASSES;
    }

    Expr fitsAny(Expr object, ClassType tested) {
        Expr any = null;
        for (Shortcut cast : casts(object, tested)) {
            any = any == null ? cast.test() : Expr.Binary.of(BinaryOp.OR, any, cast.test(), 0);
        }
        return any == null ? Expr.Constant.FALSE : any;
    }

    List<Shortcut> casts(Expr object, ClassType tested) {
        List<Shortcut> shortcuts = new ArrayList<>();
        for (ClassType implementer : implementersOf(tested)) {
            shortcuts.add(new Shortcut(new Expr.InstanceOf(object, implementer), new Expr.Cast(implementer, object)));
        }
        return shortcuts;
    }

    private List<Function> overridesOf(Expr.Call call) {
        ClassType receiver = (ClassType) call.arguments().get(0).type();
        List<?> key = List.of(receiver, call.function());
        List<Function> found = overrides.get(key);
        if (found == null) {
            found = hierarchy.overridesBelow(receiver, call.function());
            overrides.put(key, found);
        }
        return found;
    }

    /** The classes that first implement it. */
    private List<ClassType> implementersOf(ClassType tested) {
        List<ClassType> found = implementers.get(tested);
        if (found == null) {
            found = new ArrayList<>();
            for (ClassDef candidate : hierarchy.classesBelow(tested)) {
                ClassType base = candidate.type().base();
                if (base == null || !base.isSubtypeOf(tested)) {
                    found.add(candidate.type());
                }
            }
            implementers.put(tested, found);
        }
        return found;
    }
}
