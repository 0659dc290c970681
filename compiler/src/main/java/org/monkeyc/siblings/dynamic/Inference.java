package org.monkeyc.siblings.dynamic;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.monkeyc.diag.CompilerBug;
import org.monkeyc.ir.BinaryOp;
import org.monkeyc.siblings.dynamic.Instance.Slot;

/**
 * Finds the {@link Kind} of every variable and result in the whole program, and so the target of each call that has
 * only one. Kinds start at the bottom and rise until nothing changes. A function whose closures reach a place of kind
 * {@link Kind#ANY} has escaped: it may be called with anything, and its result may go anywhere.
 */
final class Inference {
    /** A function that needs more passes than this is given up on, so that no program takes quadratic time. */
    private static final int MOST_PASSES = 64;

    /** A new callee is analysed at once, which saves its caller a pass, unless this many are already under way. */
    private static final int MOST_NESTED = 64;

    private final Rules rules;
    private final Versions versions = new Versions();
    private final Set<Instance> stale = new LinkedHashSet<>();
    private final Set<Instance> reached = new HashSet<>();
    private final Set<Instance> escapedResults = new HashSet<>();
    private int nesting;

    private Inference(Rules rules) {
        this.rules = rules;
    }

    static Versions run(Lambda program, Rules rules) {
        Inference inference = new Inference(rules);
        inference.enter(inference.versions.general(program), List.of());
        while (!inference.stale.isEmpty()) {
            inference.settle(inference.stale.iterator().next());
        }
        return inference.versions;
    }

    private void enter(Instance instance, List<Kind> arguments) {
        for (int i = 0; i < arguments.size(); i++) {
            Kind passed = arguments.get(i);
            Kind taken = instance.lambda.isLeaf() ? join(passed, instance.arguments.get(i)) : passed;
            raise(instance.slot(instance.lambda.parameters().get(i)), taken);
        }
        if (reached.add(instance)) {
            stale.add(instance);
            if (nesting < MOST_NESTED) {
                settle(instance);
            }
        }
    }

    private void settle(Instance instance) {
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
    private void findShortcut(Instance instance) {
        List<Kind> arguments = new ArrayList<>(instance.arguments);
        for (int i = 0; i < arguments.size(); i++) {
            if (arguments.get(i) == Kind.ANY
                    && instance.counters.contains(instance.lambda.parameters().get(i))) {
                arguments.set(i, Kind.INTEGER);
            }
        }
        Instance shortcut = versions.forArguments(instance.lambda, arguments);
        instance.shortcut = null;
        if (shortcut != instance && shortcut.arguments.equals(arguments)) {
            enter(shortcut, arguments);
            store(instance, instance.result, load(instance, shortcut.result));
            instance.shortcut = shortcut;
        }
    }

    private void escape(Kind kind) {
        Lambda lambda = kind.lambda();
        if (lambda != null && versions.escape(lambda)) {
            Instance general = versions.general(lambda);
            escapedResults.add(general);
            enter(general, Versions.unknownArguments(lambda));
            escape(general.result.kind);
        }
    }

    private Kind join(Kind a, Kind b) {
        if (a == b || b == Kind.NEVER) {
            return a;
        }
        if (a == Kind.NEVER) {
            return b;
        }
        escape(a);
        escape(b);
        return Kind.ANY;
    }

    private void raise(Slot slot, Kind kind) {
        Kind joined = join(slot.kind, kind);
        if (joined != slot.kind) {
            slot.kind = joined;
            stale.addAll(slot.readers);
        }
    }

    private void store(Instance writer, Slot slot, Kind kind) {
        raise(slot, writer.passes > MOST_PASSES ? join(kind, Kind.ANY) : kind);
    }

    private static Kind load(Instance reader, Slot slot) {
        slot.readers.add(reader);
        return slot.kind;
    }

    private Kind infer(Instance in, Term term) {
        if (term instanceof Term.Literal literal) {
            return Kind.of(literal.value().type());
        } else if (term instanceof Term.Get get) {
            return load(in, versions.home(get.variable(), in).slot(get.variable()));
        } else if (term instanceof Term.IsBound) {
            return Kind.BOOLEAN;
        } else if (term instanceof Term.Closure closure) {
            return closure.lambda().kind();
        } else if (term instanceof Term.Binary binary) {
            return binary(binary.op(), consume(in, binary.left()), consume(in, binary.right()));
        } else if (term instanceof Term.Unary unary) {
            return infer(in, unary.operand());
        } else if (term instanceof Term.Require require) {
            consume(in, require.operand());
            return Kind.of(require.type());
        } else if (term instanceof Term.Call call) {
            return call(in, call);
        } else if (term instanceof Term.Apply apply) {
            for (Term argument : apply.arguments()) {
                consume(in, argument);
            }
            return apply.function() == RuntimeSymbols.UNBOUND
                    ? Kind.NEVER
                    : Kind.of(apply.function().result());
        }
        return statement(in, term);
    }

    private Kind statement(Instance in, Term term) {
        if (term instanceof Term.Block block) {
            Kind last = Kind.ANY;
            for (Term step : block.steps()) {
                last = infer(in, step);
            }
            return last;
        } else if (term instanceof Term.If branch) {
            infer(in, branch.condition());
            Kind kind = join(infer(in, branch.then()), infer(in, branch.otherwise()));
            in.branchKinds.put(branch, kind);
            return kind;
        } else if (term instanceof Term.Set set) {
            Kind kind = infer(in, set.value());
            if (kind == Kind.INTEGER) {
                in.counters.add(set.variable());
            }
            store(in, versions.home(set.variable(), in).slot(set.variable()), kind);
            return Kind.ANY;
        } else if (term instanceof Term.While loop) {
            infer(in, loop.condition());
            infer(in, loop.body());
            return loop.isEndless() ? Kind.NEVER : Kind.ANY;
        } else if (term instanceof Term.Return exit) {
            store(in, in.result, infer(in, exit.value()));
        }
        return Kind.NEVER;
    }

    /** Infers a value that is handed to the runtime. */
    private Kind consume(Instance in, Term term) {
        Kind kind = infer(in, term);
        escape(kind);
        return kind;
    }

    private Kind binary(BinaryOp op, Kind left, Kind right) {
        if (op.isComparison() || op == BinaryOp.AND || op == BinaryOp.OR) {
            return Kind.BOOLEAN;
        }
        if (op != BinaryOp.ADD || !rules.hasStrings() || left == Kind.INTEGER || right == Kind.INTEGER) {
            return Kind.INTEGER;
        }
        return left == Kind.NEVER || right == Kind.NEVER ? Kind.NEVER : Kind.ANY;
    }

    private Kind call(Instance in, Term.Call call) {
        List<Kind> operands = new ArrayList<>();
        for (Term operand : call.operands()) {
            operands.add(infer(in, operand));
        }
        in.targets.remove(call);
        if (operands.contains(Kind.NEVER)) {
            return Kind.NEVER;
        }
        Lambda callee = operands.get(0).lambda();
        List<Kind> arguments = operands.subList(1, operands.size());
        if (callee == null || callee.parameters().size() != arguments.size()) {
            for (Kind operand : operands) {
                escape(operand);
            }
            return Kind.ANY;
        }
        Instance target = versions.forArguments(callee, arguments);
        enter(target, arguments);
        in.targets.put(call, target);
        return load(in, target.result);
    }
}
