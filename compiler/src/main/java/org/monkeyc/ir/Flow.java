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
        return switch (statement.kind()) {
            case BLOCK -> visitBlock((Stmt.Block) statement);
            case IF -> visitIf((Stmt.If) statement);
            case LOOP -> visitLoop((Stmt.Loop) statement);
            case SWITCH -> visitSwitch((Stmt.Switch) statement);
            case TRY -> visitTry((Stmt.Try) statement);
            case BREAK -> visitBreak((Stmt.Break) statement);
            case CONTINUE -> visitContinue((Stmt.Continue) statement);
            case RETURN, THROW -> false;
            case DECLARE, SET_LOCAL, SET_GLOBAL, SET_FIELD, SET_ELEMENT, EVALUATE, CONSTRUCT -> true;
        };
    }

    private boolean visitBlock(Stmt.Block block) {
        for (Stmt inner : block.statements()) {
            if (!visit(inner)) {
                return false;
            }
        }
        return true;
    }

    private boolean visitIf(Stmt.If branch) {
        boolean thenCompletes = visit(branch.then());
        return visit(branch.otherwise()) || thenCompletes;
    }

    private boolean visitLoop(Stmt.Loop loop) {
        if (visit(loop.body()) || continued.contains(loop.label())) {
            visit(loop.step());
        }
        boolean endless = loop.condition() instanceof Expr.Constant test && Boolean.TRUE.equals(test.value());
        return !endless || left.contains(loop.label());
    }

    private boolean visitSwitch(Stmt.Switch choice) {
        boolean completes = visit(choice.otherwise());
        for (Stmt.Case branch : choice.cases()) {
            completes |= visit(branch.body());
        }
        return completes;
    }

    private boolean visitTry(Stmt.Try attempt) {
        boolean completes = visit(attempt.body()) || everyTryCompletes;
        for (Stmt.Catch handler : attempt.handlers()) {
            completes |= visit(handler.body());
        }
        return completes;
    }

    private boolean visitBreak(Stmt.Break jump) {
        left.add(jump.loop());
        return false;
    }

    private boolean visitContinue(Stmt.Continue jump) {
        continued.add(jump.loop());
        return false;
    }
}
