package org.monkeyc.jvm.fit;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.monkeyc.ir.ClassDef;
import org.monkeyc.ir.ClassType;
import org.monkeyc.ir.Expr;
import org.monkeyc.ir.Function;
import org.monkeyc.ir.FunctionDef;
import org.monkeyc.ir.Local;
import org.monkeyc.ir.Primitive;
import org.monkeyc.ir.Stmt;
import org.monkeyc.ir.walk.Rewriter;

/** Cuts a function that is too large into {@link Pieces}, from the leaves up, so that inner loops stay whole. */
final class FunctionSplitter extends Rewriter {
    /** What the call of a piece costs; nothing this small is worth moving. */
    private static final int CALL_SIZE = 5;

    private final int limit;
    private final Pieces pieces;

    /** The size of all that has been rewritten so far. */
    private int size;

    private int line;

    private FunctionSplitter(int limit, Pieces pieces) {
        this.limit = limit;
        this.pieces = pieces;
    }

    /** Adds the function and its pieces to {@code functions}, and the holder of their locals to {@code classes}. */
    static void split(FunctionDef original, int pieceSize, List<FunctionDef> functions, List<ClassDef> classes) {
        Function function = original.function();
        Stmt.Block body = Objects.requireNonNull(original.body());
        CarrierClass holder = new CarrierClass(
                function, "locals", LocalUses.in(body).mentioned().size());
        Local frame = new Local("shared locals", holder.type());
        Pieces pieces = new Pieces(function, frame);
        FunctionSplitter splitter = new FunctionSplitter(pieceSize, pieces);
        List<Stmt> statements = new ArrayList<>(pieces.prologue());
        if (function.kind() == Function.Kind.CONSTRUCTOR) {
            splitter.splitConstructor(original, statements);
        } else {
            statements.add(splitter.rewrite(body));
        }
        FunctionDef root = new FunctionDef(function, original.parameters(), new Stmt.Block(statements));
        functions.addAll(SharedLocals.apply(root, pieces.all(), holder, frame));
        classes.addAll(holder.classes());
    }

    @Override
    public Stmt rewrite(Stmt original) {
        int start = size;
        int outerLine = line;
        line = original.line() == 0 ? line : original.line();
        Stmt statement = rewriteChildren(original);
        size += CodeSize.own(statement);
        if (size - start > limit) {
            statement = shrink(statement);
            size = start + CodeSize.of(statement);
        }
        line = outerLine;
        return statement;
    }

    @Override
    public Expr rewrite(Expr original) {
        int start = size;
        boolean isPacked = original instanceof Expr.ArrayOf literal && Limits.isPacked(literal);
        Expr expr = isPacked ? original : rewriteChildren(original);
        size += CodeSize.own(expr);
        if (size - start > limit && !isPacked) {
            expr = shrink(expr);
            size = start + CodeSize.of(expr);
        }
        return expr;
    }

    /** The JVM lets no other method see an object before its base is made, so code that mentions it stays behind. */
    private void splitConstructor(FunctionDef constructor, List<Stmt> result) {
        List<Stmt> statements = FieldDefaults.flatten(constructor.body(), new ArrayList<>());
        int made = FieldDefaults.indexOfConstruct(statements) + 1;
        List<Stmt> movable = new ArrayList<>();
        for (Stmt statement : statements.subList(0, made)) {
            boolean stays = statement instanceof Stmt.Construct
                    || LocalUses.in(statement)
                            .mentioned()
                            .contains(constructor.parameters().get(0));
            if (!stays) {
                movable.add(statement);
                continue;
            }
            result.add(rewrite(new Stmt.Block(movable)));
            movable = new ArrayList<>();
            boolean isSimple = statement instanceof Stmt.Construct || statement instanceof Stmt.SetField;
            result.add(isSimple ? rewrite(statement) : statement);
        }
        result.add(rewrite(new Stmt.Block(statements.subList(made, statements.size()))));
    }

    private Stmt shrink(Stmt statement) {
        if (statement instanceof Stmt.Block block) {
            return new Stmt.Block(outlineRuns(block.statements()));
        }
        if (statement instanceof Stmt.Switch choice && choice.cases().size() + CodeSize.own(choice) > limit / 2) {
            Local subject = Local.temporary(choice.subject().type());
            Stmt search = new SwitchSearch(choice, subject, limit, pieces, line).build();
            return Stmt.Block.of(new Stmt.Declare(subject, outlineIfOver(choice.subject(), limit / 4), line), search);
        }
        if (statement instanceof Stmt.Try attempt && attempt.handlers().size() > handlersPerTry()) {
            return rewrite(nestHandlers(attempt));
        }
        int children = statement instanceof Stmt.Switch choice ? choice.cases().size() + 2 : 3;
        children = statement instanceof Stmt.Try attempt ? attempt.handlers().size() + 1 : children;
        children = statement instanceof Stmt.Construct construct
                ? construct.arguments().size() + 1
                : children;
        return new LargeChildren(children).of(statement);
    }

    private int handlersPerTry() {
        return Math.max(2, limit / (10 * CALL_SIZE));
    }

    /** Nests tries of a few handlers each. Those only note what they took, so that none can throw to an outer one. */
    private Stmt nestHandlers(Stmt.Try attempt) {
        Local caught = Local.temporary(ClassType.THROWABLE);
        Local number = Local.temporary(Primitive.INT32);
        Stmt.Block guarded = attempt.body();
        List<Stmt.Catch> noters = new ArrayList<>();
        List<Stmt.Case> cases = new ArrayList<>();
        for (Stmt.Catch handler : attempt.handlers()) {
            ClassType type = (ClassType) handler.local().type();
            Local taken = Local.temporary(type);
            Expr.Constant key = Expr.Constant.of(cases.size());
            Stmt.Block note = Stmt.Block.of(
                    new Stmt.SetLocal(caught, new Expr.GetLocal(taken), 0), new Stmt.SetLocal(number, key, 0));
            noters.add(new Stmt.Catch(taken, note, handler.line()));
            Stmt declare =
                    new Stmt.Declare(handler.local(), new Expr.Cast(type, new Expr.GetLocal(caught)), handler.line());
            cases.add(new Stmt.Case(List.of(key), Stmt.Block.of(declare, handler.body())));
            if (noters.size() == handlersPerTry()
                    || cases.size() == attempt.handlers().size()) {
                guarded = Stmt.Block.of(new Stmt.Try(guarded, noters));
                noters = new ArrayList<>();
            }
        }
        return Stmt.Block.of(
                new Stmt.Declare(caught, Expr.zero(ClassType.THROWABLE), 0),
                new Stmt.Declare(number, Expr.Constant.of(-1), 0),
                guarded,
                new Stmt.Switch(new Expr.GetLocal(number), cases, Stmt.Block.EMPTY, 0));
    }

    private Expr shrink(Expr expr) {
        if (expr instanceof Expr.Concat concat && concat.parts().size() > 2) {
            return joinInGroups(concat.parts());
        }
        if (expr instanceof Expr.ArrayOf literal) {
            Expr.GetLocal array = new Expr.GetLocal(Local.temporary(literal.type()));
            List<Stmt> steps = new ArrayList<>();
            Expr length = Expr.Constant.of(literal.elements().size());
            steps.add(new Stmt.Declare(array.local(), new Expr.NewArray(literal.type(), length, 0), 0));
            for (Expr element : literal.elements()) {
                steps.add(new Stmt.SetElement(array, Expr.Constant.of(steps.size() - 1), element, 0));
            }
            return new Expr.Sequence(outlineRuns(steps), array);
        }
        if (expr instanceof Expr.Sequence sequence) {
            return new Expr.Sequence(outlineRuns(sequence.steps()), outlineIfOver(sequence.result(), limit / 4));
        }
        int children = expr instanceof Expr.Call call ? call.arguments().size() : 3;
        children = expr instanceof Expr.CallSuper call ? call.arguments().size() : children;
        children = expr instanceof Expr.New call ? call.arguments().size() : children;
        return new LargeChildren(children + 1).of(expr);
    }

    /** Replaces statements by calls, and those by calls in turn, until few are left. */
    private List<Stmt> outlineRuns(List<Stmt> statements) {
        List<Stmt> calls = new ArrayList<>();
        int total = 0;
        int end = 0;
        while (end < statements.size()) {
            int start = end;
            int runSize = CodeSize.of(statements.get(end++));
            while (end < statements.size()) {
                runSize += CodeSize.of(statements.get(end));
                if (runSize > limit) {
                    break;
                }
                end++;
            }
            calls.add(pieces.outline(statements.subList(start, end), line));
            total += CodeSize.of(calls.get(calls.size() - 1));
        }
        boolean canShrink = calls.size() > 1 && total < CodeSize.of(new Stmt.Block(statements));
        return total > limit / 2 && canShrink ? outlineRuns(calls) : calls;
    }

    private Expr joinInGroups(List<Expr> parts) {
        List<Expr> groups = new ArrayList<>();
        int end = 0;
        while (end < parts.size()) {
            int start = end;
            for (int groupSize = 0; end < parts.size() && (groupSize < limit / 2 || end - start < 2); end++) {
                groupSize += CodeSize.of(parts.get(end)) + CALL_SIZE;
            }
            groups.add(pieces.outline(new Expr.Concat(parts.subList(start, end)), line));
        }
        Expr joined = new Expr.Concat(groups);
        return groups.size() > 2 && CodeSize.of(joined) > limit / 2 ? joinInGroups(groups) : joined;
    }

    private Expr outlineIfOver(Expr expr, int allowance) {
        return CodeSize.of(expr) > Math.max(allowance, CALL_SIZE) ? pieces.outline(expr, line) : expr;
    }

    /** Outlines each child of one node that takes more than its share of half a piece. */
    private final class LargeChildren extends Rewriter {
        private final int allowance;

        LargeChildren(int children) {
            allowance = Math.max(limit / (2 * children), CALL_SIZE);
        }

        Stmt of(Stmt parent) {
            return rewriteChildren(parent);
        }

        Expr of(Expr parent) {
            return rewriteChildren(parent);
        }

        @Override
        public Stmt rewrite(Stmt child) {
            return CodeSize.of(child) > allowance ? pieces.outline(List.of(child), line) : child;
        }

        @Override
        public Expr rewrite(Expr child) {
            return outlineIfOver(child, allowance);
        }
    }
}
