package org.monkeyc.monkey.check.expression;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.monkeyc.ir.Expr;
import org.monkeyc.ir.Primitive;
import org.monkeyc.ir.Type;
import org.monkeyc.monkey.check.resolve.MemberLookup;
import org.monkeyc.monkey.check.symbols.ClassSymbol;
import org.monkeyc.monkey.check.symbols.Overloads;
import org.monkeyc.monkey.check.symbols.Routine;
import org.monkeyc.monkey.check.symbols.Types;
import org.monkeyc.source.Span;

/** Conversions between primitives and objects, through constructors and methods such as {@code ToInt}. */
final class Boxing {
    private Boxing() {}

    /** The constructor that takes exactly one value of the type. */
    static @Nullable Routine constructor(Context context, Primitive from, Type to) {
        ClassSymbol box = context.classOf(to);
        if (box != null) {
            for (Routine constructor : context.members().routinesNamed(box, Routine.NEW)) {
                if (constructor.tree().parameters().size() == 1
                        && context.signatureOf(constructor).types().contains(from)) {
                    return constructor;
                }
            }
        }
        return null;
    }

    static Expr box(Context context, Expr value, Type to, Span span) {
        Routine constructor = Objects.requireNonNull(constructor(context, (Primitive) value.type(), to));
        context.mentionWithOverloads(constructor, span);
        context.listener().callsImplicitly(span, constructor);
        return context.lowering().construction().instantiate(context, constructor, List.of(value), span);
    }

    /** The method without parameters, declared or inherited, that gives exactly the type. */
    static @Nullable Routine accessor(Context context, Type from, Primitive to) {
        ClassSymbol box = context.classOf(from);
        if (box == null) {
            return null;
        }
        if (MemberLookup.inClass(context, box, accessorName(to)) instanceof Overloads overloads) {
            for (Routine method : overloads.routines()) {
                if (method.isMethod()
                        && method.tree().parameters().isEmpty()
                        && context.signatureOf(method).result() == to) {
                    return method;
                }
            }
        }
        return null;
    }

    static Expr unbox(Context context, Expr object, Primitive to, Span span) {
        Routine accessor = Objects.requireNonNull(accessor(context, object.type(), to));
        context.mentionWithOverloads(accessor, span);
        context.listener().callsImplicitly(span, accessor);
        return new Expr.Call(context.code().functionOf(accessor), List.of(object), span.line());
    }

    /** Whether a constructor or method that could have made the conversion has a reported fault in its head. */
    static boolean hasFaultyMeans(Context context, Type from, Type to) {
        ClassSymbol box = context.classOf(from instanceof Primitive ? to : from);
        List<Routine> means = List.of();
        if (box != null && from instanceof Primitive) {
            means = context.members().routinesNamed(box, Routine.NEW);
        } else if (box != null
                && to instanceof Primitive target
                && MemberLookup.inClass(context, box, accessorName(target)) instanceof Overloads found) {
            means = found.routines();
        }
        for (Routine routine : means) {
            if (routine.tree().modifiers().isBroken()
                    || (routine.tree().parameters().size() <= 1
                            && context.signatureOf(routine).mentionsError())) {
                return true;
            }
        }
        return false;
    }

    private static String accessorName(Primitive type) {
        return "To" + Types.describe(type);
    }
}
