package org.monkeyc.ir.walk;

import java.util.ArrayList;
import java.util.List;
import org.monkeyc.ir.ClassDef;
import org.monkeyc.ir.Expr;
import org.monkeyc.ir.FunctionDef;
import org.monkeyc.ir.Program;
import org.monkeyc.ir.Stmt;

/**
 * Rebuilds code, in the order of evaluation. Override a {@code rewrite}, and call {@code rewriteChildren} to go on. A
 * node whose children come back the same is kept, so {@code ==} tells whether anything changed.
 */
@SuppressWarnings("ReferenceEquality") // Identity is the test for change; equality would compare whole trees.
public abstract class Rewriter {
    public Stmt rewrite(Stmt statement) {
        return rewriteChildren(statement);
    }

    public Expr rewrite(Expr expr) {
        return rewriteChildren(expr);
    }

    public FunctionDef rewrite(FunctionDef function) {
        Stmt.Block body = function.body();
        if (body == null) {
            return function;
        }
        Stmt.Block rewritten = rewriteBlock(body);
        return rewritten == body ? function : new FunctionDef(function.function(), function.parameters(), rewritten);
    }

    /** Rewrites every function. */
    public final Program rewriteProgram(Program program) {
        List<ClassDef> classes = program.classes();
        for (int i = 0; i < classes.size(); i++) {
            ClassDef owner = classes.get(i);
            List<FunctionDef> functions = owner.functions();
            for (int j = 0; j < functions.size(); j++) {
                functions = with(owner.functions(), functions, j, rewrite(functions.get(j)));
            }
            if (functions != owner.functions()) {
                classes = with(program.classes(), classes, i, new ClassDef(owner.type(), owner.fields(), functions));
            }
        }
        return classes == program.classes() ? program : program.withClasses(classes);
    }

    /** Rewrites a block as a statement, and wraps the result if that is no longer a block. */
    public final Stmt.Block rewriteBlock(Stmt.Block block) {
        Stmt rewritten = rewrite(block);
        return rewritten instanceof Stmt.Block result ? result : Stmt.Block.of(rewritten);
    }

    /** Rewrites the statements of a block or the steps of a sequence. Override it to add or drop some. */
    protected List<Stmt> rewriteStatements(List<Stmt> statements) {
        List<Stmt> result = statements;
        for (int i = 0; i < statements.size(); i++) {
            result = with(statements, result, i, rewrite(statements.get(i)));
        }
        return result;
    }

    protected final List<Expr> rewriteAll(List<Expr> exprs) {
        List<Expr> result = exprs;
        for (int i = 0; i < exprs.size(); i++) {
            result = with(exprs, result, i, rewrite(exprs.get(i)));
        }
        return result;
    }

    protected final Stmt rewriteChildren(Stmt statement) {
        if (statement instanceof Stmt.Block block) {
            List<Stmt> statements = rewriteStatements(block.statements());
            return statements == block.statements() ? block : new Stmt.Block(statements);
        }
        if (statement instanceof Stmt.Declare declare) {
            Expr value = rewrite(declare.value());
            return value == declare.value() ? declare : new Stmt.Declare(declare.local(), value, declare.line());
        }
        if (statement instanceof Stmt.SetLocal set) {
            Expr value = rewrite(set.value());
            return value == set.value() ? set : new Stmt.SetLocal(set.local(), value, set.line());
        }
        if (statement instanceof Stmt.Evaluate evaluate) {
            Expr expr = rewrite(evaluate.expr());
            return expr == evaluate.expr() ? evaluate : new Stmt.Evaluate(expr, evaluate.line());
        }
        if (statement instanceof Stmt.SetField set) {
            Expr object = rewrite(set.object());
            Expr value = rewrite(set.value());
            return object == set.object() && value == set.value()
                    ? set
                    : new Stmt.SetField(object, set.field(), value, set.line());
        }
        if (statement instanceof Stmt.SetGlobal set) {
            Expr value = rewrite(set.value());
            return value == set.value() ? set : new Stmt.SetGlobal(set.field(), value, set.line());
        }
        if (statement instanceof Stmt.SetElement set) {
            Expr array = rewrite(set.array());
            Expr index = rewrite(set.index());
            Expr value = rewrite(set.value());
            return array == set.array() && index == set.index() && value == set.value()
                    ? set
                    : new Stmt.SetElement(array, index, value, set.line());
        }
        if (statement instanceof Stmt.Construct construct) {
            List<Expr> arguments = rewriteAll(construct.arguments());
            return arguments == construct.arguments()
                    ? construct
                    : new Stmt.Construct(construct.constructor(), arguments, construct.line());
        }
        return rewriteControl(statement);
    }

    protected final Expr rewriteChildren(Expr expr) {
        if (expr instanceof Expr.GetLocal || expr instanceof Expr.Constant || expr instanceof Expr.GetGlobal) {
            return expr;
        }
        if (expr instanceof Expr.Binary binary) {
            Expr left = rewrite(binary.left());
            Expr right = rewrite(binary.right());
            return left == binary.left() && right == binary.right()
                    ? binary
                    : new Expr.Binary(binary.type(), binary.op(), left, right, binary.line());
        }
        if (expr instanceof Expr.GetField get) {
            Expr object = rewrite(get.object());
            return object == get.object() ? get : new Expr.GetField(object, get.field(), get.line());
        }
        if (expr instanceof Expr.Call call) {
            List<Expr> arguments = rewriteAll(call.arguments());
            return arguments == call.arguments() ? call : new Expr.Call(call.function(), arguments, call.line());
        }
        if (expr instanceof Expr.GetElement get) {
            Expr sequence = rewrite(get.sequence());
            Expr index = rewrite(get.index());
            return sequence == get.sequence() && index == get.index()
                    ? get
                    : new Expr.GetElement(sequence, index, get.line());
        }
        if (expr instanceof Expr.Convert convert) {
            Expr operand = rewrite(convert.operand());
            return operand == convert.operand() ? convert : new Expr.Convert(convert.type(), operand);
        }
        if (expr instanceof Expr.Length length) {
            Expr sequence = rewrite(length.sequence());
            return sequence == length.sequence() ? length : new Expr.Length(sequence);
        }
        if (expr instanceof Expr.Concat concat) {
            List<Expr> parts = rewriteAll(concat.parts());
            return parts == concat.parts() ? concat : new Expr.Concat(parts);
        }
        if (expr instanceof Expr.Unary unary) {
            Expr operand = rewrite(unary.operand());
            return operand == unary.operand() ? unary : new Expr.Unary(unary.type(), unary.op(), operand);
        }
        return rewriteObjectOrChoice(expr);
    }

    private Stmt rewriteControl(Stmt statement) {
        if (statement instanceof Stmt.If branch) {
            Expr condition = rewrite(branch.condition());
            Stmt.Block then = rewriteBlock(branch.then());
            Stmt.Block otherwise = rewriteBlock(branch.otherwise());
            return condition == branch.condition() && then == branch.then() && otherwise == branch.otherwise()
                    ? branch
                    : new Stmt.If(condition, then, otherwise, branch.line());
        }
        if (statement instanceof Stmt.Return exit) {
            Expr old = exit.value();
            Expr value = old == null ? null : rewrite(old);
            return value == old ? exit : new Stmt.Return(value, exit.line());
        }
        if (statement instanceof Stmt.Loop loop) {
            Expr condition = rewrite(loop.condition());
            Stmt.Block body = rewriteBlock(loop.body());
            Stmt.Block step = rewriteBlock(loop.step());
            return condition == loop.condition() && body == loop.body() && step == loop.step()
                    ? loop
                    : new Stmt.Loop(loop.label(), condition, body, step, loop.line());
        }
        if (statement instanceof Stmt.Switch choice) {
            Expr subject = rewrite(choice.subject());
            List<Stmt.Case> cases = rewriteCases(choice.cases());
            Stmt.Block otherwise = rewriteBlock(choice.otherwise());
            return subject == choice.subject() && cases == choice.cases() && otherwise == choice.otherwise()
                    ? choice
                    : new Stmt.Switch(subject, cases, otherwise, choice.line());
        }
        if (statement instanceof Stmt.Throw raise) {
            Expr thrown = rewrite(raise.thrown());
            return thrown == raise.thrown() ? raise : new Stmt.Throw(thrown, raise.line());
        }
        if (statement instanceof Stmt.Try attempt) {
            Stmt.Block body = rewriteBlock(attempt.body());
            List<Stmt.Catch> handlers = rewriteHandlers(attempt.handlers());
            return body == attempt.body() && handlers == attempt.handlers() ? attempt : new Stmt.Try(body, handlers);
        }
        return statement;
    }

    private Expr rewriteObjectOrChoice(Expr expr) {
        if (expr instanceof Expr.New creation) {
            List<Expr> arguments = rewriteAll(creation.arguments());
            return arguments == creation.arguments()
                    ? creation
                    : new Expr.New(creation.constructor(), arguments, creation.line());
        }
        if (expr instanceof Expr.Sequence sequence) {
            List<Stmt> steps = rewriteStatements(sequence.steps());
            Expr result = rewrite(sequence.result());
            return steps == sequence.steps() && result == sequence.result()
                    ? sequence
                    : new Expr.Sequence(steps, result);
        }
        if (expr instanceof Expr.Conditional choice) {
            Expr condition = rewrite(choice.condition());
            Expr then = rewrite(choice.then());
            Expr otherwise = rewrite(choice.otherwise());
            return condition == choice.condition() && then == choice.then() && otherwise == choice.otherwise()
                    ? choice
                    : new Expr.Conditional(choice.type(), condition, then, otherwise);
        }
        if (expr instanceof Expr.Cast cast) {
            Expr operand = rewrite(cast.operand());
            return operand == cast.operand() ? cast : new Expr.Cast(cast.type(), operand);
        }
        if (expr instanceof Expr.TryCast cast) {
            Expr operand = rewrite(cast.operand());
            return operand == cast.operand() ? cast : new Expr.TryCast(cast.type(), operand);
        }
        if (expr instanceof Expr.InstanceOf test) {
            Expr operand = rewrite(test.operand());
            return operand == test.operand() ? test : new Expr.InstanceOf(operand, test.tested());
        }
        if (expr instanceof Expr.CallSuper call) {
            List<Expr> arguments = rewriteAll(call.arguments());
            return arguments == call.arguments() ? call : new Expr.CallSuper(call.function(), arguments, call.line());
        }
        return rewriteArrayOrString(expr);
    }

    private Expr rewriteArrayOrString(Expr expr) {
        if (expr instanceof Expr.CodeToString text) {
            Expr code = rewrite(text.code());
            return code == text.code() ? text : new Expr.CodeToString(code);
        }
        if (expr instanceof Expr.NewArray creation) {
            Expr length = rewrite(creation.length());
            return length == creation.length() ? creation : new Expr.NewArray(creation.type(), length, creation.line());
        }
        if (expr instanceof Expr.ArrayOf literal) {
            List<Expr> elements = rewriteAll(literal.elements());
            return elements == literal.elements() ? literal : new Expr.ArrayOf(literal.type(), elements);
        }
        if (expr instanceof Expr.Resize resize) {
            Expr array = rewrite(resize.array());
            Expr length = rewrite(resize.length());
            return array == resize.array() && length == resize.length()
                    ? resize
                    : new Expr.Resize(array, length, resize.line());
        }
        Expr.Slice slice = (Expr.Slice) expr;
        Expr sequence = rewrite(slice.sequence());
        Expr start = rewrite(slice.start());
        Expr end = rewrite(slice.end());
        return sequence == slice.sequence() && start == slice.start() && end == slice.end()
                ? slice
                : new Expr.Slice(sequence, start, end);
    }

    private List<Stmt.Case> rewriteCases(List<Stmt.Case> cases) {
        List<Stmt.Case> result = cases;
        for (int i = 0; i < cases.size(); i++) {
            Stmt.Case branch = cases.get(i);
            Stmt.Block body = rewriteBlock(branch.body());
            result = with(cases, result, i, body == branch.body() ? branch : new Stmt.Case(branch.keys(), body));
        }
        return result;
    }

    private List<Stmt.Catch> rewriteHandlers(List<Stmt.Catch> handlers) {
        List<Stmt.Catch> result = handlers;
        for (int i = 0; i < handlers.size(); i++) {
            Stmt.Catch handler = handlers.get(i);
            Stmt.Block body = rewriteBlock(handler.body());
            if (body != handler.body()) {
                result = with(handlers, result, i, new Stmt.Catch(handler.local(), body, handler.line()));
            }
        }
        return result;
    }

    /** Sets an element of {@code current}, which is {@code original} itself until the first change copies it. */
    private static <T> List<T> with(List<T> original, List<T> current, int index, T element) {
        if (current.get(index) == element) {
            return current;
        }
        List<T> changed = current == original ? new ArrayList<>(original) : current;
        changed.set(index, element);
        return changed;
    }
}
