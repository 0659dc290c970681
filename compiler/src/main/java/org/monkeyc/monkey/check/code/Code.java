package org.monkeyc.monkey.check.code;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.monkeyc.ir.ClassType;
import org.monkeyc.ir.Field;
import org.monkeyc.ir.Foreign;
import org.monkeyc.ir.Function;
import org.monkeyc.ir.FunctionDef;
import org.monkeyc.ir.Intrinsic;
import org.monkeyc.ir.Local;
import org.monkeyc.ir.Primitive;
import org.monkeyc.ir.Stmt;
import org.monkeyc.ir.Type;
import org.monkeyc.monkey.check.resolve.Environment;
import org.monkeyc.monkey.check.resolve.Instances;
import org.monkeyc.monkey.check.resolve.Overrides;
import org.monkeyc.monkey.check.resolve.Signatures;
import org.monkeyc.monkey.check.symbols.ClassSymbol;
import org.monkeyc.monkey.check.symbols.Declaration;
import org.monkeyc.monkey.check.symbols.Routine;
import org.monkeyc.monkey.check.symbols.Scope;
import org.monkeyc.monkey.check.symbols.Table;
import org.monkeyc.monkey.check.symbols.Variable;
import org.monkeyc.monkey.tree.DeclTree.Access;
import org.monkeyc.source.Span;

/** The IR class, function or field of each symbol, made on first demand, and the code that each scope has so far. */
public final class Code {
    private final Environment environment;
    private final Signatures signatures;
    private final Overrides overrides;
    private final ForeignSymbols foreigns = new ForeignSymbols();
    private final Table<Scope, ClassType> moduleHolders = new Table<>();
    private final Table<Routine, Function> functions = new Table<>();
    private final Table<Variable, Field> fields = new Table<>();
    private final Table<Scope, List<FunctionDef>> definitions = new Table<>();

    public Code(Environment environment, Signatures signatures, Overrides overrides) {
        this.environment = environment;
        this.signatures = signatures;
        this.overrides = overrides;
    }

    public ForeignSymbols foreigns() {
        return foreigns;
    }

    /** The IR class that holds a scope's members. A module becomes part of the program when it first needs one. */
    public ClassType holderOf(Scope scope) {
        if (scope instanceof ClassSymbol owner) {
            return owner.type();
        }
        ClassType holder = moduleHolders.get(scope);
        if (holder == null) {
            holder = ClassType.module(
                    scope.module().path(), scope.module().span().file());
            moduleHolders.put(scope, holder);
            environment.workList().add(scope);
        }
        return holder;
    }

    /** The functions that have been defined in a scope, in order. */
    public List<FunctionDef> definedIn(Scope scope) {
        return Collections.unmodifiableList(definitions.getOrDefault(scope, List.of()));
    }

    public void define(Scope scope, FunctionDef definition) {
        List<FunctionDef> known = definitions.get(scope);
        if (known == null) {
            known = new ArrayList<>();
            definitions.put(scope, known);
        }
        known.add(definition);
    }

    /** Defines a static function that the source does not declare. */
    public Function defineHelper(
            Scope scope, String name, List<Local> parameters, Type result, Span span, Stmt.Block body) {
        List<Type> types = new ArrayList<>(parameters.size());
        for (Local parameter : parameters) {
            types.add(parameter.type());
        }
        Function helper = new Function(Function.Kind.STATIC, holderOf(scope), name, types, result, span, null);
        define(scope, new FunctionDef(helper, parameters, body));
        return helper;
    }

    /** The IR variable of a Global or Field. */
    public Field fieldOf(Variable variable) {
        Field field = fields.get(variable);
        if (field == null) {
            Type type = signatures.typeOf(variable);
            field = new Field(
                    holderOf(variable.scope()),
                    variable.name(),
                    type,
                    !variable.isField(),
                    variable.span(),
                    foreignOf(variable));
            fields.put(variable, field);
        }
        return field;
    }

    public boolean hasField(Variable variable) {
        return fields.containsKey(variable);
    }

    public Function functionOf(Routine routine) {
        Function function = functions.get(routine);
        if (function == null) {
            function = routine.isConstructor() ? newConstructor(routine) : newFunction(routine);
            functions.put(routine, function);
        }
        return function;
    }

    /**
     * Whether the class's constructors are IR constructors. That is so only for a Java class, and under one whose
     * constructors take arguments; {@link Construction} explains the usual way.
     */
    public boolean hasRealConstructors(ClassSymbol owner) {
        ClassSymbol root = owner;
        while (!root.isExtern()) {
            root = Objects.requireNonNull(root.base());
        }
        return root == owner
                || !environment.members().routinesNamed(root, Routine.NEW).isEmpty();
    }

    private Function newFunction(Routine routine) {
        Function function = new Function(
                routine.isMethod() ? Function.Kind.METHOD : Function.Kind.STATIC,
                holderOf(routine.scope()),
                routine.isMethod() ? dispatchName(routine) : routine.name(),
                signatures.of(routine).types(),
                signatures.of(routine).result(),
                routine.span(),
                foreignOf(routine));
        return Intrinsics.mark(function, routine.scope().module().isStandard());
    }

    /** The IR name of a method, which decides what it overrides. */
    private String dispatchName(Routine method) {
        if (!method.isStandard()) {
            return method.name();
        }
        Routine overridden = overrides.overriddenBy(method);
        if (overridden != null) {
            return functionOf(overridden).name();
        }
        return method.access() == Access.PRIVATE ? method.name() + "#private" : method.name();
    }

    private Function newConstructor(Routine constructor) {
        ClassType owner = constructor.owner().type();
        List<Type> parameters = signatures.of(constructor).types();
        Span span = constructor.span();
        if (constructor.owner().isExtern()) {
            return Function.foreignConstructor(owner, parameters, span);
        }
        if (hasRealConstructors(constructor.owner())) {
            return new Function(Function.Kind.CONSTRUCTOR, owner, Routine.NEW, parameters, Primitive.VOID, span, null);
        }
        parameters.add(0, owner);
        return new Function(Function.Kind.STATIC, owner, Routine.NEW, parameters, owner, span, null)
                .marked(Intrinsic.FINISH_OBJECT);
    }

    private static @Nullable Foreign foreignOf(Declaration declaration) {
        return declaration.isExtern() ? Instances.javaNameOf(declaration.tree()) : null;
    }
}
