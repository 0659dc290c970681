package org.monkeyc.opt;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.monkeyc.ir.BinaryOp;
import org.monkeyc.ir.ClassDef;
import org.monkeyc.ir.ClassType;
import org.monkeyc.ir.Expr;
import org.monkeyc.ir.Field;
import org.monkeyc.ir.Function;
import org.monkeyc.ir.Intrinsic;
import org.monkeyc.ir.Local;
import org.monkeyc.ir.Program;
import org.monkeyc.ir.Stmt;
import org.monkeyc.ir.walk.Symbols;
import org.monkeyc.opt.analysis.CallGraph;
import org.monkeyc.opt.analysis.Effects;
import org.monkeyc.opt.analysis.Escapes;
import org.monkeyc.opt.analysis.Flows;
import org.monkeyc.opt.analysis.Reach;
import org.monkeyc.opt.analysis.Routine;

/**
 * Turns {@code position=position.Plus( v )} into a copy of the new object's fields into the old one, when the local or
 * field is the only holder of either. The variable then keeps one object, and the new one dies where it is made, so
 * {@link Scalars} or HotSpot can do without it.
 */
final class Reuse extends RoutinePass {
    /** Each field that gets as far as its last test costs a sweep of the call graph. */
    private static final int MAX_FIELDS_TRIED = 64;

    private final Escapes escapes;
    private final SmallClasses small;
    private final Set<Object> reused = new HashSet<>();
    private final Set<Routine> affected = new HashSet<>();

    private Reuse(CallGraph graph) {
        super(graph);
        this.escapes = new Escapes(graph);
        this.small = new SmallClasses(graph);
    }

    static Program run(CallGraph graph) {
        Reuse pass = new Reuse(graph);
        pass.findLocals();
        pass.findFields();
        return pass.run();
    }

    @Override
    boolean mayChange(Routine routine) {
        return affected.contains(routine);
    }

    private void findLocals() {
        for (Routine routine : graph.routines()) {
            if (!routine.has(Routine.Trait.RENEWED_LOCAL) || !covers(routine)) {
                continue;
            }
            for (Stmt.SetLocal set : escapes.flowsOf(routine).assignments()) {
                if (small.isSmall(set.local().type()) && escapes.isSoleOwner(set.local(), routine)) {
                    reused.add(set.local());
                    affected.add(routine);
                }
            }
        }
    }

    private void findFields() {
        Map<Field, Effects> candidates = new LinkedHashMap<>();
        for (ClassDef owner : graph.program().classes()) {
            for (Field field : owner.fields()) {
                if (candidates.size() < MAX_FIELDS_TRIED && isRenewed(field) && getsOnlyFreshObjects(field)) {
                    candidates.put(field, new Effects(graph, List.of(field)));
                }
            }
        }
        for (Routine routine : graph.routines()) {
            if (!candidates.isEmpty() && !Collections.disjoint(candidates.keySet(), routine.reads())) {
                dropShared(escapes.flowsOf(routine), candidates);
            }
        }
        for (Field field : candidates.keySet()) {
            reused.add(field);
            for (Routine.Store store : graph.storesTo(field)) {
                if (renews(store)) {
                    affected.add(store.routine());
                }
            }
        }
    }

    private boolean isRenewed(Field field) {
        if (field.isStatic() || field.isExposed() || !(field.type() instanceof ClassType)) {
            return false;
        }
        for (Routine.Store store : graph.storesTo(field)) {
            if (renews(store)) {
                return small.blankOf(field.type()) != null;
            }
        }
        return false;
    }

    /** A constructor gives a field its first object. */
    private boolean renews(Routine.Store store) {
        Function function = store.routine().function();
        return isMade(store.value())
                && function.kind() != Function.Kind.CONSTRUCTOR
                && function.intrinsic() != Intrinsic.FINISH_OBJECT
                && graph.frequency().mayRepeat(store.routine());
    }

    private static boolean isMade(Expr value) {
        return value instanceof Expr.Call || value instanceof Expr.New;
    }

    private boolean getsOnlyFreshObjects(Field field) {
        for (Routine.Store store : graph.storesTo(field)) {
            Expr value = store.value();
            Expr place = new Expr.GetField(((Stmt.SetField) store.statement()).object(), field, 0);
            boolean isFresh = value instanceof Expr.Constant
                    || escapes.isFresh(value, field.type(), store.routine(), place)
                    || (value.type() == field.type() && escapes.isHandedOver(value, store.routine()));
            if (!isFresh || Temporaries.assignsLocal(List.of(value))) {
                return false;
            }
        }
        return true;
    }

    /** A field's object may be borrowed, but only while nothing can give that field a new one. */
    private static void dropShared(Flows flows, Map<Field, Effects> candidates) {
        for (Flows.Use use : flows.uses()) {
            Field field = Symbols.field(use.source());
            Effects effects = candidates.get(field);
            if (effects != null
                    && (!use.reach().endsWithFunction()
                            || effects.operandsMayAssign(use.statement())
                            || (use.reach() == Reach.NAMED && effects.mayAssign(new Stmt.Block(use.scope()))))) {
                candidates.remove(field);
            }
        }
    }

    @Override
    public Expr rewrite(Expr expr) {
        return expr;
    }

    @Override
    public Stmt rewrite(Stmt statement) {
        List<Stmt> steps = new ArrayList<>();
        if (statement instanceof Stmt.SetLocal set && reused.contains(set.local())) {
            List<Expr> values = unpack(set.value(), set.line(), steps);
            fill(new Expr.GetLocal(set.local()), values, set.line(), steps);
        } else if (statement instanceof Stmt.SetField set && reused.contains(set.field()) && isMade(set.value())) {
            renew(set, steps);
        } else {
            return rewriteChildren(statement);
        }
        return new Stmt.Block(steps);
    }

    private void renew(Stmt.SetField set, List<Stmt> steps) {
        int line = set.line();
        Expr object = declare(set.object(), line, steps);
        List<Expr> values = unpack(set.value(), line, steps);
        Expr kept = new Expr.GetField(object, set.field(), 0);
        // A null object must trap in the assignment, as it did.
        Expr isMissing = Expr.Binary.of(BinaryOp.OR, isNull(object), isNull(kept), 0);
        Expr blank = new Expr.New(Objects.requireNonNull(small.blankOf(kept.type())), List.of(), 0);
        Stmt first = new Stmt.SetField(object, set.field(), blank, line);
        steps.add(new Stmt.If(isMissing, Stmt.Block.of(first), Stmt.Block.EMPTY, line));
        fill(declare(kept, line, steps), values, line, steps);
    }

    private static Expr isNull(Expr object) {
        return Expr.Binary.of(BinaryOp.EQUAL, object, Expr.zero(object.type()), 0);
    }

    private List<Expr> unpack(Expr value, int line, List<Stmt> steps) {
        Expr made = declare(value, line, steps);
        List<Expr> values = new ArrayList<>();
        for (Field field : small.fieldsOf(value.type())) {
            values.add(declare(new Expr.GetField(made, field, 0), line, steps));
        }
        return values;
    }

    private void fill(Expr object, List<Expr> values, int line, List<Stmt> steps) {
        List<Field> fields = small.fieldsOf(object.type());
        for (int i = 0; i < fields.size(); i++) {
            steps.add(new Stmt.SetField(object, fields.get(i), values.get(i), line));
        }
    }

    private static Expr declare(Expr value, int line, List<Stmt> steps) {
        Local temporary = Local.temporary(value.type());
        steps.add(new Stmt.Declare(temporary, value, line));
        return new Expr.GetLocal(temporary);
    }
}
