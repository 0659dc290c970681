package org.monkeyc.siblings.closure;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.monkeyc.ir.ClassDef;
import org.monkeyc.ir.ClassType;
import org.monkeyc.ir.Function;
import org.monkeyc.ir.FunctionDef;
import org.monkeyc.ir.Primitive;
import org.monkeyc.ir.Program;
import org.monkeyc.ir.Stmt;
import org.monkeyc.ir.Type;

/** Turns each routine into static functions, and into a class if it has closures or anything to capture. */
public final class ClosureConversion {
    final NestedProgram program;
    final LocalUsage usage;
    final Captures captures;
    final VariableLayout layout;

    private final Map<Function, Function> converted = new HashMap<>();
    private final Set<NestedFunction> withClass = new HashSet<>();
    private final ForeignSymbols foreigns = new ForeignSymbols();

    private ClosureConversion(NestedProgram program, CaptureMode capture) {
        this.program = program;
        this.usage = LocalUsage.of(program);
        this.captures = Captures.of(program, usage);
        this.layout = new VariableLayout(program, usage, captures, capture);
    }

    public static Program run(NestedProgram program, CaptureMode capture) {
        return new ClosureConversion(program, capture).convert();
    }

    private Program convert() {
        List<FunctionDef> functions = new ArrayList<>();
        for (NestedFunction routine : program.routines()) {
            for (FunctionDef nested : routine.functions()) {
                functions.add(BodyConversion.run(this, routine, nested, converted(nested.function())));
            }
        }
        for (NestedFunction routine : program.routines()) {
            if (withClass.contains(routine) || !captures.isClosed(routine)) {
                defineClass(routine);
            }
        }
        ClassType module = program.module();
        Function main = functions.get(0).function();
        Function initialiser =
                new Function(Function.Kind.STATIC, module, "start", List.of(), Primitive.VOID, module.span(), null);
        functions.add(new FunctionDef(initialiser, List.of(), Stmt.Block.EMPTY));

        List<ClassDef> classes = new ArrayList<>(List.of(new ClassDef(module, layout.globals(), functions)));
        classes.addAll(program.classes());
        return new Program(classes, foreigns.of(classes), initialiser, main, Program.Symbols.NONE);
    }

    /** A routine's function, now taking its own class of closure, or none if the routine is closed. */
    Function converted(Function nested) {
        Function function = converted.get(nested);
        if (function == null) {
            NestedFunction routine = Objects.requireNonNull(program.ownerOf(nested));
            List<Type> parameters = new ArrayList<>(nested.parameters());
            parameters.remove(0);
            if (!captures.isClosed(routine)) {
                parameters.add(0, routine.type());
            }
            function = new Function(
                    nested.kind(), nested.owner(), nested.name(), parameters, nested.result(), nested.span(), null);
            converted.put(nested, function);
        }
        return function;
    }

    void needClass(NestedFunction routine) {
        withClass.add(routine);
    }

    private void defineClass(NestedFunction routine) {
        List<FunctionDef> methods = new ArrayList<>();
        for (FunctionDef nested : routine.methods()) {
            Function overridden = nested.function();
            foreigns.add(overridden);
            Function method = new Function(
                    Function.Kind.METHOD,
                    routine.type(),
                    overridden.name(),
                    overridden.parameters(),
                    overridden.result(),
                    routine.span(),
                    null);
            methods.add(BodyConversion.run(this, routine, nested, method));
        }
        program.define(
                new ClassDef(routine.type(), List.copyOf(layout.heldBy(routine).values()), methods));
    }
}
