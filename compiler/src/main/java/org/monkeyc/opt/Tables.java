package org.monkeyc.opt;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.monkeyc.ir.ClassDef;
import org.monkeyc.ir.ClassType;
import org.monkeyc.ir.Expr;
import org.monkeyc.ir.Field;
import org.monkeyc.ir.Function;
import org.monkeyc.ir.FunctionDef;
import org.monkeyc.ir.Program;
import org.monkeyc.ir.Stmt;
import org.monkeyc.ir.walk.Rewriter;
import org.monkeyc.opt.analysis.CallGraph;
import org.monkeyc.opt.analysis.Escapes;
import org.monkeyc.opt.analysis.Flows;
import org.monkeyc.opt.analysis.Routine;

/**
 * Makes an array literal of constants once, at the start, if nothing can store into it. HotSpot has to allocate such an
 * array each time, as soon as it is indexed by a variable.
 */
final class Tables extends Rewriter {
    /** A larger literal is data that is read once, and would only slow the start. */
    private static final int MAX_ELEMENTS = 1024;

    private static final int MAX_TABLES = 256;

    private final IdentityHashMap<Expr, Boolean> onlyRead = new IdentityHashMap<>();
    private final List<Field> fields = new ArrayList<>();
    private final List<Stmt> setUp = new ArrayList<>();
    private final ClassType home;

    private Tables(ClassType home) {
        this.home = home;
    }

    static Program run(CallGraph graph) {
        Function initialiser = graph.program().initialiser();
        Tables pass = new Tables(initialiser.owner());
        Escapes escapes = new Escapes(graph);
        Map<Function, FunctionDef> changed = new HashMap<>();
        for (Routine routine : graph.routines()) {
            if (routine.has(Expr.Kind.ARRAY_OF)
                    && graph.mayRepeat(routine)
                    && pass.findTables(escapes.flowsOf(routine))) {
                changed.put(routine.function(), pass.rewrite(routine.definition()));
            }
        }
        if (pass.fields.isEmpty()) {
            return graph.program();
        }
        FunctionDef start = changed.getOrDefault(
                initialiser,
                Objects.requireNonNull(graph.routineOf(initialiser)).definition());
        pass.setUp.add(Objects.requireNonNull(start.body()));
        changed.put(initialiser, new FunctionDef(initialiser, List.of(), new Stmt.Block(pass.setUp)));
        return pass.declareFields(graph.with(changed));
    }

    private boolean findTables(Flows flows) {
        onlyRead.clear();
        for (Flows.Use use : flows.uses()) {
            if (use.source() instanceof Expr.ArrayOf literal
                    && !literal.elements().isEmpty()) {
                boolean isTable = use.reach().endsWithFunction() && constantsIn(literal) <= MAX_ELEMENTS;
                onlyRead.put(literal, isTable && onlyRead.getOrDefault(literal, true));
            }
        }
        return onlyRead.containsValue(true);
    }

    /** Over the limit if anything else is in it. */
    private static int constantsIn(Expr expr) {
        if (!(expr instanceof Expr.ArrayOf literal)) {
            return expr instanceof Expr.Constant ? 1 : MAX_ELEMENTS + 1;
        }
        int count = 0;
        for (int i = 0; i < literal.elements().size() && count <= MAX_ELEMENTS; i++) {
            count += constantsIn(literal.elements().get(i));
        }
        return count;
    }

    @Override
    public Expr rewrite(Expr expr) {
        if (!(expr instanceof Expr.ArrayOf) || !onlyRead.getOrDefault(expr, false) || fields.size() == MAX_TABLES) {
            return rewriteChildren(expr);
        }
        Field table = new Field(home, "table#" + fields.size(), expr.type(), true, home.span(), null);
        fields.add(table);
        setUp.add(new Stmt.SetGlobal(table, expr, 0));
        return new Expr.GetGlobal(table);
    }

    private Program declareFields(Program program) {
        List<ClassDef> classes = new ArrayList<>();
        for (ClassDef owner : program.classes()) {
            if (owner.type() == home) {
                fields.addAll(0, owner.fields());
            }
            classes.add(owner.type() == home ? new ClassDef(home, fields, owner.functions()) : owner);
        }
        return program.withClasses(classes);
    }
}
