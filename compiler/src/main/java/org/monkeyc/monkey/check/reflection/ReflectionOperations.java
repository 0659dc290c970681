package org.monkeyc.monkey.check.reflection;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.monkeyc.ir.ArrayType;
import org.monkeyc.ir.BinaryOp;
import org.monkeyc.ir.ClassType;
import org.monkeyc.ir.Expr;
import org.monkeyc.ir.Function;
import org.monkeyc.ir.Local;
import org.monkeyc.ir.Primitive;
import org.monkeyc.ir.Stmt;
import org.monkeyc.ir.Type;
import org.monkeyc.monkey.check.code.Code;
import org.monkeyc.monkey.check.expression.InitialValues;
import org.monkeyc.monkey.check.expression.Lowering;
import org.monkeyc.monkey.check.expression.Values;
import org.monkeyc.monkey.check.resolve.Signatures;
import org.monkeyc.monkey.check.symbols.ClassSymbol;
import org.monkeyc.monkey.check.symbols.DefaultArgument;
import org.monkeyc.monkey.check.symbols.Members;
import org.monkeyc.monkey.check.symbols.Routine;
import org.monkeyc.monkey.check.symbols.Types;
import org.monkeyc.monkey.check.symbols.Variable;

/**
 * Writes {@code Perform( operation,instance,value,arguments )}, which reads, writes, calls and creates by number, with
 * ordinary direct code. Values go in and out in their boxes.
 */
final class ReflectionOperations {
    /** Stands for no operation, and for no class. */
    static final int NONE = -1;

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
    private final Lowering lowering;
    private final Members members;
    private final Signatures signatures;
    private final Code code;
    private final List<Group> groups = new ArrayList<>(List.of(new Group()));
    private int count;

    ReflectionOperations(Reflection reflection) {
        this.reflection = reflection;
        this.lowering = reflection.lowering();
        this.members = lowering.environment().members();
        this.signatures = lowering.signatures();
        this.code = lowering.code();
    }

    boolean isAbstract(ClassSymbol reflected) {
        return reflected.type().kind() != ClassType.Kind.CLASS
                || lowering.overrides().unimplemented(reflected) != null;
    }

    /** A bare {@code New}. */
    int forNew(ClassSymbol reflected) {
        Routine constructor = reflected.isInterface() ? null : members.plainConstructor(reflected);
        if (constructor == null || !lowering.environment().workList().isReached(constructor) || isAbstract(reflected)) {
            return NONE;
        }
        List<Expr> defaults = new ArrayList<>();
        for (int i = 0; i < constructor.tree().parameters().size(); i++) {
            Expr given = InitialValues.defaultForAnyCaller(lowering, new DefaultArgument(constructor, i));
            if (given == null) {
                return NONE;
            }
            defaults.add(given);
        }
        return giving(lowering.construction().create(constructor, defaults, 0));
    }

    /** The operation that reads; unless it is a Const, the next one writes. */
    int forVariable(Variable variable) {
        if (variable.isReadOnly()) {
            return giving(variable.isConst() ? InitialValues.settled(lowering, variable) : read(variable));
        }
        int first = giving(read(variable));
        doing(Values.store(read(variable), unbox(parameter(2), signatures.typeOf(variable)), 0));
        return first;
    }

    private Expr read(Variable variable) {
        return variable.isGlobal()
                ? new Expr.GetGlobal(code.fieldOf(variable))
                : new Expr.GetField(unbox(parameter(1), code.holderOf(variable.scope())), code.fieldOf(variable), 0);
    }

    int forRoutine(Routine routine) {
        if (routine.isConstructor() && isAbstract(routine.owner())) {
            return NONE;
        }
        List<Expr> values = new ArrayList<>();
        if (routine.isMethod()) {
            values.add(unbox(parameter(1), code.holderOf(routine.scope())));
        }
        List<Type> types = signatures.of(routine).types();
        for (int i = 0; i < types.size(); i++) {
            values.add(unbox(new Expr.GetElement(parameter(3), Expr.Constant.of(i), 0), types.get(i)));
        }
        Expr call = routine.isConstructor()
                ? lowering.construction().create(routine, values, 0)
                : new Expr.Call(code.functionOf(routine), values, 0);
        return call.type() == Primitive.VOID ? doing(new Stmt.Evaluate(call, 0)) : giving(call);
    }

    /** Four operations in a row: length, read, write and create. An index or a size is the first argument. */
    int forArray(ArrayType type) {
        int first = giving(new Expr.Length(unbox(parameter(1), type)));
        giving(element(type));
        doing(Values.store(element(type), unbox(parameter(2), type.element()), 0));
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
        for (Routine constructor : members.constructors(reflection.boxOf(value.type()))) {
            if (signatures.of(constructor).types().equals(List.of(value.type()))) {
                return lowering.construction().create(constructor, List.of(value), 0);
            }
        }
        throw new IllegalStateException("no box holds " + value.type());
    }

    /** An object of another class counts as Null, and stops the program where a box is needed. */
    private Expr unbox(Expr object, Type type) {
        ClassSymbol box = reflection.boxOf(type);
        Expr cast = box.type() == ClassType.OBJECT ? object : new Expr.TryCast(box.type(), object);
        if (type instanceof ClassType) {
            return cast;
        }
        Variable value = (Variable) Objects.requireNonNull(members.of(box).get("value"));
        List<Expr> arguments = List.of(cast, Expr.Constant.of(Types.describe(type)));
        Expr required = new Expr.Call(reflection.hook("RequireBox"), arguments, 0);
        return new Expr.GetField(new Expr.Cast(box.type(), required), code.fieldOf(value), 0);
    }

    void generate() {
        Function perform = reflection.hook("Perform");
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
        reflection.define(function, group.parameters(), body);
    }
}
