package org.monkeyc.siblings.dynamic;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.monkeyc.diag.CompilerBug;
import org.monkeyc.ir.BinaryOp;
import org.monkeyc.ir.Expr;
import org.monkeyc.ir.Function;
import org.monkeyc.ir.Local;
import org.monkeyc.ir.Primitive;
import org.monkeyc.ir.Stmt;
import org.monkeyc.ir.Type;
import org.monkeyc.ir.UnaryOp;

/**
 * Lowers the body of one instance. Any term may hold loops and jumps, which the IR allows only in statements, so
 * lowering an expression can emit statements that run before what is left of it.
 */
final class BodyLowering {
    /** What a term gives that runs only for its effect. */
    private static final Expr NO_VALUE = Term.Literal.NULL.value();

    private final Lowering lowering;
    private final LanguageRules rules;
    private final FunctionVersion instance;
    private final Type result;
    private List<Stmt> emitted = new ArrayList<>();

    private BodyLowering(Lowering lowering, LanguageRules rules, FunctionVersion instance, Type result) {
        this.lowering = lowering;
        this.rules = rules;
        this.instance = instance;
        this.result = result;
    }

    static Stmt.Block run(Lowering lowering, LanguageRules rules, FunctionVersion instance, Type result) {
        BodyLowering body = new BodyLowering(lowering, rules, instance, result);
        if (instance.shortcut != null) {
            body.handOver(instance.shortcut);
        }
        try {
            body.statement(instance.lambda.body(), result != Primitive.VOID);
        } catch (RuntimeException e) {
            throw CompilerBug.at(instance.lambda.span(), e);
        }
        return new Stmt.Block(body.emitted);
    }

    /** Calls a version with more integer parameters, if the arguments fit. Having no line, it shows in no trace. */
    private void handOver(FunctionVersion shortcut) {
        List<Expr> operands = new ArrayList<>();
        operands.add(new Expr.GetLocal(lowering.routine(instance.lambda).self()));
        Expr fits = Expr.Constant.TRUE;
        for (int i = 0; i < shortcut.arguments.size(); i++) {
            Expr argument = new Expr.GetLocal(
                    lowering.local(instance.lambda.parameters().get(i), instance));
            operands.add(argument);
            if (shortcut.arguments.get(i) != instance.arguments.get(i)) {
                Expr isInteger = Operations.apply(RuntimeSymbols.IS_INTEGER, List.of(argument), 0);
                fits = Expr.Binary.of(BinaryOp.AND, fits, isInteger, 0);
            }
        }
        Function function = lowering.function(shortcut);
        Expr call = new Expr.Call(function, Operations.pass(function, operands, 0), 0);
        Stmt exit = new Stmt.Return(Operations.convert(call, result, 0), 0);
        emitted.add(new Stmt.If(fits, Stmt.Block.of(exit), Stmt.Block.EMPTY, 0));
    }

    private Stmt.Block block(Term term, boolean returns) {
        List<Stmt> outer = begin();
        statement(term, returns);
        return new Stmt.Block(end(outer));
    }

    private List<Stmt> begin() {
        List<Stmt> outer = emitted;
        emitted = new ArrayList<>();
        return outer;
    }

    private List<Stmt> end(List<Stmt> outer) {
        List<Stmt> inner = emitted;
        emitted = outer;
        return inner;
    }

    /** Runs a term, and then either returns its value from the function or drops it. */
    private void statement(Term term, boolean returns) {
        int line = term.line();
        if (term instanceof Term.Block block) {
            statement(allButLast(block), returns);
        } else if (term instanceof Term.If branch) {
            Expr condition = value(branch.condition());
            emitted.add(
                    new Stmt.If(condition, block(branch.then(), returns), block(branch.otherwise(), returns), line));
        } else if (term instanceof Term.Return exit) {
            leave(exit);
        } else {
            Expr value = value(term);
            if (returns) {
                emitted.add(new Stmt.Return(Operations.convert(value, result, line), line));
            } else if (!Operations.isTrivial(value)) {
                emitted.add(new Stmt.Evaluate(value, line));
            }
        }
    }

    /** Runs a block up to its last step, which it gives. */
    private Term allButLast(Term.Block block) {
        for (Variable variable : block.variables()) {
            Local local = lowering.local(variable, instance);
            emitted.add(new Stmt.Declare(local, Expr.zero(local.type()), 0));
            if (variable.isTested()) {
                emitted.add(new Stmt.Declare(lowering.flag(variable, instance), Expr.Constant.FALSE, 0));
            }
        }
        List<Term> steps = block.steps();
        for (int i = 0; i < steps.size() - 1; i++) {
            statement(steps.get(i), false);
        }
        return steps.isEmpty() ? Term.Literal.NULL : steps.get(steps.size() - 1);
    }

    private Expr value(Term term) {
        return switch (term.kind()) {
            case LITERAL -> ((Term.Literal) term).value();
            case GET -> new Expr.GetLocal(lowering.local(((Term.Get) term).variable(), instance));
            case IS_BOUND -> new Expr.GetLocal(lowering.flag(((Term.IsBound) term).variable(), instance));
            case CLOSURE -> lowering.routine(((Term.Closure) term).lambda()).closure();
            case BINARY -> binary((Term.Binary) term);
            case UNARY -> unary((Term.Unary) term);
            case REQUIRE -> require((Term.Require) term);
            case APPLY -> apply((Term.Apply) term);
            case CALL -> call((Term.Call) term);
            case IF -> conditional((Term.If) term);
            case BLOCK -> value(allButLast((Term.Block) term));
            case SET -> set((Term.Set) term);
            case WHILE -> loop((Term.While) term);
            case JUMP -> jump((Term.Jump) term);
            case RETURN -> leave((Term.Return) term);
        };
    }

    private Expr binary(Term.Binary binary) {
        int line = binary.line();
        List<Expr> operands = values(List.of(binary.left(), binary.right()), line);
        return Operations.binary(binary, operands.get(0), operands.get(1), rules);
    }

    private Expr unary(Term.Unary unary) {
        Expr operand = value(unary.operand());
        return new Expr.Unary(operand.type(), unary.op(), operand);
    }

    private Expr require(Term.Require require) {
        int line = require.line();
        return Operations.require(value(require.operand()), require.type(), require.complaint(), line);
    }

    private Expr apply(Term.Apply apply) {
        int line = apply.line();
        return Operations.apply(apply.function(), values(apply.arguments(), line), line);
    }

    private Expr set(Term.Set set) {
        int line = set.line();
        Local local = lowering.local(set.variable(), instance);
        Expr value = Operations.convert(value(set.value()), local.type(), line);
        emitted.add(new Stmt.SetLocal(local, value, line));
        if (set.variable().isTested()) {
            emitted.add(new Stmt.SetLocal(lowering.flag(set.variable(), instance), Expr.Constant.TRUE, line));
        }
        return NO_VALUE;
    }

    private Expr jump(Term.Jump jump) {
        int line = jump.line();
        emitted.add(jump.isBreak() ? new Stmt.Break(jump.loop(), line) : new Stmt.Continue(jump.loop(), line));
        return NO_VALUE;
    }

    private Expr leave(Term.Return exit) {
        statement(exit.value(), result != Primitive.VOID);
        if (result == Primitive.VOID) {
            emitted.add(new Stmt.Return(null, exit.line()));
        }
        return NO_VALUE;
    }

    /** Lowers operands. Where one emits statements, those to its left are first saved, to keep the order. */
    private List<Expr> values(List<Term> terms, int line) {
        List<Expr> values = new ArrayList<>();
        int[] ends = new int[terms.size()];
        for (int i = 0; i < ends.length; i++) {
            values.add(value(terms.get(i)));
            ends[i] = emitted.size();
        }
        for (int i = ends.length - 2; i >= 0; i--) {
            Expr value = values.get(i);
            if (ends[i] < ends[ends.length - 1] && !(value instanceof Expr.Constant)) {
                Local saved = Local.temporary(value.type());
                emitted.add(ends[i], new Stmt.Declare(saved, value, line));
                values.set(i, new Expr.GetLocal(saved));
            }
        }
        return values;
    }

    private Expr call(Term.Call call) {
        List<Expr> operands = values(call.operands(), call.line());
        FunctionVersion target = instance.targets.get(call);
        if (target == null) {
            return Operations.callUnknown(operands.get(0), operands.subList(1, operands.size()), call.line());
        }
        Function function = lowering.function(target);
        return new Expr.Call(function, Operations.pass(function, operands, call.line()), call.line());
    }

    private Expr conditional(Term.If branch) {
        int line = branch.line();
        Type type = Objects.requireNonNull(instance.branchKinds.get(branch)).type();
        Expr condition = value(branch.condition());
        List<Stmt> outer = begin();
        Expr thenValue = Operations.convert(value(branch.then()), type, line);
        List<Stmt> then = end(new ArrayList<>());
        Expr otherwiseValue = Operations.convert(value(branch.otherwise()), type, line);
        List<Stmt> otherwise = end(outer);
        if (then.isEmpty() && otherwise.isEmpty()) {
            return new Expr.Conditional(type, condition, thenValue, otherwiseValue);
        }
        Local chosen = Local.temporary(type);
        then.add(new Stmt.SetLocal(chosen, thenValue, branch.then().line()));
        otherwise.add(
                new Stmt.SetLocal(chosen, otherwiseValue, branch.otherwise().line()));
        emitted.add(new Stmt.Declare(chosen, Expr.zero(type), line));
        emitted.add(new Stmt.If(condition, new Stmt.Block(then), new Stmt.Block(otherwise), line));
        return new Expr.GetLocal(chosen);
    }

    private Expr loop(Term.While loop) {
        int line = loop.line();
        List<Stmt> outer = begin();
        Expr condition = value(loop.condition());
        if (!emitted.isEmpty()) {
            Expr isOver = new Expr.Unary(Primitive.BOOL, UnaryOp.NOT, condition);
            emitted.add(new Stmt.If(isOver, Stmt.Block.of(new Stmt.Break(loop.label(), line)), Stmt.Block.EMPTY, line));
            condition = Expr.Constant.TRUE;
        }
        statement(loop.body(), false);
        Stmt.Block body = new Stmt.Block(end(outer));
        emitted.add(new Stmt.Loop(loop.label(), condition, body, Stmt.Block.EMPTY, line));
        return NO_VALUE;
    }
}
