package org.monkeyc.monkey.check.reflection;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.monkeyc.ir.ArrayType;
import org.monkeyc.ir.ClassType;
import org.monkeyc.ir.Expr;
import org.monkeyc.ir.Local;
import org.monkeyc.ir.Primitive;
import org.monkeyc.ir.Stmt;
import org.monkeyc.ir.Type;
import org.monkeyc.monkey.check.resolve.Environment;
import org.monkeyc.monkey.check.resolve.Signatures;
import org.monkeyc.monkey.check.symbols.ClassSymbol;
import org.monkeyc.monkey.check.symbols.Declaration;
import org.monkeyc.monkey.check.symbols.ModuleSymbol;
import org.monkeyc.monkey.check.symbols.Routine;
import org.monkeyc.monkey.check.symbols.Types;
import org.monkeyc.monkey.check.symbols.Variable;
import org.monkeyc.monkey.tree.DeclTree;

/** Writes {@code Describe}, which tells the module {@code reflection} of each class and member, and {@code ClassOf}. */
public final class ReflectionTables {
    private static final int NONE = ReflectionOperations.NONE;

    // The values of the module's ATTRIBUTE_ constants.
    private static final int EXTERN = 1;
    private static final int PRIVATE = 2;
    private static final int ABSTRACT = 4;
    private static final int FINAL = 8;
    private static final int INTERFACE = 16;

    private final Reflection reflection;
    private final Environment environment;
    private final Signatures signatures;
    private final ReflectionOperations operations;
    private final List<Stmt> description = new ArrayList<>();

    private ReflectionTables(Reflection reflection, ReflectionOperations operations) {
        this.reflection = reflection;
        this.operations = operations;
        this.environment = reflection.lowering().environment();
        this.signatures = reflection.lowering().signatures();
    }

    /** Writes all the code behind the module, once everything has been reached. */
    public static void generate(Reflection reflection) {
        ReflectionOperations operations = new ReflectionOperations(reflection);
        new ReflectionTables(reflection, operations).generate();
        operations.generate();
    }

    private void generate() {
        for (ClassSymbol reflected : reflection.classes().keySet()) {
            describeClass(reflected);
        }
        for (ClassSymbol reflected : reflection.classes().keySet()) {
            if (reflection.isArrayBox(reflected)) {
                Type element = reflected.arguments().get(0);
                call("AddArray", number(reflected), typeNumber(element), operations.forArray(new ArrayType(element)));
            }
        }
        for (Declaration member : reflection.declarations()) {
            if (member instanceof Routine routine) {
                describeRoutine(routine);
            } else {
                describeVariable((Variable) member);
            }
        }
        define("Describe", List.of(), description);
        Local instance = new Local("instance", ClassType.OBJECT);
        ClassSymbol root = environment.classes().require(ClassType.OBJECT);
        define("ClassOf", List.of(instance), classify(root, new Expr.GetLocal(instance)));
    }

    private void define(String hook, List<Local> parameters, List<Stmt> body) {
        reflection.define(reflection.hook(hook), parameters, new Stmt.Block(body));
    }

    /** Descends to the nearest reflected class of an object that is known to be a {@code known}. */
    private List<Stmt> classify(ClassSymbol known, Expr instance) {
        List<Stmt> tests = new ArrayList<>();
        for (ClassSymbol subclass : environment.workList().subtypes().directlyBelow(known)) {
            if (!subclass.isInterface() && reflection.classes().containsKey(subclass)) {
                Stmt.Block below = new Stmt.Block(classify(subclass, instance));
                tests.add(new Stmt.If(new Expr.InstanceOf(instance, subclass.type()), below, Stmt.Block.EMPTY, 0));
            }
        }
        tests.add(new Stmt.Return(Expr.Constant.of(number(known)), 0));
        return tests;
    }

    private void describeClass(ClassSymbol reflected) {
        List<Expr> interfaces = new ArrayList<>();
        for (ClassSymbol named : reflected.interfaces()) {
            if (number(named) != NONE) {
                interfaces.add(Expr.Constant.of(number(named)));
            }
        }
        int attributes = attributesOf(reflected.template().tree()) | (reflected.isInterface() ? INTERFACE : 0);
        if (operations.isAbstract(reflected)) {
            attributes |= ABSTRACT;
        }
        int base = reflected.base() == null ? NONE : number(reflected.base());
        call(
                "AddClass",
                fullName(reflected.type()),
                attributes,
                base,
                numbers(interfaces),
                operations.forNew(reflected));
    }

    private void describeVariable(Variable variable) {
        String hook = variable.isReadOnly() ? "AddConst" : variable.isGlobal() ? "AddGlobal" : "AddField";
        call(
                hook,
                ownerNumber(variable),
                nameOf(variable),
                attributesOf(variable.tree()),
                typeNumber(signatures.typeOf(variable)),
                operations.forVariable(variable));
    }

    private void describeRoutine(Routine routine) {
        List<Expr> parameters = new ArrayList<>();
        for (Type type : signatures.of(routine).types()) {
            parameters.add(Expr.Constant.of(typeNumber(type)));
        }
        call(
                routine.isConstructor() ? "AddConstructor" : routine.isMethod() ? "AddMethod" : "AddFunction",
                ownerNumber(routine),
                routine.isConstructor() ? "new" : nameOf(routine),
                attributesOf(routine.tree()),
                typeNumber(signatures.of(routine).result()),
                numbers(parameters),
                operations.forRoutine(routine));
    }

    private static Expr numbers(List<Expr> elements) {
        return new Expr.ArrayOf(new ArrayType(Primitive.INT32), elements);
    }

    /** Each argument is an Integer, a String or an expression. */
    private void call(String hook, Object... arguments) {
        List<Expr> values = new ArrayList<>();
        for (Object argument : arguments) {
            values.add(
                    argument instanceof Expr expr
                            ? expr
                            : new Expr.Constant(
                                    argument instanceof String ? Primitive.STRING : Primitive.INT32, argument));
        }
        description.add(new Stmt.Evaluate(new Expr.Call(reflection.hook(hook), values, 0), 0));
    }

    private static int attributesOf(DeclTree tree) {
        DeclTree.Modifiers modifiers = tree.modifiers();
        return (modifiers.isExtern() ? EXTERN : 0)
                | (modifiers.access() == DeclTree.Access.PRIVATE ? PRIVATE : 0)
                | (modifiers.isAbstract() ? ABSTRACT : 0)
                | (modifiers.isFinal() ? FINAL : 0);
    }

    private int number(ClassSymbol reflected) {
        return reflection.classes().getOrDefault(reflected, NONE);
    }

    private int typeNumber(Type type) {
        return type == Primitive.VOID ? NONE : number(reflection.boxOf(type));
    }

    private int ownerNumber(Declaration member) {
        return member.scope() instanceof ClassSymbol owner ? number(owner) : NONE;
    }

    private static String nameOf(Declaration member) {
        return member.scope() instanceof ModuleSymbol module ? module.shownPath() + "." + member.name() : member.name();
    }

    private String fullName(Type type) {
        if (type instanceof ArrayType array) {
            return fullName(array.element()) + "[]";
        }
        if (type instanceof Primitive) {
            return Types.describe(type);
        }
        ClassSymbol named = Objects.requireNonNull(environment.classes().of(type));
        List<String> arguments = new ArrayList<>();
        for (Type argument : named.arguments()) {
            arguments.add(fullName(argument));
        }
        String name = named.module().shownPath() + "." + named.template().name();
        return arguments.isEmpty() ? name : name + "<" + String.join(",", arguments) + ">";
    }
}
