package org.monkeyc.ir.walk;

import java.util.List;
import org.monkeyc.ir.Expr;
import org.monkeyc.ir.Stmt;

/**
 * The one definition of each node's children, on which every traversal rests. It hands them to a rewriter in the
 * order of evaluation, and makes a new node only if one comes back changed.
 */
@SuppressWarnings("ReferenceEquality") // Identity is the test for change; equality would compare whole trees.
final class Children {
    private Children() {}

    static Stmt rewrite(Stmt statement, Rewriter by) {
        return switch (statement.kind()) {
            case BLOCK -> of((Stmt.Block) statement, by);
            case DECLARE -> of((Stmt.Declare) statement, by);
            case SET_LOCAL -> of((Stmt.SetLocal) statement, by);
            case SET_GLOBAL -> of((Stmt.SetGlobal) statement, by);
            case SET_FIELD -> of((Stmt.SetField) statement, by);
            case SET_ELEMENT -> of((Stmt.SetElement) statement, by);
            case EVALUATE -> of((Stmt.Evaluate) statement, by);
            case CONSTRUCT -> of((Stmt.Construct) statement, by);
            case IF -> of((Stmt.If) statement, by);
            case LOOP -> of((Stmt.Loop) statement, by);
            case SWITCH -> of((Stmt.Switch) statement, by);
            case RETURN -> of((Stmt.Return) statement, by);
            case THROW -> of((Stmt.Throw) statement, by);
            case TRY -> of((Stmt.Try) statement, by);
            case BREAK, CONTINUE -> statement;
        };
    }

    static Expr rewrite(Expr expr, Rewriter by) {
        return switch (expr.kind()) {
            case GET_FIELD -> of((Expr.GetField) expr, by);
            case GET_ELEMENT -> of((Expr.GetElement) expr, by);
            case LENGTH -> of((Expr.Length) expr, by);
            case UNARY -> of((Expr.Unary) expr, by);
            case BINARY -> of((Expr.Binary) expr, by);
            case CONCAT -> of((Expr.Concat) expr, by);
            case CONVERT -> of((Expr.Convert) expr, by);
            case CODE_TO_STRING -> of((Expr.CodeToString) expr, by);
            case CAST -> of((Expr.Cast) expr, by);
            case TRY_CAST -> of((Expr.TryCast) expr, by);
            case INSTANCE_OF -> of((Expr.InstanceOf) expr, by);
            case CALL -> of((Expr.Call) expr, by);
            case CALL_SUPER -> of((Expr.CallSuper) expr, by);
            case NEW -> of((Expr.New) expr, by);
            case NEW_ARRAY -> of((Expr.NewArray) expr, by);
            case ARRAY_OF -> of((Expr.ArrayOf) expr, by);
            case RESIZE -> of((Expr.Resize) expr, by);
            case SLICE -> of((Expr.Slice) expr, by);
            case CONDITIONAL -> of((Expr.Conditional) expr, by);
            case SEQUENCE -> of((Expr.Sequence) expr, by);
            case CONSTANT, GET_LOCAL, GET_GLOBAL -> expr;
        };
    }

    private static Stmt of(Stmt.Block block, Rewriter by) {
        List<Stmt> statements = by.rewriteStatements(block.statements());
        return statements == block.statements() ? block : new Stmt.Block(statements);
    }

    private static Stmt of(Stmt.Declare declare, Rewriter by) {
        Expr value = by.rewrite(declare.value());
        return value == declare.value() ? declare : new Stmt.Declare(declare.local(), value, declare.line());
    }

    private static Stmt of(Stmt.SetLocal set, Rewriter by) {
        Expr value = by.rewrite(set.value());
        return value == set.value() ? set : new Stmt.SetLocal(set.local(), value, set.line());
    }

    private static Stmt of(Stmt.SetGlobal set, Rewriter by) {
        Expr value = by.rewrite(set.value());
        return value == set.value() ? set : new Stmt.SetGlobal(set.field(), value, set.line());
    }

    private static Stmt of(Stmt.SetField set, Rewriter by) {
        Expr object = by.rewrite(set.object());
        Expr value = by.rewrite(set.value());
        return object == set.object() && value == set.value()
                ? set
                : new Stmt.SetField(object, set.field(), value, set.line());
    }

    private static Stmt of(Stmt.SetElement set, Rewriter by) {
        Expr array = by.rewrite(set.array());
        Expr index = by.rewrite(set.index());
        Expr value = by.rewrite(set.value());
        return array == set.array() && index == set.index() && value == set.value()
                ? set
                : new Stmt.SetElement(array, index, value, set.line());
    }

    private static Stmt of(Stmt.Evaluate evaluate, Rewriter by) {
        Expr expr = by.rewrite(evaluate.expr());
        return expr == evaluate.expr() ? evaluate : new Stmt.Evaluate(expr, evaluate.line());
    }

    private static Stmt of(Stmt.Construct construct, Rewriter by) {
        List<Expr> arguments = by.rewriteAll(construct.arguments());
        return arguments == construct.arguments()
                ? construct
                : new Stmt.Construct(construct.constructor(), arguments, construct.line());
    }

    private static Stmt of(Stmt.If branch, Rewriter by) {
        Expr condition = by.rewrite(branch.condition());
        Stmt.Block then = by.rewriteBlock(branch.then());
        Stmt.Block otherwise = by.rewriteBlock(branch.otherwise());
        return condition == branch.condition() && then == branch.then() && otherwise == branch.otherwise()
                ? branch
                : new Stmt.If(condition, then, otherwise, branch.line());
    }

    private static Stmt of(Stmt.Loop loop, Rewriter by) {
        Expr condition = by.rewrite(loop.condition());
        Stmt.Block body = by.rewriteBlock(loop.body());
        Stmt.Block step = by.rewriteBlock(loop.step());
        return condition == loop.condition() && body == loop.body() && step == loop.step()
                ? loop
                : new Stmt.Loop(loop.label(), condition, body, step, loop.line());
    }

    private static Stmt of(Stmt.Switch choice, Rewriter by) {
        Expr subject = by.rewrite(choice.subject());
        List<Stmt.Case> cases = rewriteCases(choice.cases(), by);
        Stmt.Block otherwise = by.rewriteBlock(choice.otherwise());
        return subject == choice.subject() && cases == choice.cases() && otherwise == choice.otherwise()
                ? choice
                : new Stmt.Switch(subject, cases, otherwise, choice.line());
    }

    private static Stmt of(Stmt.Return exit, Rewriter by) {
        Expr old = exit.value();
        Expr value = old == null ? null : by.rewrite(old);
        return value == old ? exit : new Stmt.Return(value, exit.line());
    }

    private static Stmt of(Stmt.Throw raise, Rewriter by) {
        Expr thrown = by.rewrite(raise.thrown());
        return thrown == raise.thrown() ? raise : new Stmt.Throw(thrown, raise.line());
    }

    private static Stmt of(Stmt.Try attempt, Rewriter by) {
        Stmt.Block body = by.rewriteBlock(attempt.body());
        List<Stmt.Catch> handlers = rewriteHandlers(attempt.handlers(), by);
        return body == attempt.body() && handlers == attempt.handlers() ? attempt : new Stmt.Try(body, handlers);
    }

    private static Expr of(Expr.GetField get, Rewriter by) {
        Expr object = by.rewrite(get.object());
        return object == get.object() ? get : new Expr.GetField(object, get.field(), get.line());
    }

    private static Expr of(Expr.GetElement get, Rewriter by) {
        Expr sequence = by.rewrite(get.sequence());
        Expr index = by.rewrite(get.index());
        return sequence == get.sequence() && index == get.index()
                ? get
                : new Expr.GetElement(sequence, index, get.line());
    }

    private static Expr of(Expr.Length length, Rewriter by) {
        Expr sequence = by.rewrite(length.sequence());
        return sequence == length.sequence() ? length : new Expr.Length(sequence);
    }

    private static Expr of(Expr.Unary unary, Rewriter by) {
        Expr operand = by.rewrite(unary.operand());
        return operand == unary.operand() ? unary : new Expr.Unary(unary.type(), unary.op(), operand);
    }

    private static Expr of(Expr.Binary binary, Rewriter by) {
        Expr left = by.rewrite(binary.left());
        Expr right = by.rewrite(binary.right());
        return left == binary.left() && right == binary.right()
                ? binary
                : new Expr.Binary(binary.type(), binary.op(), left, right, binary.line());
    }

    private static Expr of(Expr.Concat concat, Rewriter by) {
        List<Expr> parts = by.rewriteAll(concat.parts());
        return parts == concat.parts() ? concat : new Expr.Concat(parts);
    }

    private static Expr of(Expr.Convert convert, Rewriter by) {
        Expr operand = by.rewrite(convert.operand());
        return operand == convert.operand() ? convert : new Expr.Convert(convert.type(), operand);
    }

    private static Expr of(Expr.CodeToString text, Rewriter by) {
        Expr code = by.rewrite(text.code());
        return code == text.code() ? text : new Expr.CodeToString(code);
    }

    private static Expr of(Expr.Cast cast, Rewriter by) {
        Expr operand = by.rewrite(cast.operand());
        return operand == cast.operand() ? cast : new Expr.Cast(cast.type(), operand);
    }

    private static Expr of(Expr.TryCast cast, Rewriter by) {
        Expr operand = by.rewrite(cast.operand());
        return operand == cast.operand() ? cast : new Expr.TryCast(cast.type(), operand);
    }

    private static Expr of(Expr.InstanceOf test, Rewriter by) {
        Expr operand = by.rewrite(test.operand());
        return operand == test.operand() ? test : new Expr.InstanceOf(operand, test.tested());
    }

    private static Expr of(Expr.Call call, Rewriter by) {
        List<Expr> arguments = by.rewriteAll(call.arguments());
        return arguments == call.arguments() ? call : new Expr.Call(call.function(), arguments, call.line());
    }

    private static Expr of(Expr.CallSuper call, Rewriter by) {
        List<Expr> arguments = by.rewriteAll(call.arguments());
        return arguments == call.arguments() ? call : new Expr.CallSuper(call.function(), arguments, call.line());
    }

    private static Expr of(Expr.New creation, Rewriter by) {
        List<Expr> arguments = by.rewriteAll(creation.arguments());
        return arguments == creation.arguments()
                ? creation
                : new Expr.New(creation.constructor(), arguments, creation.line());
    }

    private static Expr of(Expr.NewArray creation, Rewriter by) {
        Expr length = by.rewrite(creation.length());
        return length == creation.length() ? creation : new Expr.NewArray(creation.type(), length, creation.line());
    }

    private static Expr of(Expr.ArrayOf literal, Rewriter by) {
        List<Expr> elements = by.rewriteAll(literal.elements());
        return elements == literal.elements() ? literal : new Expr.ArrayOf(literal.type(), elements);
    }

    private static Expr of(Expr.Resize resize, Rewriter by) {
        Expr array = by.rewrite(resize.array());
        Expr length = by.rewrite(resize.length());
        return array == resize.array() && length == resize.length()
                ? resize
                : new Expr.Resize(array, length, resize.line());
    }

    private static Expr of(Expr.Slice slice, Rewriter by) {
        Expr sequence = by.rewrite(slice.sequence());
        Expr start = by.rewrite(slice.start());
        Expr end = by.rewrite(slice.end());
        return sequence == slice.sequence() && start == slice.start() && end == slice.end()
                ? slice
                : new Expr.Slice(sequence, start, end);
    }

    private static Expr of(Expr.Conditional choice, Rewriter by) {
        Expr condition = by.rewrite(choice.condition());
        Expr then = by.rewrite(choice.then());
        Expr otherwise = by.rewrite(choice.otherwise());
        return condition == choice.condition() && then == choice.then() && otherwise == choice.otherwise()
                ? choice
                : new Expr.Conditional(choice.type(), condition, then, otherwise);
    }

    private static Expr of(Expr.Sequence sequence, Rewriter by) {
        List<Stmt> steps = by.rewriteStatements(sequence.steps());
        Expr result = by.rewrite(sequence.result());
        return steps == sequence.steps() && result == sequence.result() ? sequence : new Expr.Sequence(steps, result);
    }

    private static List<Stmt.Case> rewriteCases(List<Stmt.Case> cases, Rewriter by) {
        List<Stmt.Case> result = cases;
        for (int i = 0; i < cases.size(); i++) {
            Stmt.Case branch = cases.get(i);
            Stmt.Block body = by.rewriteBlock(branch.body());
            result = Rewriter.with(
                    cases, result, i, body == branch.body() ? branch : new Stmt.Case(branch.keys(), body));
        }
        return result;
    }

    private static List<Stmt.Catch> rewriteHandlers(List<Stmt.Catch> handlers, Rewriter by) {
        List<Stmt.Catch> result = handlers;
        for (int i = 0; i < handlers.size(); i++) {
            Stmt.Catch handler = handlers.get(i);
            Stmt.Block body = by.rewriteBlock(handler.body());
            if (body != handler.body()) {
                result = Rewriter.with(handlers, result, i, new Stmt.Catch(handler.local(), body, handler.line()));
            }
        }
        return result;
    }
}
