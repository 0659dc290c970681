package org.monkeyc.siblings.dynamic;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.monkeyc.diag.CompilerBug;
import org.monkeyc.ir.BinaryOp;
import org.monkeyc.siblings.dynamic.FunctionVersion.Slot;

/**
 * Finds the {@link ValueKind} of every variable and result in the whole program, and so the target of each call that
 * has only one. Kinds start at the bottom and rise until nothing changes. A function whose closures reach a place of
 * kind {@link ValueKind#ANY} has escaped: it may be called with anything, and its result may go anywhere.
 */
final class Inference {
    /** A function that needs more passes than this is given up on, so that no program takes quadratic time. */
    private static final int MOST_PASSES = 64;

    /** A new callee is analysed at once, which saves its caller a pass, unless this many are already under way. */
    private static final int MOST_NESTED = 64;

    private final LanguageRules rules;
    private final FunctionVersions versions = new FunctionVersions();
    private final Set<FunctionVersion> stale = new LinkedHashSet<>();
    private final Set<FunctionVersion> reached = new HashSet<>();
    private final Set<FunctionVersion> escapedResults = new HashSet<>();
    private int nesting;

    private Inference(LanguageRules rules) {
        this.rules = rules;
    }

    static FunctionVersions run(Lambda program, LanguageRules rules) {
        Inference inference = new Inference(rules);
        inference.enter(inference.versions.general(program), List.of());
        while (!inference.stale.isEmpty()) {
            inference.settle(inference.stale.iterator().next());
        }
        return inference.versions;
    }

    private void enter(FunctionVersion instance, List<ValueKind> arguments) {
        for (int i = 0; i < arguments.size(); i++) {
            ValueKind passed = arguments.get(i);
            ValueKind taken = instance.lambda.isLeaf() ? join(passed, instance.arguments.get(i)) : passed;
            raise(instance.slot(instance.lambda.parameters().get(i)), taken);
        }
        if (reached.add(instance)) {
            stale.add(instance);
            if (nesting < MOST_NESTED) {
                settle(instance);
            }
        }
    }

    private void settle(FunctionVersion instance) {
        nesting++;
        while (stale.remove(instance)) {
            instance.passes++;
            try {
                store(instance, instance.result, infer(instance, instance.lambda.body()));
            } catch (RuntimeException e) {
                throw CompilerBug.at(instance.lambda.span(), e);
            }
            findShortcut(instance);
            if (escapedResults.contains(instance)) {
                escape(instance.result.kind);
            }
        }
        nesting--;
    }

    /** A boxed parameter that the body counts with would cost an allocation for each step. One test spares them all. */
    private void findShortcut(FunctionVersion instance) {
        List<ValueKind> arguments = new ArrayList<>(instance.arguments);
        for (int i = 0; i < arguments.size(); i++) {
            if (arguments.get(i) == ValueKind.ANY
                    && instance.counters.contains(instance.lambda.parameters().get(i))) {
                arguments.set(i, ValueKind.INTEGER);
            }
        }
        FunctionVersion shortcut = versions.forArguments(instance.lambda, arguments);
        instance.shortcut = null;
        if (shortcut != instance && shortcut.arguments.equals(arguments)) {
            enter(shortcut, arguments);
            store(instance, instance.result, load(instance, shortcut.result));
            instance.shortcut = shortcut;
        }
    }

    private void escape(ValueKind kind) {
        Lambda lambda = kind.lambda();
        if (lambda != null && versions.escape(lambda)) {
            FunctionVersion general = versions.general(lambda);
            escapedResults.add(general);
            enter(general, FunctionVersions.unknownArguments(lambda));
            escape(general.result.kind);
        }
    }

    private ValueKind join(ValueKind a, ValueKind b) {
        if (a == b || b == ValueKind.NEVER) {
            return a;
        }
        if (a == ValueKind.NEVER) {
            return b;
        }
        escape(a);
        escape(b);
        return ValueKind.ANY;
    }

    private void raise(Slot slot, ValueKind kind) {
        ValueKind joined = join(slot.kind, kind);
        if (joined != slot.kind) {
            slot.kind = joined;
            stale.addAll(slot.readers);
        }
    }

    private void store(FunctionVersion writer, Slot slot, ValueKind kind) {
        raise(slot, writer.passes > MOST_PASSES ? join(kind, ValueKind.ANY) : kind);
    }

    private static ValueKind load(FunctionVersion reader, Slot slot) {
        slot.readers.add(reader);
        return slot.kind;
    }

    private ValueKind infer(FunctionVersion in, Term term) {
        return switch (term.kind()) {
            case LITERAL -> ValueKind.of(((Term.Literal) term).value().type());
            case GET -> get(in, (Term.Get) term);
            case IS_BOUND -> ValueKind.BOOLEAN;
            case CLOSURE -> ((Term.Closure) term).lambda().kind();
            case BINARY -> operation(in, (Term.Binary) term);
            case UNARY -> infer(in, ((Term.Unary) term).operand());
            case REQUIRE -> require(in, (Term.Require) term);
            case CALL -> call(in, (Term.Call) term);
            case APPLY -> apply(in, (Term.Apply) term);
            case BLOCK -> block(in, (Term.Block) term);
            case IF -> branch(in, (Term.If) term);
            case SET -> set(in, (Term.Set) term);
            case WHILE -> loop(in, (Term.While) term);
            case RETURN -> leave(in, (Term.Return) term);
            case JUMP -> ValueKind.NEVER;
        };
    }

    private ValueKind get(FunctionVersion in, Term.Get get) {
        return load(in, versions.home(get.variable(), in).slot(get.variable()));
    }

    private ValueKind operation(FunctionVersion in, Term.Binary binary) {
        return binary(binary.op(), consume(in, binary.left()), consume(in, binary.right()));
    }

    private ValueKind require(FunctionVersion in, Term.Require require) {
        consume(in, require.operand());
        return ValueKind.of(require.type());
    }

    private ValueKind apply(FunctionVersion in, Term.Apply apply) {
        for (Term argument : apply.arguments()) {
            consume(in, argument);
        }
        return apply.function() == RuntimeSymbols.UNBOUND
                ? ValueKind.NEVER
                : ValueKind.of(apply.function().result());
    }

    private ValueKind block(FunctionVersion in, Term.Block block) {
        ValueKind last = ValueKind.ANY;
        for (Term step : block.steps()) {
            last = infer(in, step);
        }
        return last;
    }

    private ValueKind branch(FunctionVersion in, Term.If branch) {
        infer(in, branch.condition());
        ValueKind kind = join(infer(in, branch.then()), infer(in, branch.otherwise()));
        in.branchKinds.put(branch, kind);
        return kind;
    }

    private ValueKind set(FunctionVersion in, Term.Set set) {
        ValueKind kind = infer(in, set.value());
        if (kind == ValueKind.INTEGER) {
            in.counters.add(set.variable());
        }
        store(in, versions.home(set.variable(), in).slot(set.variable()), kind);
        return ValueKind.ANY;
    }

    private ValueKind loop(FunctionVersion in, Term.While loop) {
        infer(in, loop.condition());
        infer(in, loop.body());
        return loop.isEndless() ? ValueKind.NEVER : ValueKind.ANY;
    }

    private ValueKind leave(FunctionVersion in, Term.Return exit) {
        store(in, in.result, infer(in, exit.value()));
        return ValueKind.NEVER;
    }

    /** Infers a value that is handed to the runtime. */
    private ValueKind consume(FunctionVersion in, Term term) {
        ValueKind kind = infer(in, term);
        escape(kind);
        return kind;
    }

    private ValueKind binary(BinaryOp op, ValueKind left, ValueKind right) {
        if (op.isComparison() || op == BinaryOp.AND || op == BinaryOp.OR) {
            return ValueKind.BOOLEAN;
        }
        if (op != BinaryOp.ADD || !rules.hasStrings() || left == ValueKind.INTEGER || right == ValueKind.INTEGER) {
            return ValueKind.INTEGER;
        }
        return left == ValueKind.NEVER || right == ValueKind.NEVER ? ValueKind.NEVER : ValueKind.ANY;
    }

    private ValueKind call(FunctionVersion in, Term.Call call) {
        List<ValueKind> operands = new ArrayList<>();
        for (Term operand : call.operands()) {
            operands.add(infer(in, operand));
        }
        in.targets.remove(call);
        if (operands.contains(ValueKind.NEVER)) {
            return ValueKind.NEVER;
        }
        Lambda callee = operands.get(0).lambda();
        List<ValueKind> arguments = operands.subList(1, operands.size());
        if (callee == null || callee.parameters().size() != arguments.size()) {
            for (ValueKind operand : operands) {
                escape(operand);
            }
            return ValueKind.ANY;
        }
        FunctionVersion target = versions.forArguments(callee, arguments);
        enter(target, arguments);
        in.targets.put(call, target);
        return load(in, target.result);
    }
}
