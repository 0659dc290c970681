package org.monkeyc.opt;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.monkeyc.ir.BinaryOp;
import org.monkeyc.ir.Expr;
import org.monkeyc.ir.Function;
import org.monkeyc.ir.FunctionDef;
import org.monkeyc.ir.InlinedLine;
import org.monkeyc.ir.Local;
import org.monkeyc.ir.Stmt;
import org.monkeyc.ir.Type;
import org.monkeyc.ir.walk.Walker;
import org.monkeyc.opt.analysis.Routine;
import org.monkeyc.source.SourceFile;

/** Copies the code of functions for use in their callers, under lines that remember the call, so traces stay whole. */
final class Inlining {
    private final List<InlinedLine> lines = new ArrayList<>();
    private final Map<List<?>, Integer> numbers = new HashMap<>();

    List<InlinedLine> lines() {
        return lines;
    }

    /** Whether a class of the function's file leaves room for the lines that inlining adds. */
    static boolean hasRoom(Function function) {
        SourceFile file = function.owner().span().file();
        return file.lineOf(file.text().length()) <= InlinedLine.MAX_LINES;
    }

    /** A copy with locals and labels of its own. Each of its statements has a line. */
    FunctionDef copy(Routine callee, int callLine) {
        Copy copy = new Copy(callee.function(), callLine);
        List<Local> parameters = new ArrayList<>();
        for (Local parameter : callee.definition().parameters()) {
            parameters.add(copy.declare(parameter));
        }
        return new FunctionDef(callee.function(), parameters, copy.rewriteBlock(callee.body()));
    }

    /** Stands for a call of a method that is left out. It makes the call if that traps, so the report is the same. */
    static Stmt trapIfNull(Local receiver, Expr.Call call, int line) {
        List<Expr> arguments = new ArrayList<>(List.of(new Expr.GetLocal(receiver)));
        for (Type parameter : call.function().parameters()) {
            arguments.add(Expr.zero(parameter));
        }
        Stmt trap = new Stmt.Evaluate(new Expr.Call(call.function(), arguments, call.line()), line);
        Expr isNull = Expr.Binary.of(BinaryOp.EQUAL, arguments.get(0), Expr.zero(receiver.type()), 0);
        return new Stmt.If(isNull, Stmt.Block.of(trap), Stmt.Block.EMPTY, line);
    }

    /** Dissolves the blocks at the top level, which is safe as each local is declared once, and ends at a return. */
    static List<Stmt> straighten(List<Stmt> statements) {
        List<Stmt> straight = new ArrayList<>();
        for (Stmt statement : statements) {
            straight.addAll(
                    statement instanceof Stmt.Block block ? straighten(block.statements()) : List.of(statement));
            if (!straight.isEmpty() && straight.get(straight.size() - 1) instanceof Stmt.Return) {
                break;
            }
        }
        return straight;
    }

    /** Whether straightened code has a return inside another statement. */
    static boolean returnsEarly(List<Stmt> statements) {
        Returns search = new Returns();
        for (Stmt statement : statements) {
            if (!(statement instanceof Stmt.Return)) {
                search.visit(statement);
            }
        }
        return search.found;
    }

    private static final class Returns extends Walker {
        private boolean found;

        @Override
        public void visit(Stmt statement) {
            found |= statement instanceof Stmt.Return;
            visitChildren(statement);
        }

        @Override
        public void visit(Expr expr) {}
    }

    private final class Copy extends Copier {
        private final Function function;
        private final int callLine;
        private int statementLine;

        Copy(Function function, int callLine) {
            this.function = function;
            this.callLine = callLine;
        }

        private int place(int original) {
            int line = original == 0 ? statementLine : original;
            Integer known = numbers.putIfAbsent(List.of(function, line, callLine), InlinedLine.FIRST + lines.size());
            if (known != null) {
                return known;
            }
            lines.add(new InlinedLine(function, line, callLine));
            return InlinedLine.FIRST + lines.size() - 1;
        }

        @Override
        public Stmt rewrite(Stmt original) {
            statementLine = original.line() == 0 ? statementLine : original.line();
            int line = place(0);
            Stmt statement = super.rewrite(original);
            if (statement instanceof Stmt.Declare declare) {
                return new Stmt.Declare(declare.local(), declare.value(), line);
            } else if (statement instanceof Stmt.SetLocal set) {
                return new Stmt.SetLocal(set.local(), set.value(), line);
            } else if (statement instanceof Stmt.SetGlobal set) {
                return new Stmt.SetGlobal(set.field(), set.value(), line);
            } else if (statement instanceof Stmt.SetField set) {
                return new Stmt.SetField(set.object(), set.field(), set.value(), line);
            } else if (statement instanceof Stmt.SetElement set) {
                return new Stmt.SetElement(set.array(), set.index(), set.value(), line);
            } else if (statement instanceof Stmt.Evaluate evaluate) {
                return new Stmt.Evaluate(evaluate.expr(), line);
            } else if (statement instanceof Stmt.Construct base) {
                return new Stmt.Construct(base.constructor(), base.arguments(), line);
            }
            return placeControl(statement, line);
        }

        private Stmt placeControl(Stmt statement, int line) {
            if (statement instanceof Stmt.If branch) {
                return new Stmt.If(branch.condition(), branch.then(), branch.otherwise(), line);
            } else if (statement instanceof Stmt.Loop loop) {
                return new Stmt.Loop(loop.label(), loop.condition(), loop.body(), loop.step(), line);
            } else if (statement instanceof Stmt.Break jump) {
                return new Stmt.Break(jump.loop(), line);
            } else if (statement instanceof Stmt.Continue jump) {
                return new Stmt.Continue(jump.loop(), line);
            } else if (statement instanceof Stmt.Switch choice) {
                return new Stmt.Switch(choice.subject(), choice.cases(), choice.otherwise(), line);
            } else if (statement instanceof Stmt.Return exit) {
                return new Stmt.Return(exit.value(), line);
            }
            return (Stmt.Block) statement;
        }

        @Override
        public Expr rewrite(Expr original) {
            int outerLine = statementLine;
            Expr expr = super.rewrite(original);
            statementLine = outerLine;
            if (expr instanceof Expr.GetField get) {
                return new Expr.GetField(get.object(), get.field(), place(get.line()));
            } else if (expr instanceof Expr.GetElement get) {
                return new Expr.GetElement(get.sequence(), get.index(), place(get.line()));
            } else if (expr instanceof Expr.Binary binary) {
                return new Expr.Binary(binary.type(), binary.op(), binary.left(), binary.right(), place(binary.line()));
            } else if (expr instanceof Expr.Call call) {
                return new Expr.Call(call.function(), call.arguments(), place(call.line()));
            } else if (expr instanceof Expr.New creation) {
                return new Expr.New(creation.constructor(), creation.arguments(), place(creation.line()));
            } else if (expr instanceof Expr.NewArray array) {
                return new Expr.NewArray(array.type(), array.length(), place(array.line()));
            } else if (expr instanceof Expr.Resize resize) {
                return new Expr.Resize(resize.array(), resize.length(), place(resize.line()));
            }
            if (expr.line() != 0) {
                throw new IllegalStateException("cannot move " + expr.kind());
            }
            return expr;
        }
    }
}
