package org.monkeyc.opt;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.monkeyc.ir.BinaryOp;
import org.monkeyc.ir.ClassDef;
import org.monkeyc.ir.ClassType;
import org.monkeyc.ir.Expr;
import org.monkeyc.ir.Program;
import org.monkeyc.opt.analysis.CallGraph;
import org.monkeyc.opt.analysis.Routine;

/**
 * Tests for an interface by testing for the classes that first implement it. The JVM tests for a class with one
 * comparison, but for an interface with a search, whose one-entry cache two interfaces keep taking from each other.
 */
final class InterfaceTests extends RoutinePass {
    /** Beyond this, the chain of tests costs about as much as the search. */
    private static final int MAX_CLASSES = 8;

    private final Descendants hierarchy;
    private final Map<ClassType, List<ClassType>> implementers = new HashMap<>();

    private InterfaceTests(CallGraph graph) {
        super(graph);
        hierarchy = new Descendants(graph.program());
    }

    static Program run(CallGraph graph) {
        return new InterfaceTests(graph).run();
    }

    @Override
    boolean mayChange(Routine routine) {
        return routine.has(Routine.Trait.INTERFACE_TEST);
    }

    @Override
    public Expr rewrite(Expr original) {
        Expr expr = rewriteChildren(original);
        if (expr instanceof Expr.InstanceOf test && hasFewClasses(test.tested())) {
            Temporaries temporaries = new Temporaries();
            Expr object = temporaries.saveAll(List.of(test.operand())).get(0);
            Expr any = null;
            for (ClassType implementer : implementersOf(test.tested())) {
                Expr fits = new Expr.InstanceOf(object, implementer);
                any = any == null ? fits : Expr.Binary.of(BinaryOp.OR, any, fits, 0);
            }
            return temporaries.before(any == null ? Expr.Constant.FALSE : any);
        }
        if (expr instanceof Expr.TryCast cast && hasFewClasses(cast.type())) {
            Temporaries temporaries = new Temporaries();
            Expr object = temporaries.saveAll(List.of(cast.operand())).get(0);
            Expr chain = Expr.zero(cast.type());
            for (ClassType implementer : implementersOf(cast.type())) {
                Expr fits = new Expr.InstanceOf(object, implementer);
                chain = new Expr.Conditional(cast.type(), fits, new Expr.Cast(implementer, object), chain);
            }
            return temporaries.before(chain);
        }
        return expr;
    }

    private boolean hasFewClasses(ClassType tested) {
        return tested.isInterface()
                && tested.foreign() == null
                && implementersOf(tested).size() <= MAX_CLASSES;
    }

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
