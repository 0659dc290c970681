package org.monkeyc.opt;

import java.util.List;
import org.monkeyc.ir.BinaryOp;
import org.monkeyc.ir.Expr;
import org.monkeyc.ir.Function;
import org.monkeyc.ir.Local;
import org.monkeyc.ir.Primitive;
import org.monkeyc.ir.Stmt;
import org.monkeyc.ir.walk.Rewriter;
import org.monkeyc.opt.analysis.CallGraph;
import org.monkeyc.opt.analysis.Region;
import org.monkeyc.opt.analysis.Steadiness;

/**
 * Counts in Ints where a loop's counter or limit is a Float. HotSpot unrolls a loop and drops its range checks only if
 * it counts in integers. The loop as it was written stays, for numbers at which a Float is no longer exact.
 */
final class IntCounting {
    private static final String FLOATS = "org.monkeyc.runtime.Floats.";

    /** In statements and expressions. A longer body hides the cost of counting. */
    private static final int MAX_SIZE = 600;

    private final Function countsExactly =
            Function.foreignStatic(FLOATS + "countsExactly", Primitive.BOOL, Primitive.FLOAT32, Primitive.FLOAT32);
    private final Function floor = Function.foreignStatic(FLOATS + "floor", Primitive.INT32, Primitive.FLOAT32);
    private final Function ceiling = Function.foreignStatic(FLOATS + "ceiling", Primitive.INT32, Primitive.FLOAT32);
    private final Steadiness steadiness;

    IntCounting(CallGraph graph) {
        steadiness = new Steadiness(graph);
    }

    List<Function> helpers() {
        return List.of(countsExactly, floor, ceiling);
    }

    boolean suits(CountedLoop counted, Region body) {
        return counted.limit().type() == Primitive.FLOAT32
                && body.size() <= MAX_SIZE
                && isSteady(counted.limit(), counted, body);
    }

    /** Takes the loop's body as it is to be where the loop counts in Ints. */
    Stmt convert(CountedLoop counted, Stmt.Block body) {
        int line = counted.loop().line();
        Local limit = Local.temporary(Primitive.FLOAT32);
        Expr counter = new Expr.GetLocal(counted.counter());
        Expr start = counter.type() == Primitive.FLOAT32 ? counter : new Expr.Convert(Primitive.FLOAT32, counter);
        Expr isExact = new Expr.Call(countsExactly, List.of(start, new Expr.GetLocal(limit)), 0);
        Stmt.Block asWritten = Stmt.Block.of(new Copier().rewrite(counted.loop()));
        return Stmt.Block.of(
                new Stmt.Declare(limit, counted.limit(), line),
                new Stmt.If(isExact, inInts(counted, body, limit), asWritten, line));
    }

    private Stmt.Block inInts(CountedLoop counted, Stmt.Block body, Local limit) {
        Stmt.Loop loop = counted.loop();
        int line = loop.line();
        Local counter = counted.counter();
        Local end = Local.temporary(Primitive.INT32);
        boolean roundsUp = counted.test() == BinaryOp.LESS || counted.test() == BinaryOp.GREATER_OR_EQUAL;
        Stmt findEnd = new Stmt.Declare(
                end, new Expr.Call(roundsUp ? ceiling : floor, List.of(new Expr.GetLocal(limit)), 0), line);
        Local whole = counter.type() == Primitive.INT32 ? counter : Local.temporary(Primitive.INT32);
        Expr count = new Expr.GetLocal(whole);
        Expr goesOn = Expr.Binary.of(counted.test(), count, new Expr.GetLocal(end), 0);
        if (whole == counter) {
            return Stmt.Block.of(findEnd, new Stmt.Loop(loop.label(), goesOn, body, loop.step(), line));
        }
        Stmt.Block counting = new Rewriter() {
            @Override
            public Expr rewrite(Expr expr) {
                return expr instanceof Expr.Convert back
                                && back.type() == Primitive.INT32
                                && CountedLoop.reads(back.operand(), counter)
                        ? count
                        : rewriteChildren(expr);
            }
        }.rewriteBlock(body);
        Stmt follow = new Stmt.SetLocal(counter, new Expr.Convert(Primitive.FLOAT32, count), line);
        Stmt step = new Stmt.SetLocal(
                whole, Expr.Binary.of(BinaryOp.ADD, count, Expr.Constant.of(counted.step()), 0), line);
        return Stmt.Block.of(
                findEnd,
                new Stmt.Declare(whole, new Expr.Convert(Primitive.INT32, new Expr.GetLocal(counter)), line),
                new Stmt.Loop(loop.label(), goesOn, Stmt.Block.of(follow, counting), Stmt.Block.of(step), line),
                follow);
    }

    /** Whether the value has no effects, and is the same at each test. */
    private boolean isSteady(Expr value, CountedLoop counted, Region body) {
        if (value instanceof Expr.GetLocal get) {
            return get.local() != counted.counter() && !body.assigned().contains(get.local());
        } else if (value instanceof Expr.GetGlobal get) {
            return steadiness.holds(get.field(), body);
        } else if (value instanceof Expr.GetField get) {
            return isSteady(get.object(), counted, body) && steadiness.holds(get.field(), body);
        } else if (value instanceof Expr.Binary binary) {
            return isSteady(binary.left(), counted, body) && isSteady(binary.right(), counted, body);
        } else if (value instanceof Expr.Unary unary) {
            return isSteady(unary.operand(), counted, body);
        } else if (value instanceof Expr.Convert convert) {
            return isSteady(convert.operand(), counted, body);
        } else if (value instanceof Expr.Length length) {
            return isSteady(length.sequence(), counted, body);
        }
        return value instanceof Expr.Constant;
    }
}
