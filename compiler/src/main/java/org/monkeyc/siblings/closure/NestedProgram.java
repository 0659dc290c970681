package org.monkeyc.siblings.closure;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.monkeyc.ir.ClassDef;
import org.monkeyc.ir.ClassType;
import org.monkeyc.ir.Expr;
import org.monkeyc.ir.Function;
import org.monkeyc.ir.FunctionDef;
import org.monkeyc.ir.Local;
import org.monkeyc.ir.Primitive;
import org.monkeyc.ir.Stmt;
import org.monkeyc.source.SourceFile;
import org.monkeyc.source.Span;

/** A one-file program under construction: top-level code, the routines nested in it, and any plain classes. */
public final class NestedProgram {
    /** What a stack trace calls the code outside all functions. */
    public static final String TOP_LEVEL = "top level";

    private final ClassType module;
    private final NestedFunction topLevel;
    private final List<NestedFunction> routines = new ArrayList<>();
    private final List<ClassDef> classes = new ArrayList<>();
    private final Map<ClassType, Function> constructors = new HashMap<>();
    private final Map<Function, NestedFunction> owners = new HashMap<>();

    public NestedProgram(SourceFile file) {
        String name = file.name();
        int extension = name.lastIndexOf('.');
        module = ClassType.module((extension > 0 ? name.substring(0, extension) : name).replace('.', '_'), file);
        topLevel = new NestedFunction(this, null, TOP_LEVEL, module.span(), ClassType.OBJECT);
        routines.add(topLevel);
    }

    public NestedFunction topLevel() {
        return topLevel;
    }

    public void defineTopLevel(Stmt.Block body) {
        topLevel.define(topLevel.declare(List.of(), Primitive.VOID), List.of(), body);
    }

    /** Starts a routine that may use the locals of its parent. Its closures extend {@code base}. */
    public NestedFunction nest(NestedFunction parent, String name, Span span, ClassType base) {
        NestedFunction routine = new NestedFunction(this, parent, name, span, base);
        routines.add(routine);
        owners.put(constructor(routine.type()), routine);
        return routine;
    }

    /** Makes a class type, whose members are then given to {@link #define}. */
    public ClassType newClass(ClassType.Kind kind, String name, ClassType base) {
        return new ClassType(kind, module.module(), name, base, List.of(), module.span(), null);
    }

    /** The constructor without parameters, which every class here has. */
    public Function constructor(ClassType type) {
        Function constructor = constructors.get(type);
        if (constructor == null) {
            constructor = type.foreign() != null
                    ? Function.foreignConstructor(type, List.of(), ClassType.BUILT_IN)
                    : new Function(
                            Function.Kind.CONSTRUCTOR, type, "New", List.of(), Primitive.VOID, type.span(), null);
            constructors.put(type, constructor);
        }
        return constructor;
    }

    /** Adds a class whose code uses no routine, and gives it its constructor. */
    public void define(ClassDef members) {
        ClassType type = members.type();
        ClassType base = type.base();
        Stmt construct = new Stmt.Construct(constructor(base == null ? ClassType.OBJECT : base), List.of(), 0);
        List<FunctionDef> functions = new ArrayList<>(members.functions());
        functions.add(new FunctionDef(constructor(type), List.of(Local.temporary(type)), Stmt.Block.of(construct)));
        classes.add(new ClassDef(type, members.fields(), functions));
    }

    ClassType module() {
        return module;
    }

    /** Each comes after its parent. */
    List<NestedFunction> routines() {
        return routines;
    }

    List<ClassDef> classes() {
        return classes;
    }

    void register(Function function, NestedFunction owner) {
        owners.put(function, owner);
    }

    /** The routine that declared the function, if one did. */
    @Nullable
    NestedFunction ownerOf(Function function) {
        return owners.get(function);
    }

    /** The routine whose {@link NestedFunction#closure} the expression is, if it is one. */
    @Nullable
    NestedFunction madeBy(Expr expr) {
        return expr instanceof Expr.Cast cast && cast.operand() instanceof Expr.New creation
                ? owners.get(creation.constructor())
                : null;
    }
}
