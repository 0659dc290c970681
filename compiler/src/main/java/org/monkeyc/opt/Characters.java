package org.monkeyc.opt;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.monkeyc.ir.BinaryOp;
import org.monkeyc.ir.ClassDef;
import org.monkeyc.ir.Expr;
import org.monkeyc.ir.Field;
import org.monkeyc.ir.Function;
import org.monkeyc.ir.FunctionDef;
import org.monkeyc.ir.Intrinsic;
import org.monkeyc.ir.Local;
import org.monkeyc.ir.Primitive;
import org.monkeyc.ir.Program;
import org.monkeyc.ir.Stmt;
import org.monkeyc.ir.Type;
import org.monkeyc.ir.walk.Rewriter;
import org.monkeyc.opt.analysis.CallGraph;

/**
 * Gives Monkey the type for characters that it lacks. A string that never has more than one is held as a number, as
 * {@link Intrinsic#CHARACTER_TO_TEXT} describes. The numbers are in the order of their strings, and 0 is the default of
 * both. Each such value is first rewritten as the text of its number, which the code that can use a number unwraps.
 */
final class Characters extends Rewriter {
    private static final String RUNTIME = "org.monkeyc.runtime.Characters.";
    private static final Primitive INT = Primitive.INT32;

    private final Function slice = Function.foreignStatic(RUNTIME + "slice", INT, Primitive.STRING, INT);
    private final Function codeAt = Function.foreignStatic(RUNTIME + "codeAt", INT, INT, INT);
    private final Function find = Function.foreignStatic(RUNTIME + "find", INT, Primitive.STRING, INT, INT);
    private final Function contains =
            Function.foreignStatic(RUNTIME + "contains", Primitive.BOOL, Primitive.STRING, INT);
    private final Function toText =
            Function.foreignStatic(RUNTIME + "toText", Primitive.STRING, INT).marked(Intrinsic.CHARACTER_TO_TEXT);

    private final ShortStrings analysis;
    private final Map<Local, Local> locals = new HashMap<>();
    private final Map<Field, Field> fields = new HashMap<>();
    private final Map<Function, Function> functions = new HashMap<>();
    private boolean returnsNumber;

    private Characters(ShortStrings analysis) {
        this.analysis = analysis;
    }

    static Program run(CallGraph graph) {
        Program program = SliceHelpers.run(graph);
        // Writing out calls adds no function, so the graph can follow.
        graph.update(program);
        ShortStrings analysis = new ShortStrings(graph);
        if (!analysis.makesCharacters()) {
            return program;
        }
        Characters pass = new Characters(analysis);
        List<ClassDef> classes = new ArrayList<>();
        for (ClassDef owner : program.classes()) {
            List<Field> declared = new ArrayList<>();
            for (Field field : owner.fields()) {
                declared.add(pass.retype(field));
            }
            for (FunctionDef definition : owner.functions()) {
                if (analysis.concerns(definition.function())) {
                    pass.retype(definition);
                }
            }
            classes.add(
                    declared.equals(owner.fields()) ? owner : new ClassDef(owner.type(), declared, owner.functions()));
        }
        return pass.rewriteProgram(program.withClasses(classes))
                .withForeignFunctions(List.of(pass.slice, pass.codeAt, pass.find, pass.contains, pass.toText));
    }

    private Field retype(Field field) {
        if (analysis.isShort(field)) {
            fields.put(field, new Field(field.owner(), field.name(), INT, field.isStatic(), field.span(), null));
        }
        return fields.getOrDefault(field, field);
    }

    private Local retype(Local local) {
        if (local.type() != Primitive.STRING || !analysis.isShort(local)) {
            return local;
        }
        locals.putIfAbsent(local, new Local(local.name(), INT));
        return Objects.requireNonNull(locals.get(local));
    }

    private void retype(FunctionDef definition) {
        Function old = definition.function();
        List<Type> types = new ArrayList<>();
        int first = definition.parameters().size() - old.parameters().size();
        for (Local parameter :
                definition.parameters().subList(first, definition.parameters().size())) {
            types.add(retype(parameter).type());
        }
        Type result = analysis.isShort(old) ? INT : old.result();
        if (!result.equals(old.result()) || !types.equals(old.parameters())) {
            // The new types may be those of an overload, in this class or another.
            String name = old.name() + "#characters" + functions.size();
            functions.put(old, new Function(old.kind(), old.owner(), name, types, result, old.span(), null));
        }
    }

    @Override
    public FunctionDef rewrite(FunctionDef original) {
        returnsNumber = analysis.isShort(original.function());
        FunctionDef definition = analysis.concerns(original.function()) ? super.rewrite(original) : original;
        Function function = functions.get(original.function());
        if (function == null) {
            return definition;
        }
        List<Local> parameters = new ArrayList<>();
        for (Local parameter : definition.parameters()) {
            parameters.add(retype(parameter));
        }
        return new FunctionDef(function, parameters, definition.body());
    }

    @Override
    public Expr rewrite(Expr original) {
        Expr expr = rewriteChildren(original);
        if (original instanceof Expr.Slice cut && CharacterSlices.isOne(cut) && expr instanceof Expr.Slice one) {
            return textOf(new Expr.Call(slice, List.of(one.sequence(), one.start()), 0));
        }
        if (expr instanceof Expr.GetLocal get && expr.type() == Primitive.STRING && analysis.isShort(get.local())) {
            return textOf(new Expr.GetLocal(retype(get.local())));
        }
        if (expr instanceof Expr.GetField get && fields.containsKey(get.field())) {
            Field field = Objects.requireNonNull(fields.get(get.field()));
            return textOf(new Expr.GetField(get.object(), field, get.line()));
        }
        if (expr instanceof Expr.GetGlobal get && fields.containsKey(get.field())) {
            Field field = Objects.requireNonNull(fields.get(get.field()));
            return textOf(new Expr.GetGlobal(field));
        }
        if (expr instanceof Expr.Call call && functions.containsKey(call.function())) {
            Function callee = Objects.requireNonNull(functions.get(call.function()));
            return as(expr.type(), new Expr.Call(callee, fit(call.arguments(), callee), call.line()));
        }
        if (expr instanceof Expr.CallSuper call && functions.containsKey(call.function())) {
            Function callee = Objects.requireNonNull(functions.get(call.function()));
            return as(expr.type(), new Expr.CallSuper(callee, fit(call.arguments(), callee), call.line()));
        }
        return useNumbers(expr);
    }

    private Expr useNumbers(Expr expr) {
        if (expr instanceof Expr.Binary test && isCharacter(test.left()) && isCharacter(test.right())) {
            return Expr.Binary.of(test.op(), numberOf(test.left()), numberOf(test.right()), test.line());
        }
        if (expr instanceof Expr.Length length && isCharacter(length.sequence())) {
            Expr number = numberOf(length.sequence());
            return new Expr.Convert(INT, Expr.Binary.of(BinaryOp.NOT_EQUAL, number, Expr.Constant.of(0), 0));
        }
        if (expr instanceof Expr.GetElement get && isCharacter(get.sequence())) {
            return new Expr.Call(codeAt, List.of(numberOf(get.sequence()), get.index()), get.line());
        }
        if (expr instanceof Expr.Call call) {
            Intrinsic meaning = call.function().intrinsic();
            if ((meaning == Intrinsic.FIND_TEXT || meaning == Intrinsic.CONTAINS_TEXT)
                    && isCharacter(call.arguments().get(1))) {
                Function search = meaning == Intrinsic.FIND_TEXT ? find : contains;
                return new Expr.Call(search, fit(call.arguments(), search), call.line());
            }
        }
        return expr;
    }

    @Override
    public Stmt rewrite(Stmt original) {
        Stmt statement = rewriteChildren(original);
        if (statement instanceof Stmt.Declare declare && analysis.isShort(declare.local())) {
            return new Stmt.Declare(retype(declare.local()), as(INT, declare.value()), declare.line());
        }
        if (statement instanceof Stmt.SetLocal set && analysis.isShort(set.local())) {
            return new Stmt.SetLocal(retype(set.local()), as(INT, set.value()), set.line());
        }
        if (statement instanceof Stmt.SetField set && fields.containsKey(set.field())) {
            Field field = Objects.requireNonNull(fields.get(set.field()));
            return new Stmt.SetField(set.object(), field, as(INT, set.value()), set.line());
        }
        if (statement instanceof Stmt.SetGlobal set && fields.containsKey(set.field())) {
            Field field = Objects.requireNonNull(fields.get(set.field()));
            return new Stmt.SetGlobal(field, as(INT, set.value()), set.line());
        }
        if (statement instanceof Stmt.Return exit && returnsNumber && exit.value() != null) {
            return new Stmt.Return(as(INT, exit.value()), exit.line());
        }
        if (statement instanceof Stmt.Switch choice && isCharacter(choice.subject())) {
            return new Stmt.Switch(
                    numberOf(choice.subject()), byNumber(choice.cases()), choice.otherwise(), choice.line());
        }
        return statement;
    }

    /** A longer key never matches. */
    private List<Stmt.Case> byNumber(List<Stmt.Case> cases) {
        List<Stmt.Case> possible = new ArrayList<>();
        for (Stmt.Case branch : cases) {
            List<Expr.Constant> keys = new ArrayList<>();
            for (Expr.Constant key : branch.keys()) {
                if (isCharacter(key)) {
                    keys.add((Expr.Constant) numberOf(key));
                }
            }
            if (!keys.isEmpty()) {
                possible.add(new Stmt.Case(keys, branch.body()));
            }
        }
        return possible;
    }

    private List<Expr> fit(List<Expr> arguments, Function callee) {
        List<Expr> fitted = new ArrayList<>(arguments);
        int first = arguments.size() - callee.parameters().size();
        for (int i = first; i < arguments.size(); i++) {
            fitted.set(i, as(callee.parameters().get(i - first), arguments.get(i)));
        }
        return fitted;
    }

    /** Converts between a character's two forms, where the value has the one and the type is the other. */
    private Expr as(Type type, Expr value) {
        if (type == INT && value.type() == Primitive.STRING) {
            return numberOf(value);
        }
        return type == Primitive.STRING && value.type() == INT ? textOf(value) : value;
    }

    private Expr textOf(Expr number) {
        return new Expr.Call(toText, List.of(number), 0);
    }

    private boolean isCharacter(Expr text) {
        return (text instanceof Expr.Call call && call.function() == toText)
                || text instanceof Expr.CodeToString
                || ShortStrings.isShortConstant(text)
                || (text instanceof Expr.Sequence sequence && isCharacter(sequence.result()))
                || (text instanceof Expr.Conditional choice
                        && isCharacter(choice.then())
                        && isCharacter(choice.otherwise()));
    }

    private static Expr numberOf(Expr character) {
        if (character instanceof Expr.CodeToString made) {
            Expr code = Expr.Binary.of(BinaryOp.BIT_AND, made.code(), Expr.Constant.of(Character.MAX_VALUE), 0);
            return Expr.Binary.of(BinaryOp.ADD, code, Expr.Constant.of(1), 0);
        }
        if (character instanceof Expr.Constant constant && constant.value() instanceof String text) {
            return Expr.Constant.of(text.isEmpty() ? 0 : text.charAt(0) + 1);
        }
        if (character instanceof Expr.Sequence sequence) {
            return new Expr.Sequence(sequence.steps(), numberOf(sequence.result()));
        }
        if (character instanceof Expr.Conditional choice) {
            return new Expr.Conditional(INT, choice.condition(), numberOf(choice.then()), numberOf(choice.otherwise()));
        }
        return ((Expr.Call) character).arguments().get(0);
    }
}
