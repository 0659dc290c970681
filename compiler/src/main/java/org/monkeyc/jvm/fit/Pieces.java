package org.monkeyc.jvm.fit;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.monkeyc.ir.Expr;
import org.monkeyc.ir.Function;
import org.monkeyc.ir.FunctionDef;
import org.monkeyc.ir.Label;
import org.monkeyc.ir.Local;
import org.monkeyc.ir.Primitive;
import org.monkeyc.ir.Stmt;
import org.monkeyc.ir.Type;
import org.monkeyc.ir.walk.Rewriter;

/**
 * Moves parts of one function into static functions of their own. A piece bears the function's name and its call has no
 * line, so that a trace shows one frame for them all. Pieces still use the function's locals as their own, until
 * {@link SharedLocals} has run.
 */
final class Pieces {
    private final Function function;
    private final Local frame;
    private final @Nullable Local result;
    private final List<FunctionDef> pieces = new ArrayList<>();

    Pieces(Function function, Local frame) {
        this.function = function;
        this.frame = frame;
        this.result = function.result() == Primitive.VOID ? null : Local.temporary(function.result());
    }

    List<FunctionDef> all() {
        return pieces;
    }

    /** Declares the local in which a piece leaves what the whole function returns. */
    List<Stmt> prologue() {
        return result == null ? List.of() : List.of(new Stmt.Declare(result, Expr.zero(result.type()), 0));
    }

    /** Gives the call that stands for an expression of a statement on the given line. */
    Expr outline(Expr expr, int line) {
        Stmt body = expr.type() == Primitive.VOID ? new Stmt.Evaluate(expr, line) : new Stmt.Return(expr, line);
        return add(expr.type(), List.of(body));
    }

    /**
     * Gives the statement that stands for a run of statements. If they can jump out or return, the piece answers with a
     * number that tells the caller which jump to make in its place.
     */
    Stmt outline(List<Stmt> statements, int line) {
        Exits exits = new Exits();
        // A statement without a line takes that of the one before it.
        List<Stmt> body = new ArrayList<>(List.of(new Stmt.Evaluate(Expr.Constant.TRUE, line)));
        for (Stmt statement : statements) {
            body.add(exits.rewrite(statement));
        }
        if (exits.cases.isEmpty()) {
            return new Stmt.Evaluate(add(Primitive.VOID, body), 0);
        }
        body.add(new Stmt.Return(Expr.Constant.of(0), 0));
        return new Stmt.Switch(add(Primitive.INT32, body), exits.cases, Stmt.Block.EMPTY, 0);
    }

    private Expr add(Type type, List<Stmt> body) {
        Function piece = new Function(
                Function.Kind.STATIC,
                function.owner(),
                function.name(),
                List.of(frame.type()),
                type,
                function.span(),
                null);
        pieces.add(new FunctionDef(piece, List.of(frame), new Stmt.Block(body)));
        return new Expr.Call(piece, List.of(new Expr.GetLocal(frame)), Expr.Call.HIDDEN);
    }

    /** Turns each jump that leaves a piece into a return of the jump's number. */
    private final class Exits extends Rewriter {
        private final Set<Label> innerLoops = new HashSet<>();
        private final Map<List<Object>, Expr.Constant> numbers = new HashMap<>();
        private final List<Stmt.Case> cases = new ArrayList<>();

        @Override
        public Expr rewrite(Expr expr) {
            return expr;
        }

        @Override
        public Stmt rewrite(Stmt statement) {
            if (statement instanceof Stmt.Loop loop) {
                innerLoops.add(loop.label());
            } else if (statement instanceof Stmt.Break jump && !innerLoops.contains(jump.loop())) {
                return leave(List.of("break", jump.loop()), new Stmt.Break(jump.loop(), 0), jump.line());
            } else if (statement instanceof Stmt.Continue jump && !innerLoops.contains(jump.loop())) {
                return leave(List.of("continue", jump.loop()), new Stmt.Continue(jump.loop(), 0), jump.line());
            } else if (statement instanceof Stmt.Return exit) {
                Expr value = exit.value();
                if (value == null || result == null) {
                    return leave(List.of("return"), new Stmt.Return(null, 0), exit.line());
                }
                Stmt leave = leave(List.of("return"), new Stmt.Return(new Expr.GetLocal(result), 0), 0);
                return Stmt.Block.of(new Stmt.SetLocal(result, value, exit.line()), leave);
            }
            return rewriteChildren(statement);
        }

        private Stmt leave(List<Object> destination, Stmt jump, int line) {
            Expr.Constant number = numbers.get(destination);
            if (number == null) {
                number = Expr.Constant.of(cases.size() + 1);
                numbers.put(destination, number);
                cases.add(new Stmt.Case(List.of(number), Stmt.Block.of(jump)));
            }
            return new Stmt.Return(number, line);
        }
    }
}
