package org.monkeyc.siblings.dynamic;

import static org.monkeyc.ir.ClassType.OBJECT;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.monkeyc.ir.BinaryOp;
import org.monkeyc.ir.Expr;
import org.monkeyc.ir.Function;
import org.monkeyc.ir.Local;
import org.monkeyc.ir.Primitive;
import org.monkeyc.ir.Stmt;
import org.monkeyc.ir.Type;
import org.monkeyc.siblings.closure.NestedFunction;
import org.monkeyc.siblings.closure.NestedProgram;
import org.monkeyc.siblings.dynamic.FunctionVersion.Slot;

/** Lowers the instances that the program reaches, and keeps the IR symbols that their bodies share. */
final class Lowering {
    private final FunctionVersions versions;
    private final NestedProgram program;
    private final Map<Lambda, NestedFunction> routines = new HashMap<>();
    private final Map<FunctionVersion, Function> functions = new HashMap<>();
    private final Map<Slot, Local> locals = new HashMap<>();
    private final Map<Slot, Local> flags = new HashMap<>();
    private final Deque<FunctionVersion> waiting = new ArrayDeque<>();

    private Lowering(FunctionVersions versions, NestedProgram program) {
        this.versions = versions;
        this.program = program;
    }

    static NestedProgram run(Lambda main, FunctionVersions versions, LanguageRules rules) {
        NestedProgram program = new NestedProgram(main.span().file());
        Lowering lowering = new Lowering(versions, program);
        program.defineTopLevel(BodyLowering.run(lowering, rules, versions.general(main), Primitive.VOID));
        while (!lowering.waiting.isEmpty()) {
            FunctionVersion instance = lowering.waiting.remove();
            Function function = lowering.function(instance);
            Stmt.Block body = BodyLowering.run(lowering, rules, instance, function.result());
            lowering.routine(instance.lambda).define(function, lowering.parameters(instance), body);
        }
        return program;
    }

    NestedFunction routine(Lambda lambda) {
        Lambda parent = lambda.parent();
        if (parent == null) {
            return program.topLevel();
        }
        NestedFunction routine = routines.get(lambda);
        if (routine == null) {
            boolean hasEscaped = versions.hasEscaped(lambda);
            routine = program.nest(
                    routine(parent), lambda.name(), lambda.span(), hasEscaped ? RuntimeSymbols.CALLABLE : OBJECT);
            routines.put(lambda, routine);
            if (hasEscaped) {
                makeCallable(lambda, routine);
            }
        }
        return routine;
    }

    /** The instance's function, whose first argument is the closure. */
    Function function(FunctionVersion instance) {
        NestedFunction routine = routine(instance.lambda);
        Function function = functions.get(instance);
        if (function == null) {
            List<Type> types = new ArrayList<>();
            for (Local parameter : parameters(instance)) {
                types.add(parameter.type());
            }
            function = routine.declare(types, instance.result.kind.type());
            functions.put(instance, function);
            waiting.add(instance);
        }
        return function;
    }

    Local local(Variable variable, FunctionVersion user) {
        if (variable == variable.owner().self()) {
            return routine(variable.owner()).self();
        }
        Slot slot = versions.home(variable, user).slot(variable);
        return obtain(locals, slot, variable.name(), slot.kind.type());
    }

    /** Holds whether the variable is bound, which leaves the variable itself free to be unboxed. */
    Local flag(Variable variable, FunctionVersion user) {
        return obtain(flags, versions.home(variable, user).slot(variable), "", Primitive.BOOL);
    }

    private static Local obtain(Map<Slot, Local> made, Slot slot, String name, Type type) {
        Local local = made.get(slot);
        if (local == null) {
            local = new Local(name, type);
            made.put(slot, local);
        }
        return local;
    }

    private List<Local> parameters(FunctionVersion instance) {
        List<Local> parameters = new ArrayList<>();
        for (Variable parameter : instance.lambda.parameters()) {
            parameters.add(local(parameter, instance));
        }
        return parameters;
    }

    /** Gives the closure the methods through which unknown callers reach the general version. */
    private void makeCallable(Lambda lambda, NestedFunction routine) {
        Expr signature = Expr.Constant.of(lambda.signature());
        routine.implement(RuntimeSymbols.SIGNATURE, List.of(), Stmt.Block.of(new Stmt.Return(signature, 0)));

        int count = lambda.parameters().size();
        Function method = RuntimeSymbols.callWith(count);
        boolean takesArray = method == RuntimeSymbols.CALL_MANY;
        List<Local> parameters = new ArrayList<>();
        for (Type type : method.parameters()) {
            parameters.add(Local.temporary(type));
        }
        Expr self = new Expr.GetLocal(routine.self());
        List<Expr> arguments = new ArrayList<>(List.of(self));
        for (int i = 0; i < count; i++) {
            Expr parameter = new Expr.GetLocal(parameters.get(takesArray ? 0 : i));
            arguments.add(takesArray ? new Expr.GetElement(parameter, Expr.Constant.of(i), 0) : parameter);
        }
        Expr result = Operations.box(new Expr.Call(function(versions.general(lambda)), arguments, 0), 0);
        if (takesArray) {
            Expr array = new Expr.GetLocal(parameters.get(0));
            Expr fits = Expr.Binary.of(BinaryOp.EQUAL, new Expr.Length(array), Expr.Constant.of(count), 0);
            Expr refusal = new Expr.Call(RuntimeSymbols.CALL_OTHERWISE, List.of(self, array), 0);
            result = new Expr.Conditional(OBJECT, fits, result, refusal);
        }
        routine.implement(method, parameters, Stmt.Block.of(new Stmt.Return(result, 0)));
    }
}
