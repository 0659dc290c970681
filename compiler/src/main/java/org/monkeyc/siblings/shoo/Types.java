package org.monkeyc.siblings.shoo;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.monkeyc.diag.catalogue.ShooMessage;
import org.monkeyc.ir.ArrayType;
import org.monkeyc.ir.ClassDef;
import org.monkeyc.ir.ClassType;
import org.monkeyc.ir.Function;
import org.monkeyc.ir.FunctionDef;
import org.monkeyc.ir.Local;
import org.monkeyc.ir.Type;
import org.monkeyc.siblings.closure.NestedProgram;
import org.monkeyc.siblings.shoo.ShooType.Basic;
import org.monkeyc.source.Span;

/** Resolves written types, and makes each array and function type once. A type with a faulty part is itself faulty. */
final class Types {
    /** The JVM allows 255, and the back end may need a few for arrays of its own. */
    private static final int MOST_DIMENSIONS = 250;

    private final Checker checker;
    private final IdentityHashMap<ShooType, ShooType> arrays = new IdentityHashMap<>();

    /** By the IR types of the parameters and then the result, which tell Shoo's types apart. */
    private final Map<List<Type>, ShooType> functions = new HashMap<>();

    Types(Checker checker) {
        this.checker = checker;
    }

    /** The type of a value, which void is not. */
    ShooType resolve(TypeName name) {
        if (name instanceof TypeName.Basic basic && basic.type() == Basic.VOID) {
            checker.error(basic.span(), ShooMessage.VOID_VALUE);
            return Basic.ERROR;
        }
        return resolveResult(name);
    }

    ShooType resolveResult(TypeName name) {
        return switch (name.kind()) {
            case BASIC -> ((TypeName.Basic) name).type();
            case ARRAY -> resolveArray((TypeName.Array) name);
            case FUNC -> resolveFunction((TypeName.Func) name);
            case STRUCT -> checker.names.struct(((TypeName.Struct) name).name());
        };
    }

    private ShooType resolveArray(TypeName.Array array) {
        return arrayOf(resolve(array.element()), array.keyword());
    }

    private ShooType resolveFunction(TypeName.Func func) {
        List<ShooType> parameters = new ArrayList<>();
        for (TypeName parameter : func.parameters()) {
            parameters.add(resolve(parameter));
        }
        return function(parameters, resolveResult(func.result()));
    }

    ShooType arrayOf(ShooType element, Span blame) {
        if (element == Basic.ERROR) {
            return element;
        }
        int dimensions = 1;
        for (ShooType inner = element; inner instanceof ShooType.Array array; inner = array.element()) {
            dimensions++;
        }
        if (dimensions > MOST_DIMENSIONS) {
            return checker.error(blame, ShooMessage.TOO_MANY_DIMENSIONS, MOST_DIMENSIONS)
                    .type();
        }
        arrays.putIfAbsent(element, new ShooType.Array(element, new ArrayType(element.ir())));
        return arrays.get(element);
    }

    ShooType function(List<ShooType> parameters, ShooType result) {
        List<Type> signature = new ArrayList<>();
        boolean isFaulty = result == Basic.ERROR;
        for (ShooType parameter : parameters) {
            signature.add(parameter.ir());
            isFaulty |= parameter == Basic.ERROR;
        }
        signature.add(result.ir());
        ShooType type = isFaulty ? Basic.ERROR : functions.get(signature);
        if (type == null) {
            Function call = declareCall(signature.subList(0, parameters.size()), result.ir());
            type = new ShooType.Func(List.copyOf(parameters), result, call);
            functions.put(signature, type);
        }
        return type;
    }

    private Function declareCall(List<Type> parameters, Type result) {
        NestedProgram program = checker.program;
        ClassType owner = program.newClass(ClassType.Kind.ABSTRACT_CLASS, "func", ClassType.OBJECT);
        // The runtime's reports know an unset function by this name, which no source can spell.
        Function call = new Function(Function.Kind.METHOD, owner, "call-value", parameters, result, owner.span(), null);
        List<Local> locals = new ArrayList<>(List.of(Local.temporary(owner)));
        for (Type parameter : parameters) {
            locals.add(Local.temporary(parameter));
        }
        program.define(new ClassDef(owner, List.of(), List.of(new FunctionDef(call, locals, null))));
        return call;
    }
}
