package org.monkeyc.siblings.closure;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.monkeyc.diag.CompilerBug;
import org.monkeyc.ir.Expr;
import org.monkeyc.ir.Field;
import org.monkeyc.ir.Function;
import org.monkeyc.ir.FunctionDef;
import org.monkeyc.ir.Local;
import org.monkeyc.ir.Stmt;
import org.monkeyc.ir.walk.Rewriter;

/** Rewrites one function of a routine so that it uses only locals of its own. */
final class BodyConversion extends Rewriter {
    private final ClosureConversion conversion;
    private final VariableLayout layout;
    private final NestedFunction routine;

    /** The closure; null in a static function of a closed routine, which is not given one. */
    private final @Nullable Local self;

    /** Locals for what the closure holds, loaded on entry, by the outer locals that they stand for. */
    private final Map<Local, Local> loaded = new LinkedHashMap<>();

    private BodyConversion(ClosureConversion conversion, NestedFunction routine, boolean takesClosure) {
        this.conversion = conversion;
        this.layout = conversion.layout;
        this.routine = routine;
        this.self = takesClosure ? Local.temporary(routine.type()) : null;
    }

    /** Gives {@code converted} the code of {@code nested}. */
    static FunctionDef run(
            ClosureConversion conversion, NestedFunction routine, FunctionDef nested, Function converted) {
        boolean takesClosure = converted.kind() == Function.Kind.METHOD || !conversion.captures.isClosed(routine);
        try {
            return new BodyConversion(conversion, routine, takesClosure).convert(nested, converted);
        } catch (RuntimeException e) {
            throw CompilerBug.at(routine.span(), e);
        }
    }

    private FunctionDef convert(FunctionDef nested, Function converted) {
        List<Stmt> code = block(Objects.requireNonNull(nested.body()), nested.parameters());
        List<Local> parameters = new ArrayList<>(nested.parameters());
        if (self != null) {
            parameters.add(0, self);
            for (Map.Entry<Local, Local> copy : loaded.entrySet()) {
                Field field = Objects.requireNonNull(layout.heldBy(routine).get(copy.getKey()));
                code.add(0, new Stmt.Declare(copy.getValue(), new Expr.GetField(new Expr.GetLocal(self), field, 0), 0));
            }
        }
        return new FunctionDef(converted, parameters, new Stmt.Block(code));
    }

    private List<Stmt> block(Stmt.Block block, List<Local> parameters) {
        List<Stmt> code = new ArrayList<>();
        VariableLayout.Frame frame = layout.frameOf(block);
        if (frame != null) {
            Expr made = new Expr.New(conversion.program.constructor(frame.type()), List.of(), 0);
            code.add(new Stmt.Declare(frame.local(), made, 0));
            for (Local parameter : parameters) {
                Field field = layout.fieldOf(parameter);
                if (field != null) {
                    code.add(store(parameter, field, new Expr.GetLocal(parameter), 0));
                }
            }
        }
        for (Stmt statement : block.statements()) {
            if (!storesNeedlessClosure(statement)) {
                code.add(rewrite(statement));
            }
        }
        return code;
    }

    /** A function that is only ever called directly then costs neither an object nor a class. */
    private boolean storesNeedlessClosure(Stmt statement) {
        if (statement instanceof Stmt.SetLocal set) {
            return isNeedless(set.local(), set.value());
        }
        return statement instanceof Stmt.Declare declare
                && !conversion.usage.isAssigned(declare.local())
                && isNeedless(declare.local(), declare.value());
    }

    private boolean isNeedless(Local variable, Expr value) {
        return !conversion.captures.isNeeded(variable) && conversion.program.madeBy(value) != null;
    }

    @Override
    public Stmt rewrite(Stmt statement) {
        if (statement instanceof Stmt.Block block) {
            return new Stmt.Block(block(block, List.of()));
        }
        if (statement instanceof Stmt.Declare declare) {
            return assignment(statement, declare.local(), declare.value(), declare.line());
        }
        if (statement instanceof Stmt.SetLocal set) {
            return assignment(statement, set.local(), set.value(), set.line());
        }
        return rewriteChildren(statement);
    }

    private Stmt assignment(Stmt statement, Local variable, Expr value, int line) {
        Field field = layout.fieldOf(variable);
        return field == null ? rewriteChildren(statement) : store(variable, field, rewrite(value), line);
    }

    private Stmt store(Local variable, Field field, Expr value, int line) {
        return field.isStatic()
                ? new Stmt.SetGlobal(field, value, line)
                : new Stmt.SetField(carrier(layout.frameHolding(variable)), field, value, line);
    }

    @Override
    public Expr rewrite(Expr expr) {
        if (expr instanceof Expr.GetLocal get) {
            return read(get.local());
        }
        if (expr instanceof Expr.Call call) {
            Function target = conversion.usage.directTarget(call.function(), LocalUsage.firstArgument(call));
            return target == null ? rewriteChildren(call) : directCall(target, call);
        }
        NestedFunction made = conversion.program.madeBy(expr);
        return made == null ? rewriteChildren(expr) : closure(made);
    }

    private Expr read(Local variable) {
        Field field = layout.fieldOf(variable);
        if (field != null) {
            return field.isStatic()
                    ? new Expr.GetGlobal(field)
                    : new Expr.GetField(carrier(layout.frameHolding(variable)), field, 0);
        }
        NestedFunction home = conversion.usage.home(variable).routine();
        boolean isAtHand = home == routine && self != null;
        // No language here can compare functions, so any closure of a closed routine is as good as another.
        return variable == home.self() && !isAtHand && conversion.captures.isClosed(home)
                ? closure(home)
                : carrier(variable);
    }

    /** Reads a local that lives on the stack, here or further out. */
    private Expr carrier(Local local) {
        if (local == routine.self()) {
            return new Expr.GetLocal(Objects.requireNonNull(self));
        }
        if (!layout.heldBy(routine).containsKey(local)) {
            return new Expr.GetLocal(local);
        }
        loaded.putIfAbsent(local, new Local(local.name(), local.type()));
        return new Expr.GetLocal(Objects.requireNonNull(loaded.get(local)));
    }

    private Expr closure(NestedFunction made) {
        conversion.needClass(made);
        Expr creation = new Expr.New(conversion.program.constructor(made.type()), List.of(), 0);
        if (conversion.captures.isClosed(made)) {
            return creation;
        }
        Local closure = Local.temporary(made.type());
        List<Stmt> steps = new ArrayList<>(List.of(new Stmt.Declare(closure, creation, 0)));
        for (Map.Entry<Local, Field> held : layout.heldBy(made).entrySet()) {
            steps.add(new Stmt.SetField(new Expr.GetLocal(closure), held.getValue(), carrier(held.getKey()), 0));
        }
        return new Expr.Sequence(steps, new Expr.GetLocal(closure));
    }

    private Expr directCall(Function target, Expr.Call call) {
        NestedFunction callee = Objects.requireNonNull(conversion.program.ownerOf(target));
        boolean isClosed = conversion.captures.isClosed(callee);
        Expr closure = call.arguments().get(0);
        List<Expr> arguments = new ArrayList<>(
                rewriteAll(call.arguments().subList(1, call.arguments().size())));
        if (!isClosed) {
            Expr passed = rewrite(closure);
            arguments.add(0, passed.type() == callee.type() ? passed : new Expr.Cast(callee.type(), passed));
        }
        Expr direct = new Expr.Call(conversion.converted(target), arguments, call.line());
        if (!isClosed || closure instanceof Expr.GetLocal || conversion.program.madeBy(closure) != null) {
            return direct;
        }
        return new Expr.Sequence(List.of(new Stmt.Evaluate(rewrite(closure), call.line())), direct);
    }
}
