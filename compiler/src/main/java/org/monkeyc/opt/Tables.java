package org.monkeyc.opt;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import org.monkeyc.ir.ClassDef;
import org.monkeyc.ir.ClassType;
import org.monkeyc.ir.Expr;
import org.monkeyc.ir.Field;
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
final class Tables extends RoutinePass {
    /** A larger literal is data that is read once, and would only slow the start. */
    private static final int MAX_ELEMENTS = 1024;

    private static final int MAX_TABLES = 256;

    private final IdentityHashMap<Expr, Boolean> onlyRead = new IdentityHashMap<>();
    private final List<Field> fields = new ArrayList<>();
    private final List<Stmt> setUp = new ArrayList<>();
    private final Escapes escapes;
    private final ClassType home;

    private Tables(CallGraph graph) {
        super(graph);
        this.escapes = new Escapes(graph);
        this.home = graph.program().initialiser().owner();
    }

    static Program run(CallGraph graph) {
        Tables pass = new Tables(graph);
        Program program = pass.run();
        return pass.fields.isEmpty() ? program : pass.addTables(program);
    }

    @Override
    boolean mayChange(Routine routine) {
        return routine.has(Routine.Trait.TABLE)
                && fields.size() < MAX_TABLES
                && graph.frequency().mayRepeat(routine)
                && findTables(escapes.flowsOf(routine));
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

    private Program addTables(Program program) {
        Program started = new Rewriter() {
            @Override
            public FunctionDef rewrite(FunctionDef function) {
                if (function.function() != program.initialiser()) {
                    return function;
                }
                setUp.add(Objects.requireNonNull(function.body()));
                return new FunctionDef(function.function(), List.of(), new Stmt.Block(setUp));
            }
        }.rewriteProgram(program);
        return started.withMembers(List.of(new ClassDef(home, fields, List.of())));
    }
}
