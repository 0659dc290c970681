package org.monkeyc.jvm.fit;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.monkeyc.ir.ClassDef;
import org.monkeyc.ir.Expr;
import org.monkeyc.ir.Field;
import org.monkeyc.ir.Function;
import org.monkeyc.ir.FunctionDef;
import org.monkeyc.ir.Local;
import org.monkeyc.ir.Primitive;
import org.monkeyc.ir.Program;
import org.monkeyc.ir.Stmt;
import org.monkeyc.ir.Type;
import org.monkeyc.ir.walk.Rewriter;

/** Gives each function that has more parameters than the JVM allows a single one, an object that holds them all. */
final class WideCalls extends Rewriter {
    /** Functions of the same parameter types share a holder, so that they still override each other. */
    private final Map<List<Type>, Pack> packs = new HashMap<>();

    private final Map<Function, Function> replacements = new HashMap<>();
    private final List<ClassDef> holders = new ArrayList<>();

    private record Pack(CarrierClass holder, List<Field> fields) {}

    private WideCalls() {}

    static Program apply(Program program) {
        WideCalls pass = new WideCalls();
        for (ClassDef owner : program.classes()) {
            for (FunctionDef function : owner.functions()) {
                if (isWide(function.function())) {
                    pass.replace(function.function());
                }
            }
        }
        if (pass.replacements.isEmpty()) {
            return program;
        }
        List<ClassDef> classes = new ArrayList<>(pass.rewriteProgram(program).classes());
        classes.addAll(pass.holders);
        return program.withClasses(classes);
    }

    @Override
    public FunctionDef rewrite(FunctionDef original) {
        FunctionDef definition = super.rewrite(original);
        Function replacement = replacements.get(definition.function());
        if (replacement == null) {
            return definition;
        }
        Pack pack = packOf(definition.function());
        int receivers = definition.parameters().size() - pack.fields().size();
        Local holder = Local.temporary(pack.holder().type());
        List<Local> parameters = new ArrayList<>(definition.parameters().subList(0, receivers));
        parameters.add(holder);
        Stmt.Block body = definition.body();
        if (body == null) {
            return new FunctionDef(replacement, parameters, null);
        }
        List<Stmt> statements = new ArrayList<>();
        for (int i = 0; i < pack.fields().size(); i++) {
            Expr value =
                    new Expr.GetField(new Expr.GetLocal(holder), pack.fields().get(i), 0);
            statements.add(new Stmt.Declare(definition.parameters().get(receivers + i), value, 0));
        }
        statements.addAll(body.statements());
        return new FunctionDef(replacement, parameters, new Stmt.Block(statements));
    }

    @Override
    public Stmt rewrite(Stmt original) {
        Stmt statement = rewriteChildren(original);
        if (statement instanceof Stmt.Construct call && replacements.containsKey(call.constructor())) {
            Function callee = call.constructor();
            return new Stmt.Construct(replacementOf(callee), pack(callee, call.arguments()), call.line());
        }
        return statement;
    }

    @Override
    public Expr rewrite(Expr original) {
        Expr expr = rewriteChildren(original);
        if (expr instanceof Expr.Call call && replacements.containsKey(call.function())) {
            return new Expr.Call(replacementOf(call.function()), pack(call.function(), call.arguments()), call.line());
        }
        if (expr instanceof Expr.CallSuper call && replacements.containsKey(call.function())) {
            Function callee = call.function();
            return new Expr.CallSuper(replacementOf(callee), pack(callee, call.arguments()), call.line());
        }
        if (expr instanceof Expr.New call && replacements.containsKey(call.constructor())) {
            Function callee = call.constructor();
            return new Expr.New(replacementOf(callee), pack(callee, call.arguments()), call.line());
        }
        return expr;
    }

    private static boolean isWide(Function function) {
        int slots = 0;
        for (Type type : function.parameters()) {
            slots += type == Primitive.INT64 || type == Primitive.FLOAT64 ? 2 : 1;
        }
        return slots > Limits.PARAMETER_SLOTS;
    }

    private void replace(Function wide) {
        List<Type> parameters = List.of(packOf(wide).holder().type());
        replacements.put(
                wide,
                new Function(wide.kind(), wide.owner(), wide.name(), parameters, wide.result(), wide.span(), null));
    }

    private Function replacementOf(Function wide) {
        return Objects.requireNonNull(replacements.get(wide));
    }

    private Pack packOf(Function wide) {
        Pack pack = packs.get(wide.parameters());
        if (pack == null) {
            pack = new Pack(
                    new CarrierClass(wide, "arguments", wide.parameters().size()), new ArrayList<>());
            for (Type type : wide.parameters()) {
                pack.fields()
                        .add(pack.holder().addField("argument" + pack.fields().size(), type));
            }
            packs.put(wide.parameters(), pack);
            holders.addAll(pack.holder().classes());
        }
        return pack;
    }

    private List<Expr> pack(Function wide, List<Expr> arguments) {
        Pack pack = packOf(wide);
        int receivers = arguments.size() - pack.fields().size();
        Expr.GetLocal holder = new Expr.GetLocal(Local.temporary(pack.holder().type()));
        List<Stmt> steps = new ArrayList<>();
        steps.add(new Stmt.Declare(holder.local(), pack.holder().create(), 0));
        for (int i = 0; i < pack.fields().size(); i++) {
            steps.add(new Stmt.SetField(holder, pack.fields().get(i), arguments.get(receivers + i), 0));
        }
        List<Expr> packed = new ArrayList<>(arguments.subList(0, receivers));
        packed.add(new Expr.Sequence(steps, holder));
        return packed;
    }
}
