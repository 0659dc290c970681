package org.monkeyc.ir;

import java.util.ArrayList;
import java.util.List;

/**
 * Decides whether control can run off the end of a statement. Of all conditions it knows only a loop's constant true.
 */
public final class Flow {
    private final List<Label> left = new ArrayList<>();
    private final List<Label> continued = new ArrayList<>();

    private final boolean everyTryCompletes;

    private Flow(boolean everyTryCompletes) {
        this.everyTryCompletes = everyTryCompletes;
    }

    public static boolean completes(Stmt statement) {
        return new Flow(false).visit(statement);
    }

    /** The more cautious answer, for a language whose rules do not look into a try. */
    public static boolean completesIfEveryTryDoes(Stmt statement) {
        return new Flow(true).visit(statement);
    }

    private boolean visit(Stmt statement) {
        if (statement instanceof Stmt.Block block) {
            for (Stmt inner : block.statements()) {
                if (!visit(inner)) {
                    return false;
                }
            }
            return true;
        }
        if (statement instanceof Stmt.If branch) {
            boolean thenCompletes = visit(branch.then());
            return visit(branch.otherwise()) || thenCompletes;
        }
        if (statement instanceof Stmt.Loop loop) {
            if (visit(loop.body()) || continued.contains(loop.label())) {
                visit(loop.step());
            }
            boolean endless = loop.condition() instanceof Expr.Constant test && Boolean.TRUE.equals(test.value());
            return !endless || left.contains(loop.label());
        }
        if (statement instanceof Stmt.Switch choice) {
            boolean completes = visit(choice.otherwise());
            for (Stmt.Case branch : choice.cases()) {
                completes |= visit(branch.body());
            }
            return completes;
        }
        if (statement instanceof Stmt.Try attempt) {
            boolean completes = visit(attempt.body()) || everyTryCompletes;
            for (Stmt.Catch handler : attempt.handlers()) {
                completes |= visit(handler.body());
            }
            return completes;
        }
        if (statement instanceof Stmt.Break jump) {
            left.add(jump.loop());
            return false;
        }
        if (statement instanceof Stmt.Continue jump) {
            continued.add(jump.loop());
            return false;
        }
        return !(statement instanceof Stmt.Return || statement instanceof Stmt.Throw);
    }
}
