package org.monkeyc.opt;

import org.monkeyc.ir.Expr;
import org.monkeyc.ir.Label;
import org.monkeyc.ir.Stmt;
import org.monkeyc.ir.walk.Rewriter;
import org.monkeyc.opt.analysis.Region;

/** Keeps the jumps in a loop's body working when the body is taken out of the loop. */
final class Jumps {
    private Jumps() {}

    /** One turn of the loop, in which a jump to the step goes to the turn's end. */
    static Stmt asTurn(Stmt.Block body, Stmt.Loop loop) {
        if (!new Region(body).continued().contains(loop.label())) {
            return body;
        }
        Label turn = new Label();
        Stmt ending = new Rewriter() {
            @Override
            public Stmt rewrite(Stmt statement) {
                return statement instanceof Stmt.Continue next && next.loop().equals(loop.label())
                        ? new Stmt.Break(turn, next.line())
                        : rewriteChildren(statement);
            }
        }.rewrite(body);
        return breakable(turn, ending, loop.line());
    }

    /** Runs the code once, or until it leaves the loop of this label. */
    static Stmt breakable(Label label, Stmt code, int line) {
        return new Stmt.Loop(
                label, Expr.Constant.TRUE, Stmt.Block.of(code, new Stmt.Break(label, line)), Stmt.Block.EMPTY, line);
    }
}
