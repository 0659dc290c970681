package org.monkeyc.siblings.dynamic;

import static org.monkeyc.ir.ClassType.OBJECT;
import static org.monkeyc.ir.Primitive.BOOL;
import static org.monkeyc.ir.Primitive.INT64;
import static org.monkeyc.ir.Primitive.STRING;

import java.util.Collections;
import java.util.List;
import org.monkeyc.ir.ArrayType;
import org.monkeyc.ir.ClassType;
import org.monkeyc.ir.Foreign;
import org.monkeyc.ir.Function;
import org.monkeyc.ir.Type;

/** The dynamic-value runtime, as foreign symbols. */
public final class RuntimeSymbols {
    /** The parameter of a function that takes any number of arguments. */
    public static final ArrayType VALUES = new ArrayType(OBJECT);

    private static final String PACKAGE = "org.monkeyc.runtime.dynamic.";

    static final ClassType CALLABLE = new ClassType(
            ClassType.Kind.ABSTRACT_CLASS,
            "",
            "Callable",
            OBJECT,
            List.of(),
            ClassType.BUILT_IN,
            new Foreign(PACKAGE + "Callable", ClassType.BUILT_IN));

    static final Function BOX_INTEGER = function("Values.boxInteger", OBJECT, INT64);
    static final Function BOX_BOOLEAN = function("Values.boxBoolean", OBJECT, BOOL);
    static final Function BOX_STRING = function("Values.boxString", OBJECT, STRING);
    static final Function UNBOX_INTEGER = function("Values.integer", INT64, OBJECT, STRING);
    static final Function UNBOX_BOOLEAN = function("Values.bool", BOOL, OBJECT, STRING);
    static final Function IS_INTEGER = function("Values.isInteger", BOOL, OBJECT);
    static final Function IS_TRUTHY = function("Values.isTruthy", BOOL, OBJECT);
    static final Function ADD = function("Values.add", OBJECT, OBJECT, OBJECT);
    static final Function EQUAL = function("Values.equal", BOOL, OBJECT, OBJECT, STRING);
    static final Function INDEX = function("Values.index", OBJECT, OBJECT, OBJECT);
    static final Function INDEX_BY_INTEGER = function("Values.indexByInteger", OBJECT, OBJECT, INT64);
    static final Function UNBOUND = function("Values.unbound", OBJECT, STRING);
    static final Function ARRAY_OF = function("Vector.of", OBJECT, VALUES);
    static final Function HASH_OF = function("Hash.of", OBJECT, VALUES);
    static final Function KEY = function("Hash.key", OBJECT, OBJECT);
    static final Function ECHO = function("Display.echo", OBJECT, OBJECT);
    static final Function BUILTIN_VALUE = function("BuiltinValue.named", OBJECT, STRING);
    static final Function AS_CALLABLE = function("Callable.of", CALLABLE, OBJECT);

    static final Function SIGNATURE = method("signature", STRING, List.of());
    static final Function CALL_MANY = method("callMany", OBJECT, List.of(VALUES));
    static final Function CALL_OTHERWISE = method("otherwise", OBJECT, List.of(VALUES));

    private static final List<Function> CALLS = List.of(call(0), call(1), call(2), call(3), call(4));

    private RuntimeSymbols() {}

    /** A function of the runtime's {@code Builtins}. */
    public static Function builtin(String name, Type result, Type... parameters) {
        return function("Builtins." + name, result, parameters);
    }

    static boolean isVariadic(Function function) {
        return function.parameters().contains(VALUES);
    }

    static boolean accepts(Function function, int argumentCount) {
        return isVariadic(function) || function.parameters().size() == argumentCount;
    }

    /** The method through which a function value takes that many arguments. */
    static Function callWith(int argumentCount) {
        return argumentCount < CALLS.size() ? CALLS.get(argumentCount) : CALL_MANY;
    }

    private static Function call(int argumentCount) {
        return method("call" + argumentCount, OBJECT, Collections.nCopies(argumentCount, OBJECT));
    }

    private static Function function(String name, Type result, Type... parameters) {
        return Function.foreignStatic(PACKAGE + name, result, parameters);
    }

    private static Function method(String name, Type result, List<Type> parameters) {
        Foreign foreign = new Foreign(name, ClassType.BUILT_IN);
        return new Function(Function.Kind.METHOD, CALLABLE, name, parameters, result, ClassType.BUILT_IN, foreign);
    }
}
