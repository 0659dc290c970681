package org.monkeyc.monkey.check.expression;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.monkeyc.diag.Diagnostic;
import org.monkeyc.diag.catalogue.TypeMessage;
import org.monkeyc.ir.ArrayType;
import org.monkeyc.ir.BinaryOp;
import org.monkeyc.ir.ClassType;
import org.monkeyc.ir.Expr;
import org.monkeyc.ir.Folding;
import org.monkeyc.ir.Primitive;
import org.monkeyc.ir.Type;
import org.monkeyc.monkey.check.symbols.ClassSymbol;
import org.monkeyc.monkey.check.symbols.Types;
import org.monkeyc.runtime.Text;
import org.monkeyc.source.Span;

/** Implicit conversions, casts, truth values and balancing. Conversions never chain. */
public final class Conversions {
    private Conversions() {}

    static boolean converts(Context context, Type from, Type to) {
        if (from == to || from == Types.ERROR || to == Types.ERROR || fitsAsIs(from, to)) {
            return true;
        }
        if (from instanceof Primitive source) {
            return to instanceof Primitive target
                    ? convertsPrimitive(source, target)
                    : Boxing.constructor(context, source, to) != null;
        }
        return to instanceof Primitive target && Boxing.accessor(context, from, target) != null;
    }

    private static boolean convertsPrimitive(Primitive from, Primitive to) {
        if (from == Primitive.BOOL) {
            return to == Primitive.INT32;
        }
        return Types.isNumeric(from) && (Types.isNumeric(to) || to == Primitive.STRING);
    }

    private static boolean fitsAsIs(Type from, Type to) {
        return from.isSubtypeOf(to) || fillsIn(from, to);
    }

    /** Whether a literal of an open type can be given the other type. */
    private static boolean fillsIn(Type open, Type to) {
        if (open instanceof ArrayType source && to instanceof ArrayType target) {
            return source.element() == Primitive.VOID || fillsIn(source.element(), target.element());
        }
        return open == Types.NULL && to instanceof ClassType;
    }

    /** Converts implicitly, or reports that it cannot. */
    public static Expr coerce(Context context, Expr value, Type to, Span span) {
        Type from = value.type();
        if (from == to) {
            return value;
        }
        if (from == Types.ERROR || to == Types.ERROR) {
            return Values.BROKEN;
        }
        if (from.isSubtypeOf(to)) {
            context.lowering().noteConversion(from, to);
            return value;
        }
        if (!converts(context, from, to)) {
            return isExcused(context, from, to)
                    ? Values.BROKEN
                    : context.fail(withAdvice(
                            Diagnostic.error(
                                    span,
                                    TypeMessage.CANNOT_CONVERT,
                                    Types.describeBeside(from, to),
                                    Types.describeBeside(to, from)),
                            from,
                            to));
        }
        if (Types.isOpen(from)) {
            return fillIn(context, value, to, span);
        }
        if (to instanceof Primitive target) {
            return from instanceof Primitive
                    ? primitive(context, value, target)
                    : Boxing.unbox(context, value, target, span);
        }
        return Boxing.box(context, value, to, span);
    }

    /** A type with an unknown part, or a class whose header has a reported fault, may have been meant to convert. */
    public static boolean isExcused(Context context, Type from) {
        ClassSymbol source = context.classOf(from);
        return Types.hasUnknownPart(from) || (source != null && source.mayLackMembers());
    }

    /** Whether a reported fault in either type's class may be why one does not convert to the other. */
    public static boolean isExcused(Context context, Type from, Type to) {
        return isExcused(context, from)
                || Types.hasUnknownPart(to)
                || (from instanceof Primitive && isExcused(context, to))
                || Boxing.hasFaultyMeans(context, from, to);
    }

    private static Expr fillIn(Context context, Expr literal, Type to, Span span) {
        if (literal instanceof Expr.ArrayOf array && to instanceof ArrayType target) {
            List<Expr> elements = new ArrayList<>(array.elements().size());
            for (Expr element : array.elements()) {
                elements.add(coerce(context, element, target.element(), span));
            }
            return new Expr.ArrayOf(target, elements);
        }
        return new Expr.Constant(to, null);
    }

    /** Gives a proper type to a literal such as {@code []} that is used without being converted. */
    public static Expr settled(Context context, Expr value) {
        return Types.isOpen(value.type())
                ? fillIn(context, value, Types.settle(value.type()), ClassType.BUILT_IN)
                : value;
    }

    private static Expr primitive(Context context, Expr value, Primitive to) {
        // Java's text for a few floats depends on its version, so that is left to the one that runs the program.
        boolean mayFold = context.needsConstant() || to != Primitive.STRING || !Types.isFloat(value.type());
        return value instanceof Expr.Constant constant && mayFold
                ? Folding.convert(to, constant)
                : new Expr.Convert(to, value);
    }

    /** Adds the way out, if there is one, to an error about a conversion. */
    static Diagnostic withAdvice(Diagnostic error, Type from, Type to) {
        if (Types.isOpen(to)) {
            return error.withHint(TypeMessage.VARIABLE_HAS_NO_TYPE, Types.describe(to));
        }
        if (from == Primitive.BOOL && to instanceof Primitive) {
            return error.withHint(TypeMessage.CONVERT_BOOL_FIRST);
        }
        if (from == Types.NULL && Types.isSequence(to)) {
            return error.withHint(TypeMessage.NEVER_NULL);
        }
        if (to == Primitive.BOOL || (from == Primitive.STRING && Types.isNumeric(to))) {
            return error.withHint(TypeMessage.TRY_CAST, Types.describe(to));
        }
        if (to instanceof ClassType && to.isSubtypeOf(from)) {
            return error.withHint(TypeMessage.TRY_DOWNCAST, Types.describe(to));
        }
        return from instanceof ArrayType && to instanceof ArrayType
                ? error.withHint(TypeMessage.ARRAYS_ARE_INVARIANT)
                : error;
    }

    /** {@code T( value )}. The result has exactly the type. */
    static Expr cast(Context context, Expr value, Type to, Span span) {
        Type from = value.type();
        context.lowering().noteConversion(to, from);
        if (converts(context, from, to)) {
            Expr converted = coerce(context, value, to, span);
            return to instanceof ClassType target && converted.type() != to && !Values.isBroken(converted)
                    ? new Expr.Cast(target, converted)
                    : converted;
        }
        if (to == Primitive.BOOL) {
            return truth(context, value, span);
        }
        if (from == Primitive.STRING && Types.isNumeric(to)) {
            return parse(context, value, (Primitive) to, span);
        }
        if (from instanceof ClassType source
                && to instanceof ClassType target
                && (target.isSubtypeOf(source) || source.isInterface() || target.isInterface())) {
            return new Expr.TryCast(target, value);
        }
        if (isExcused(context, from, to) || isExcused(context, to)) {
            return Values.BROKEN;
        }
        Diagnostic impossible = Diagnostic.error(
                span, TypeMessage.CANNOT_CAST, Types.describeBeside(from, to), Types.describeBeside(to, from));
        return context.fail(
                withAdvice(from instanceof Primitive ? suggestingNew(impossible, to) : impossible, from, to));
    }

    /** What cannot be a cast to a class was probably meant to make an object of it. */
    static Diagnostic suggestingNew(Diagnostic error, Type target) {
        return target instanceof ClassType named && !named.isInterface()
                ? error.withHint(TypeMessage.TRY_NEW, named.name())
                : error;
    }

    private static Expr parse(Context context, Expr text, Primitive to, Span span) {
        if (!(text instanceof Expr.Constant constant && constant.value() instanceof String known)) {
            return new Expr.Call(context.code().foreigns().parser(to), List.of(text), span.line());
        }
        if (to == Primitive.INT32) {
            return Expr.Constant.of(Text.toInt(known));
        }
        return to == Primitive.FLOAT32 ? Expr.Constant.of(Text.toFloat(known)) : Expr.Constant.of(Text.toDouble(known));
    }

    /** The value as a condition. */
    public static Expr truth(Context context, Expr value, Span span) {
        Type type = value.type();
        if (type == Primitive.BOOL || type == Types.ERROR) {
            return value;
        }
        if (Boxing.accessor(context, type, Primitive.BOOL) != null) {
            return Boxing.unbox(context, value, Primitive.BOOL, span);
        }
        if (value instanceof Expr.TryCast cast) {
            return new Expr.InstanceOf(cast.operand(), cast.type());
        }
        Expr tested = settled(context, value);
        if (type instanceof ArrayType || (type == Primitive.STRING && !(value instanceof Expr.Constant))) {
            tested = new Expr.Length(tested);
        }
        return Values.apply(BinaryOp.NOT_EQUAL, tested, Expr.zero(tested.type()), 0);
    }

    /** The type to which two operands or array elements are both converted, if there is one. */
    static @Nullable Type balance(Context context, Type left, Type right) {
        if (left == right || left == Types.ERROR) {
            return left;
        }
        if (right == Types.ERROR) {
            return right;
        }
        Type primitive = left == Primitive.STRING || right == Primitive.STRING
                ? Primitive.STRING
                : Types.isFloat(left) || Types.isFloat(right)
                        ? context.floatType()
                        : left == Primitive.INT32 || right == Primitive.INT32 ? Primitive.INT32 : null;
        if (primitive != null) {
            return primitive;
        }
        if (converts(context, left, right)) {
            return right;
        }
        return converts(context, right, left) ? left : null;
    }
}
