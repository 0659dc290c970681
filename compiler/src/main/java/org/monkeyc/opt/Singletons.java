package org.monkeyc.opt;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.monkeyc.ir.ClassDef;
import org.monkeyc.ir.Expr;
import org.monkeyc.ir.Field;
import org.monkeyc.ir.Function;
import org.monkeyc.ir.FunctionDef;
import org.monkeyc.ir.Program;
import org.monkeyc.ir.Stmt;
import org.monkeyc.opt.analysis.CallGraph;
import org.monkeyc.opt.analysis.Routine;

/**
 * Mirrors in globals the fields of a class that has only one object, such as a game or its map, if start-up alone
 * assigns them. {@link FinalGlobals} can then make constants of them, which HotSpot does for no field of an object.
 */
final class Singletons extends RoutinePass {
    private final Map<Field, Field> mirrors = new HashMap<>();
    private final Set<Field> oftenRead = new HashSet<>();
    private final Set<Routine> assigners = new HashSet<>();

    private Singletons(CallGraph graph) {
        super(graph);
    }

    static Program run(CallGraph graph) {
        Singletons pass = new Singletons(graph);
        for (Routine routine : graph.routines()) {
            if (graph.frequency().mayRepeat(routine)) {
                pass.oftenRead.addAll(routine.reads());
            }
        }
        List<ClassDef> additions = new ArrayList<>();
        for (ClassDef owner : graph.program().classes()) {
            if (pass.hasOneObject(owner)) {
                additions.add(new ClassDef(owner.type(), pass.mirror(owner), List.of()));
            }
        }
        return pass.mirrors.isEmpty() ? graph.program() : pass.run().withMembers(additions);
    }

    /** The object of a subclass counts, as that runs a constructor of this class too. */
    private boolean hasOneObject(ClassDef owner) {
        List<Routine> constructors = new ArrayList<>();
        for (FunctionDef definition : owner.functions()) {
            if (definition.function().kind() == Function.Kind.CONSTRUCTOR) {
                constructors.add(Objects.requireNonNull(graph.routineOf(definition.function())));
            }
        }
        for (Field field : owner.fields()) {
            if (field.isExposed()) {
                return false;
            }
        }
        return constructors.size() == 1 && graph.frequency().runsOnce(constructors.get(0));
    }

    private List<Field> mirror(ClassDef owner) {
        List<Field> added = new ArrayList<>();
        for (Field field : owner.fields()) {
            if (field.isStatic() || !oftenRead.contains(field)) {
                continue;
            }
            boolean isSettled = true;
            for (Routine.Store store : graph.storesTo(field)) {
                isSettled = isSettled && store.loops() == 0 && graph.frequency().runsOnce(store.routine());
            }
            if (isSettled) {
                Field mirror = new Field(owner.type(), field.name(), field.type(), true, field.span(), null);
                mirrors.put(field, mirror);
                added.add(mirror);
                for (Routine.Store store : graph.storesTo(field)) {
                    assigners.add(store.routine());
                }
            }
        }
        return added;
    }

    @Override
    boolean covers(Routine routine) {
        return assigners.contains(routine) || graph.frequency().mayRepeat(routine);
    }

    @Override
    boolean mayChange(Routine routine) {
        return assigners.contains(routine) || !Collections.disjoint(mirrors.keySet(), routine.reads());
    }

    @Override
    public Expr rewrite(Expr original) {
        Expr expr = rewriteChildren(original);
        if (!(expr instanceof Expr.GetField get) || mirrors.get(get.field()) == null) {
            return expr;
        }
        Expr value = new Expr.GetGlobal(mirrors.get(get.field()));
        boolean isOwn = routine().function().kind() == Function.Kind.METHOD
                && get.object() instanceof Expr.GetLocal object
                && object.local() == routine().definition().parameters().get(0);
        // Any other object may be null, so the read stays for its trap.
        return isOwn ? value : new Expr.Sequence(List.of(new Stmt.Evaluate(get, 0)), value);
    }

    @Override
    public Stmt rewrite(Stmt original) {
        Stmt statement = rewriteChildren(original);
        if (!(statement instanceof Stmt.SetField set) || mirrors.get(set.field()) == null) {
            return statement;
        }
        Temporaries temporaries = new Temporaries();
        List<Expr> operands = temporaries.saveAll(List.of(set.object(), set.value()));
        return temporaries.before(
                Stmt.Block.of(
                        new Stmt.SetField(operands.get(0), set.field(), operands.get(1), set.line()),
                        new Stmt.SetGlobal(mirrors.get(set.field()), operands.get(1), set.line())),
                set.line());
    }
}
