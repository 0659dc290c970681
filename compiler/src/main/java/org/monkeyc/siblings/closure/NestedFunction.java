package org.monkeyc.siblings.closure;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.monkeyc.ir.ClassType;
import org.monkeyc.ir.Expr;
import org.monkeyc.ir.Function;
import org.monkeyc.ir.FunctionDef;
import org.monkeyc.ir.Local;
import org.monkeyc.ir.Primitive;
import org.monkeyc.ir.Stmt;
import org.monkeyc.ir.Type;
import org.monkeyc.source.Span;

/**
 * A function of the source, whose code may use the locals of those around it. Known callers reach it through static
 * functions, of which it may have several versions; others through the methods of its closure. The parameter lists
 * here leave out the closure itself, which is {@link #self}.
 */
public final class NestedFunction {
    private final NestedProgram program;
    private final @Nullable NestedFunction parent;
    private final String name;
    private final Span span;
    private final ClassType base;
    private final ClassType type;
    private final Local self;
    private final List<FunctionDef> functions = new ArrayList<>();
    private final List<FunctionDef> methods = new ArrayList<>();
    private @Nullable Function forwarded;

    NestedFunction(NestedProgram program, @Nullable NestedFunction parent, String name, Span span, ClassType base) {
        this.program = program;
        this.parent = parent;
        this.name = name;
        this.span = span;
        this.base = base;
        this.type = program.newClass(ClassType.Kind.CLASS, name + "_closure", base);
        this.self = Local.temporary(base);
    }

    /** The routine around this one, which must not be the top level itself. */
    public NestedFunction parent() {
        return Objects.requireNonNull(parent);
    }

    public Span span() {
        return span;
    }

    /** Inside the routine, the closure that is running. */
    public Local self() {
        return self;
    }

    /** Makes a closure, in the code of the parent. */
    public Expr closure() {
        return new Expr.Cast(base, new Expr.New(program.constructor(type), List.of(), 0));
    }

    /** Declares a version of the routine. A call of it has one of the routine's closures as an extra first argument. */
    public Function declare(List<Type> parameters, Type result) {
        List<Type> all = new ArrayList<>(List.of(ClassType.OBJECT));
        all.addAll(parameters);
        Function function = new Function(Function.Kind.STATIC, program.module(), name, all, result, span, null);
        program.register(function, this);
        return function;
    }

    public void define(Function declared, List<Local> parameters, Stmt.Block body) {
        functions.add(new FunctionDef(declared, parameters, body));
    }

    /** Overrides a method of the closure's base class. */
    public void implement(Function overridden, List<Local> parameters, Stmt.Block body) {
        methods.add(new FunctionDef(overridden, parameters, body));
    }

    /**
     * Defines the only version, and overrides the method to call it. Where a closure is known to be this routine's, a
     * call of that method becomes direct.
     */
    public void defineAs(Function method, List<Local> parameters, Stmt.Block body) {
        Function function = declare(method.parameters(), method.result());
        define(function, parameters, body);
        List<Local> received = new ArrayList<>();
        List<Expr> passed = new ArrayList<>(List.of(new Expr.GetLocal(self)));
        for (Type parameter : method.parameters()) {
            Local local = Local.temporary(parameter);
            received.add(local);
            passed.add(new Expr.GetLocal(local));
        }
        Expr call = new Expr.Call(function, passed, 0);
        Stmt forward = method.result() == Primitive.VOID ? new Stmt.Evaluate(call, 0) : new Stmt.Return(call, 0);
        implement(method, received, Stmt.Block.of(forward));
        forwarded = method;
    }

    /** The version that the method does nothing but call, if there is one. */
    @Nullable
    Function behind(Function method) {
        return method == forwarded ? functions.get(0).function() : null;
    }

    ClassType type() {
        return type;
    }

    List<FunctionDef> functions() {
        return functions;
    }

    /** Each has the method that it overrides as its function. */
    List<FunctionDef> methods() {
        return methods;
    }
}
