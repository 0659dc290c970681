package org.monkeyc.siblings.shoo;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.monkeyc.diag.Diagnostic;
import org.monkeyc.diag.catalogue.ShooMessage;
import org.monkeyc.ir.ClassType;
import org.monkeyc.ir.Expr;
import org.monkeyc.ir.Flow;
import org.monkeyc.ir.Local;
import org.monkeyc.ir.Stmt;
import org.monkeyc.siblings.closure.NestedFunction;
import org.monkeyc.siblings.shoo.ShooType.Basic;
import org.monkeyc.source.Span;

/** Checks and lowers functions, calls and returns. Closure conversion later makes calls of known functions direct. */
final class Functions {
    /** A function's checked heading. */
    private record Heading(List<ShooType> parameters, ShooType result, ShooType type) {}

    private final Checker checker;
    private final Map<Builtin, NestedFunction> builtinValues = new EnumMap<>(Builtin.class);
    private final Set<Local> assignedInOwnBody = new HashSet<>();
    private NestedFunction current;

    /** What the current function returns; null outside all functions. */
    private @Nullable ShooType result;

    Functions(Checker checker, NestedFunction topLevel) {
        this.checker = checker;
        this.current = topLevel;
    }

    /** Starts a routine inside the current one. Code that is checked until {@link #leave} belongs to it. */
    NestedFunction enter(String name, Span span, ClassType base) {
        current = checker.program.nest(current, name, span, base);
        return current;
    }

    void leave() {
        current = current.parent();
    }

    List<Stmt> declare(Statement.NamedFunction function) {
        List<Stmt> code = new ArrayList<>();
        Span name = function.span();
        Heading heading = heading(function.lambda());
        Local variable = checker.names.declare(name, heading.type());
        NestedFunction routine = enter(name.text(), name, base(heading));
        checker.names.open();
        checker.names.add(new NamesInScope.Variable(name, heading.type(), routine.self(), variable));
        define(routine, heading, function.lambda(), name);
        checker.names.close();
        if (assignedInOwnBody.contains(variable)) {
            // The closure captures the variable, which must therefore exist first.
            code.add(new Stmt.Declare(variable, Expr.zero(variable.type()), name.line()));
            code.add(new Stmt.SetLocal(variable, routine.closure(), name.line()));
        } else {
            code.add(new Stmt.Declare(variable, routine.closure(), name.line()));
        }
        return code;
    }

    void noteAssignment(NamesInScope.Variable variable) {
        if (variable.read() != variable.written()) {
            assignedInOwnBody.add(variable.written());
        }
    }

    TypedExpr literal(Expression.Lambda lambda) {
        Heading heading = heading(lambda);
        NestedFunction routine = enter("function", lambda.span(), base(heading));
        define(routine, heading, lambda, lambda.span());
        return new TypedExpr(heading.type(), routine.closure());
    }

    private Heading heading(Expression.Lambda lambda) {
        List<ShooType> parameters = new ArrayList<>();
        for (Statement.Variable parameter : lambda.parameters()) {
            parameters.add(checker.types.resolve(parameter.type()));
        }
        ShooType returned = checker.types.resolveResult(lambda.result());
        return new Heading(parameters, returned, checker.types.function(parameters, returned));
    }

    private static ClassType base(Heading heading) {
        return heading.type() instanceof ShooType.Func func ? func.call().owner() : ClassType.OBJECT;
    }

    /** Checks the body of the routine that was just entered, and leaves it. */
    private void define(NestedFunction routine, Heading heading, Expression.Lambda lambda, Span blame) {
        ShooType outerResult = result;
        ShooType returned = heading.result();
        result = returned;
        checker.names.open();
        List<Local> parameters = new ArrayList<>();
        for (int i = 0; i < lambda.parameters().size(); i++) {
            Span name = lambda.parameters().get(i).span();
            parameters.add(checker.names.declare(name, heading.parameters().get(i)));
        }
        List<Stmt> body = checker.statements.inCurrentScope(lambda.body());
        checker.names.close();
        result = outerResult;
        leave();

        if (returned != Basic.VOID && returned != Basic.ERROR && !ReturnRules.suffice(lambda.body())) {
            checker.error(blame, ShooMessage.MISSING_RETURN, returned);
        }
        if (returned != Basic.VOID && Flow.completes(new Stmt.Block(body))) {
            body.add(new Stmt.Return(Expr.zero(returned.ir()), blame.line()));
        }
        if (heading.type() instanceof ShooType.Func func) {
            routine.defineAs(func.call(), parameters, new Stmt.Block(body));
        }
    }

    List<Stmt> lowerReturn(Statement.Return exit) {
        List<Stmt> code = new ArrayList<>();
        int line = exit.span().line();
        ShooType wanted = result;
        if (wanted == null) {
            checker.error(exit.span(), ShooMessage.RETURN_OUTSIDE_FUNCTION);
        } else if (exit.value() != null) {
            code.addAll(returning(checker.expressions.expect(exit.value(), wanted), wanted, line));
        } else if (wanted == Basic.VOID || wanted == Basic.ERROR) {
            code.add(new Stmt.Return(null, line));
        } else {
            checker.error(exit.span(), ShooMessage.RETURN_NEEDS_VALUE, wanted);
        }
        return code;
    }

    private static List<Stmt> returning(Expr value, ShooType type, int line) {
        return type == Basic.VOID
                ? List.of(new Stmt.Evaluate(value, line), new Stmt.Return(null, line))
                : List.of(new Stmt.Return(value, line));
    }

    TypedExpr builtinValue(Builtin builtin) {
        ShooType.Func type = (ShooType.Func) checker.types.function(builtin.parameters, builtin.result);
        NestedFunction routine = builtinValues.get(builtin);
        if (routine == null) {
            NestedFunction topLevel = checker.program.topLevel();
            routine = checker.program.nest(
                    topLevel, builtin.toString(), topLevel.span(), type.call().owner());
            List<Local> parameters = new ArrayList<>();
            List<Expr> arguments = new ArrayList<>();
            for (ShooType parameter : builtin.parameters) {
                parameters.add(Local.temporary(parameter.ir()));
                arguments.add(new Expr.GetLocal(parameters.get(parameters.size() - 1)));
            }
            Expr call = new Expr.Call(builtin.function, arguments, 0);
            routine.defineAs(type.call(), parameters, new Stmt.Block(returning(call, builtin.result, 0)));
            builtinValues.put(builtin, routine);
        }
        return new TypedExpr(type, routine.closure());
    }

    TypedExpr call(Expression.Call call) {
        int line = call.bracket().line();
        if (call.callee() instanceof Expression.Name name
                && checker.names.find(name.span().text()) == null) {
            Builtin builtin = Builtin.named(name.span().text());
            if (builtin != null) {
                return callBuiltin(call, builtin, line);
            }
        }
        TypedExpr callee = checker.expressions.infer(call.callee(), null);
        if (callee.type() instanceof ShooType.Func func) {
            List<Expr> operands = arguments(call, func.parameters(), func.result());
            operands.add(0, callee.code());
            return new TypedExpr(func.result(), new Expr.Call(func.call(), operands, line));
        }
        for (Expression argument : call.arguments()) {
            checker.expressions.expect(argument, Basic.ERROR);
        }
        return callee.isError()
                ? callee
                : checker.error(call.callee().span(), ShooMessage.NOT_A_FUNCTION, callee.type());
    }

    private TypedExpr callBuiltin(Expression.Call call, Builtin builtin, int line) {
        List<Expr> arguments = arguments(call, builtin);
        // As an operator, it lets the optimiser give a growing string a buffer.
        boolean isJoin = builtin == Builtin.STRING_CONCAT && arguments.size() == 2;
        return new TypedExpr(
                builtin.result,
                isJoin
                        ? Expressions.join(arguments.get(0), arguments.get(1))
                        : new Expr.Call(builtin.function, arguments, line));
    }

    /** Called directly, {@code print} also takes an int, and {@code scan_line} needs no limit. */
    private List<Expr> arguments(Expression.Call call, Builtin builtin) {
        if (builtin == Builtin.SCAN_LINE && call.arguments().isEmpty()) {
            return List.of(Expr.Constant.of(Integer.MAX_VALUE));
        }
        if (builtin == Builtin.PRINT && call.arguments().size() == 1) {
            Expression argument = call.arguments().get(0);
            TypedExpr printed = checker.expressions.infer(argument, Basic.STRING);
            return List.of(
                    printed.type() == Basic.INT
                            ? new Expr.Convert(Basic.STRING.ir(), printed.code())
                            : checker.expressions.fit(printed, Basic.STRING, argument.span()));
        }
        return arguments(call, builtin.parameters, builtin.result);
    }

    private List<Expr> arguments(Expression.Call call, List<ShooType> parameters, ShooType returned) {
        int count = call.arguments().size();
        boolean countFits = count == parameters.size();
        if (!countFits) {
            String given = count + (count == 1 ? " argument" : " arguments");
            checker.report(Diagnostic.error(call.span(), ShooMessage.ARGUMENT_COUNT, given, parameters.size())
                    .withHint(ShooMessage.FUNCTION_TYPE, checker.types.function(parameters, returned)));
        }
        List<Expr> arguments = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            ShooType wanted = countFits ? parameters.get(i) : Basic.ERROR;
            arguments.add(checker.expressions.expect(call.arguments().get(i), wanted));
        }
        return arguments;
    }
}
