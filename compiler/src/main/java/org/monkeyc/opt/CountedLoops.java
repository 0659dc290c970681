package org.monkeyc.opt;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.monkeyc.ir.Primitive;
import org.monkeyc.ir.Program;
import org.monkeyc.ir.Stmt;
import org.monkeyc.opt.analysis.CallGraph;
import org.monkeyc.opt.analysis.Region;
import org.monkeyc.opt.analysis.Routine;

/** Finds the loops that count, innermost first, for {@link Unrolling} and {@link IntCounting}. */
final class CountedLoops extends RoutinePass {
    /** In statements and expressions. A function that grew beyond this might have to be split. */
    private static final int MAX_FUNCTION_SIZE = 2500;

    /** What all functions together may grow by, so as to bound the time taken. */
    private static final int BUDGET = 20_000;

    private final Unrolling unrolling;
    private final IntCounting counting;
    private int size;
    private int spent;
    private int depth;
    private boolean usesHelpers;

    private CountedLoops(CallGraph graph) {
        super(graph);
        unrolling = new Unrolling(graph);
        counting = new IntCounting(graph);
    }

    static Program run(CallGraph graph) {
        CountedLoops pass = new CountedLoops(graph);
        Program program = pass.run();
        return pass.usesHelpers ? program.withForeignFunctions(pass.counting.helpers()) : program;
    }

    @Override
    boolean mayChange(Routine routine) {
        size = routine.size();
        return routine.has(Routine.Trait.LOOP) && hasRoom();
    }

    private boolean hasRoom() {
        return size < MAX_FUNCTION_SIZE && spent < BUDGET;
    }

    @Override
    public Stmt rewrite(Stmt statement) {
        int nesting = Region.repeats(statement) ? 1 : 0;
        depth += nesting;
        Stmt rewritten = rewriteChildren(statement);
        depth -= nesting;
        return rewritten;
    }

    @Override
    protected List<Stmt> rewriteStatements(List<Stmt> original) {
        List<Stmt> statements = super.rewriteStatements(original);
        for (int i = 0; i < statements.size() && hasRoom(); i++) {
            CountedLoop counted = CountedLoop.of(i == 0 ? null : original.get(i - 1), original.get(i));
            Stmt better = counted == null ? null : improve(counted, ((Stmt.Loop) statements.get(i)).body());
            if (better != null) {
                int growth = new Region(better).size() - new Region(statements.get(i)).size();
                size += growth;
                spent += growth;
                statements = new ArrayList<>(statements);
                statements.set(i, better);
            }
        }
        return statements;
    }

    /** Takes the loop's body with its own loops already improved. */
    private @Nullable Stmt improve(CountedLoop counted, Stmt.Block body) {
        int turns = depth > 0 || graph.frequency().heatOf(routine()) > 0 ? Unrolling.turnsOf(counted) : 0;
        if (turns == 0 && counted.limit().type() != Primitive.FLOAT32) {
            return null;
        }
        Region region = new Region(body);
        if (region.catches() || region.assigned().contains(counted.counter())) {
            return null;
        }
        if (unrolling.suits(turns, region)) {
            return Unrolling.unroll(counted, body, region);
        }
        if (!counting.suits(counted, region)) {
            return null;
        }
        usesHelpers = true;
        return counting.convert(counted, body);
    }
}
