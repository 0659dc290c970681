package org.monkeyc.monkey.check;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.monkeyc.ir.ArrayType;
import org.monkeyc.ir.BinaryOp;
import org.monkeyc.ir.ClassType;
import org.monkeyc.ir.Expr;
import org.monkeyc.ir.Function;
import org.monkeyc.ir.FunctionDef;
import org.monkeyc.ir.Local;
import org.monkeyc.ir.Primitive;
import org.monkeyc.ir.Stmt;
import org.monkeyc.ir.Type;

/**
 * Writes {@code Perform( operation,instance,value,arguments )}, which reads, writes, calls and creates by number, with
 * ordinary direct code. Values go in and out in their boxes.
 */
final class ReflectionOperations {
    /** Operations are dispatched in two steps, so that each function stays small enough for the JIT compiler. */
    private static final int GROUP_SIZE = 32;

    private static final ArrayType OBJECTS = new ArrayType(ClassType.OBJECT);
    private static final Stmt RETURN_NULL = new Stmt.Return(Expr.zero(ClassType.OBJECT), 0);

    /** The parameters and the cases of one function. */
    private record Group(List<Local> parameters, List<Stmt.Case> cases) {
        Group() {
            this(
                    List.of(
                            new Local("operation", Primitive.INT32),
                            new Local("instance", ClassType.OBJECT),
                            new Local("value", ClassType.OBJECT),
                            new Local("arguments", OBJECTS)),
                    new ArrayList<>());
        }
    }

    private final Reflection reflection;
    private final List<Group> groups = new ArrayList<>(List.of(new Group()));
    private int count;

    ReflectionOperations(Reflection reflection) {
        this.reflection = reflection;
    }

    static boolean isAbstract(ClassSymbol reflected) {
        return reflected.type.kind() != ClassType.Kind.CLASS || Overrides.unimplemented(reflected) != null;
    }

    /** A bare {@code New}. */
    int forNew(ClassSymbol reflected) {
        Routine constructor = reflected.isInterface() ? null : Constructors.withoutArguments(reflected);
        if (constructor == null || !constructor.isReached || isAbstract(reflected)) {
            return ReflectionTables.NONE;
        }
        List<Expr> defaults = new ArrayList<>();
        for (int i = 0; i < constructor.tree.parameters().size(); i++) {
            if (!constructor.defaultArgument(i).standsAlone()) {
                return ReflectionTables.NONE;
            }
            defaults.add(constructor.defaultArgument(i).argument(List.of(), 0));
        }
        return giving(Constructors.creation(constructor, defaults, 0));
    }

    /** The operation that reads; unless it is a Const, the next one writes. */
    int forVariable(Variable variable) {
        if (variable.isReadOnly()) {
            return giving(variable.isConst() ? variable.settledValue() : read(variable));
        }
        int first = giving(read(variable));
        doing(Assignments.store(read(variable), unbox(parameter(2), variable.type()), 0));
        return first;
    }

    private Expr read(Variable variable) {
        return variable.isGlobal()
                ? new Expr.GetGlobal(variable.field())
                : new Expr.GetField(unbox(parameter(1), variable.scope.holder()), variable.field(), 0);
    }

    int forRoutine(Routine routine) {
        if (routine.isConstructor() && isAbstract(routine.owner())) {
            return ReflectionTables.NONE;
        }
        List<Expr> values = new ArrayList<>();
        if (routine.isMethod()) {
            values.add(unbox(parameter(1), routine.scope.holder()));
        }
        List<Type> types = routine.signature().types();
        for (int i = 0; i < types.size(); i++) {
            values.add(unbox(new Expr.GetElement(parameter(3), Expr.Constant.of(i), 0), types.get(i)));
        }
        Expr call = routine.isConstructor()
                ? Constructors.creation(routine, values, 0)
                : new Expr.Call(routine.function(), values, 0);
        return call.type() == Primitive.VOID ? doing(new Stmt.Evaluate(call, 0)) : giving(call);
    }

    /** Four operations in a row: length, read, write and create. An index or a size is the first argument. */
    int forArray(ArrayType type) {
        int first = giving(new Expr.Length(unbox(parameter(1), type)));
        giving(element(type));
        doing(Assignments.store(element(type), unbox(parameter(2), type.element()), 0));
        giving(new Expr.NewArray(type, firstArgument(), 0));
        return first;
    }

    private Expr element(ArrayType type) {
        return new Expr.GetElement(unbox(parameter(1), type), firstArgument(), 0);
    }

    private Expr firstArgument() {
        return unbox(new Expr.GetElement(parameter(3), Expr.Constant.of(0), 0), Primitive.INT32);
    }

    /** A parameter of the function that the next operation goes into. */
    private Expr parameter(int index) {
        return new Expr.GetLocal(groups.get(groups.size() - 1).parameters().get(index));
    }

    private int giving(Expr value) {
        return add(Stmt.Block.of(new Stmt.Return(box(value), 0)));
    }

    private int doing(Stmt effect) {
        return add(Stmt.Block.of(effect, RETURN_NULL));
    }

    private int add(Stmt.Block body) {
        groups.get(groups.size() - 1).cases().add(new Stmt.Case(List.of(Expr.Constant.of(count)), body));
        if (++count % GROUP_SIZE == 0) {
            groups.add(new Group());
        }
        return count - 1;
    }

    private Expr box(Expr value) {
        if (value.type() instanceof ClassType) {
            return value;
        }
        for (Routine constructor : Constructors.of(reflection.boxOf(value.type()))) {
            if (constructor.signature().types().equals(List.of(value.type()))) {
                return Constructors.creation(constructor, List.of(value), 0);
            }
        }
        throw new IllegalStateException("no box holds " + value.type());
    }

    /** An object of another class counts as Null, and stops the program where a box is needed. */
    private Expr unbox(Expr object, Type type) {
        ClassSymbol box = reflection.boxOf(type);
        Expr cast = box.type == ClassType.OBJECT ? object : new Expr.TryCast(box.type, object);
        if (type instanceof ClassType) {
            return cast;
        }
        Variable value = (Variable) Objects.requireNonNull(box.members().get("value"));
        List<Expr> arguments = List.of(cast, Expr.Constant.of(Types.describe(type)));
        Expr required = new Expr.Call(reflection.hook("RequireBox").function(), arguments, 0);
        return new Expr.GetField(new Expr.Cast(box.type, required), value.field(), 0);
    }

    void generate() {
        Function perform = reflection.hook("Perform").function();
        Group entry = new Group();
        List<Expr> passedOn = new ArrayList<>();
        for (Local parameter : entry.parameters()) {
            passedOn.add(new Expr.GetLocal(parameter));
        }
        for (Group group : groups) {
            int index = entry.cases().size();
            Function part = new Function(
                    Function.Kind.STATIC,
                    perform.owner(),
                    "Perform#" + index,
                    perform.parameters(),
                    perform.result(),
                    perform.span(),
                    null);
            define(part, group, new Expr.GetLocal(group.parameters().get(0)));
            Stmt.Block delegate = Stmt.Block.of(new Stmt.Return(new Expr.Call(part, passedOn, 0), 0));
            entry.cases().add(new Stmt.Case(List.of(Expr.Constant.of(index)), delegate));
        }
        define(perform, entry, Expr.Binary.of(BinaryOp.DIVIDE, passedOn.get(0), Expr.Constant.of(GROUP_SIZE), 0));
    }

    private void define(Function function, Group group, Expr selector) {
        Stmt.Block body = Stmt.Block.of(new Stmt.Switch(selector, group.cases(), Stmt.Block.EMPTY, 0), RETURN_NULL);
        reflection.module.code.add(new FunctionDef(function, group.parameters(), body));
    }
}
