package org.monkeyc.monkey.check.symbols;

import java.util.List;
import org.monkeyc.ir.ArrayType;
import org.monkeyc.ir.ClassType;
import org.monkeyc.ir.Primitive;
import org.monkeyc.ir.Type;
import org.monkeyc.monkey.load.ModuleParts;

/** Monkey's types are the IR's, and three more that never reach a program. */
public final class Types {
    /**
     * The type of whatever has a reported fault, and of a type parameter while its class is checked by itself. It
     * converts to and from everything.
     */
    public static final ClassType ERROR = placeholder("?");

    /** The type of the literal {@code Null}. */
    public static final ClassType NULL = placeholder("Null");

    /** The type of the literal {@code []}. */
    public static final ArrayType EMPTY_ARRAY = new ArrayType(Primitive.VOID);

    private Types() {}

    private static ClassType placeholder(String name) {
        return new ClassType(ClassType.Kind.CLASS, "", name, null, List.of(), ClassType.BUILT_IN, null);
    }

    /** Whether it is the error type, or is made from it as {@code ?[]} and {@code List<?>} are. */
    public static boolean hasUnknownPart(Type type) {
        return type instanceof ArrayType array
                ? hasUnknownPart(array.element())
                : type instanceof ClassType named && named.name().contains(ERROR.name());
    }

    public static boolean isFloat(Type type) {
        return type == Primitive.FLOAT32 || type == Primitive.FLOAT64;
    }

    public static boolean isNumeric(Type type) {
        return type == Primitive.INT32 || isFloat(type);
    }

    public static boolean isSequence(Type type) {
        return type == Primitive.STRING || type instanceof ArrayType;
    }

    /** Whether only literals such as {@code Null}, {@code []} and {@code [[],[]]} have the type. */
    public static boolean isOpen(Type type) {
        return type == NULL
                || (type instanceof ArrayType array && (array.element() == Primitive.VOID || isOpen(array.element())));
    }

    /** Some proper type that an open one converts to. */
    public static Type settle(Type type) {
        if (type instanceof ArrayType array) {
            return new ArrayType(array.element() == Primitive.VOID ? Primitive.INT32 : settle(array.element()));
        }
        return type == NULL ? ClassType.OBJECT : type;
    }

    /** As the user would write it. */
    public static String describe(Type type) {
        if (type instanceof ArrayType array) {
            return (array.element() == Primitive.VOID ? "" : describe(array.element())) + "[]";
        }
        if (type instanceof ClassType named) {
            return named.name();
        }
        return switch ((Primitive) type) {
            case VOID -> "Void";
            case BOOL -> "Bool";
            case INT32, INT64 -> "Int";
            case FLOAT32, FLOAT64 -> "Float";
            case STRING -> "String";
        };
    }

    /** Like {@link #describe}, but with its module if {@code other} is a different class of the same name. */
    public static String describeBeside(Type type, Type other) {
        if (type instanceof ClassType named && type != other && named.name().equals(describe(other))) {
            return (named.span().file().isBuiltIn() ? ModuleParts.shownPath(named.module()) : named.module()) + "."
                    + named.name();
        }
        return describe(type);
    }

    /** Such as "no arguments", "1 argument" or "3 arguments". */
    public static String count(int count, String noun) {
        return (count == 0 ? "no" : Integer.toString(count)) + " " + noun + (count == 1 ? "" : "s");
    }
}
