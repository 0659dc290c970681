package org.monkeyc.opt;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.monkeyc.ir.ClassDef;
import org.monkeyc.ir.ClassType;
import org.monkeyc.ir.Expr;
import org.monkeyc.ir.Field;
import org.monkeyc.ir.Function;
import org.monkeyc.ir.FunctionDef;
import org.monkeyc.ir.Local;
import org.monkeyc.ir.Primitive;
import org.monkeyc.ir.Program;
import org.monkeyc.ir.Stmt;
import org.monkeyc.ir.Type;
import org.monkeyc.opt.analysis.CallGraph;
import org.monkeyc.opt.analysis.Region;
import org.monkeyc.opt.analysis.Routine;

/**
 * Gives loops functions of their own. HotSpot compiles a running function from the loop that it is in, with all that
 * can follow, and afresh for each loop; meanwhile the loop runs in slow code. A small function is compiled soon, and
 * once. In code that runs once, such as Main, each turn of an outermost loop gets one too, or the loop would be
 * interpreted for tens of thousands of turns. The new functions bear the old one's name, and a trace leaves out their
 * calls.
 */
final class Outlining extends RoutinePass {
    /** With more, passing them could cost more than a short loop does. */
    private static final int MAX_LOCALS = 24;

    /** In statements and expressions. A smaller turn is no slower to interpret than to call. */
    private static final int SMALLEST_TURN = 20;

    private final Map<ClassType, ClassDef> additions = new HashMap<>();
    private boolean runsOnce;
    private int depth;

    private Outlining(CallGraph graph) {
        super(graph);
    }

    static Program run(CallGraph graph) {
        Outlining pass = new Outlining(graph);
        Program program = pass.run();
        return program.withMembers(pass.additions.values());
    }

    @Override
    boolean mayChange(Routine routine) {
        if (!routine.has(Routine.Trait.LOOP)
                || routine.has(Routine.Trait.FIXED_IN_PLACE)
                || routine.function().kind() == Function.Kind.CONSTRUCTOR) {
            return false;
        }
        runsOnce = graph.frequency().runsOnce(routine);
        return runsOnce || (routine.has(Routine.Trait.SECOND_LOOP) && routine.has(Routine.Trait.NESTED_LOOP));
    }

    @Override
    public Expr rewrite(Expr expr) {
        return expr;
    }

    @Override
    public Stmt rewrite(Stmt statement) {
        if (depth == (runsOnce ? 1 : 0) && isLoop(statement)) {
            Region region = new Region(statement);
            if (canMove(region) && (runsOnce || repaysCall(region))) {
                return outline(statement, region);
            }
        }
        int nesting = Region.repeats(statement) ? 1 : 0;
        depth += nesting;
        Stmt rewritten = rewriteChildren(statement);
        depth -= nesting;
        return runsOnce && depth == 0 && nesting > 0 ? outlineTurn((Stmt.Loop) rewritten) : rewritten;
    }

    /** A single loop may be short, and a recursion would take two frames for each level. */
    private boolean repaysCall(Region region) {
        return region.writtenLoops() > 1 && !region.callees().contains(routine().function());
    }

    private Stmt outlineTurn(Stmt.Loop loop) {
        Stmt turn = Jumps.asTurn(loop.body(), loop);
        Region region = new Region(turn);
        if (!canMove(region)
                || region.size() < SMALLEST_TURN
                || region.callees().isEmpty()) {
            return loop;
        }
        Stmt.Block call = outline(turn, region);
        return new Stmt.Loop(loop.label(), loop.condition(), call, loop.step(), loop.line());
    }

    private boolean canMove(Region region) {
        return !region.returns()
                && region.left().isEmpty()
                && region.continued().isEmpty()
                && region.used().size() <= MAX_LOCALS
                && (runsOnce || region.assigned().size() <= 1);
    }

    /** A For is a block of its counter and its loop, which may be in another block with what was read for it. */
    private static boolean isLoop(Stmt statement) {
        Stmt last = statement;
        while (last instanceof Stmt.Block block && !block.statements().isEmpty()) {
            last = block.statements().get(block.statements().size() - 1);
        }
        return Region.repeats(last)
                && (!(statement instanceof Stmt.Block block)
                        || (block.statements().get(0) instanceof Stmt.Declare first && first.line() == last.line()));
    }

    /**
     * The locals go in as arguments, and the first that changes is the result. Any others come back through globals,
     * which needs code that runs once, and so on one thread.
     */
    private Stmt.Block outline(Stmt code, Region region) {
        Function whole = routine().function();
        ClassType owner = whole.owner();
        additions.putIfAbsent(owner, new ClassDef(owner, new ArrayList<>(), new ArrayList<>()));
        ClassDef added = Objects.requireNonNull(additions.get(owner));
        List<Type> types = new ArrayList<>();
        List<Expr> arguments = new ArrayList<>();
        List<Stmt> inside = new ArrayList<>(List.of(code));
        List<Stmt> outside = new ArrayList<>();
        Local result = null;
        for (Local local : region.used()) {
            types.add(local.type());
            arguments.add(new Expr.GetLocal(local));
            if (region.assigned().contains(local) && result == null) {
                result = local;
            } else if (region.assigned().contains(local)) {
                Field other = new Field(owner, local.name() + "#result", local.type(), true, whole.span(), null);
                added.fields().add(other);
                inside.add(new Stmt.SetGlobal(other, new Expr.GetLocal(local), 0));
                outside.add(new Stmt.SetLocal(local, new Expr.GetGlobal(other), 0));
            }
        }
        Type type = result == null ? Primitive.VOID : result.type();
        Function piece = new Function(Function.Kind.STATIC, owner, whole.name(), types, type, whole.span(), null);
        Expr call = new Expr.Call(piece, arguments, Expr.Call.HIDDEN);
        inside.add(new Stmt.Return(result == null ? null : new Expr.GetLocal(result), 0));
        outside.add(0, result == null ? new Stmt.Evaluate(call, 0) : new Stmt.SetLocal(result, call, 0));
        added.functions().add(new FunctionDef(piece, new ArrayList<>(region.used()), new Stmt.Block(inside)));
        return new Stmt.Block(outside);
    }
}
