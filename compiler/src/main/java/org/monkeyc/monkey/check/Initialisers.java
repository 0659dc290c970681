package org.monkeyc.monkey.check;

import org.jspecify.annotations.Nullable;
import org.monkeyc.diag.Diagnostic;
import org.monkeyc.diag.catalogue.TypeMessage;
import org.monkeyc.ir.ArrayType;
import org.monkeyc.ir.BinaryOp;
import org.monkeyc.ir.Expr;
import org.monkeyc.ir.Primitive;
import org.monkeyc.ir.Type;
import org.monkeyc.monkey.tree.DeclTree;
import org.monkeyc.monkey.tree.ExprTree;
import org.monkeyc.monkey.tree.Name;
import org.monkeyc.monkey.tree.TypeTree;
import org.monkeyc.source.Span;

/** The type and the first value of a variable, a constant or a parameter. */
final class Initialisers {
    private Initialisers() {}

    /** The type of a variable that is not declared with {@code :=}. */
    static Type declaredType(Context context, DeclTree.Variable variable) {
        // The uses of a variable that was plainly not meant to be an Int are not further mistakes. A parameter keeps
        // its type, because its default may never be checked.
        boolean isMisdeclared = isImpliedInt(context, variable.type())
                && variable.storage() != DeclTree.Storage.PARAMETER
                && (variable.value() instanceof ExprTree.StringLiteral
                        || variable.value() instanceof ExprTree.ArrayLiteral);
        return variable.type() == null || variable.modifiers().isBroken() || isMisdeclared
                ? Types.ERROR
                : TypeResolver.resolveDeclared(context, variable.type(), variable.name());
    }

    /** The value, converted to the declared type. Without one, the value's type is the variable's. */
    static Expr valueOf(Context context, DeclTree.Variable variable, @Nullable Type declared) {
        Name name = variable.name();
        ExprTree written = variable.value();
        boolean isConst = variable.storage() == DeclTree.Storage.CONST;
        if (variable.modifiers().isBroken()) {
            return Types.BROKEN;
        }
        if (written == null) {
            if (isConst) {
                return context.error(name.span(), TypeMessage.CONST_WITHOUT_VALUE, name.text());
            }
            return declared == null ? Types.BROKEN : Expr.zero(declared);
        }
        context.needsConstant = isConst;
        Expr value = Expressions.value(context, written);
        if (declared != null) {
            value = isImpliedInt(context, variable.type())
                    ? asImpliedInt(context, value, written.span(), TypeMessage.IMPLIED_INT, name)
                    : Conversions.coerce(context, value, declared, written.span());
        } else if (!isConst) {
            boolean mayBeOpen = variable.storage() != DeclTree.Storage.PARAMETER && !context.isPedantic();
            if (!mayBeOpen) {
                value = inferable(context, value, name, written.span());
            } else if (!isUntyped(value)) {
                value = Conversions.settled(context, value);
            }
        }
        context.needsConstant = false;
        if (isConst && !isConstant(value)) {
            TypeMessage why = dividesByZero(value) ? TypeMessage.CONST_DIVIDES_BY_ZERO : TypeMessage.NOT_CONSTANT;
            Diagnostic error = Diagnostic.error(written.span(), why, name.text());
            return context.report(value.type() instanceof ArrayType ? error.withHint(TypeMessage.CONST_ARRAY) : error);
        }
        return value;
    }

    static boolean isImpliedInt(Context context, @Nullable TypeTree written) {
        return written instanceof TypeTree.Omitted && !context.isStrict();
    }

    /** Converts for a declaration that has no type. If that fails, the type was forgotten, and no cast is wanted. */
    static Expr asImpliedInt(Context context, Expr value, Span span, TypeMessage hint, Name declared) {
        Type from = value.type();
        if (Conversions.converts(context, from, Primitive.INT32)
                || Conversions.isExcused(context, from, Primitive.INT32)) {
            return Conversions.coerce(context, value, Primitive.INT32, span);
        }
        return context.reportOnce(
                declared,
                Diagnostic.error(span, TypeMessage.CANNOT_CONVERT, Types.describe(from), "Int")
                        .withHint(hint, declared.text(), Types.describe(Types.settle(from))));
    }

    /** An empty array counts, because nothing can change it or tell it from another. */
    static boolean isConstant(Expr value) {
        return value instanceof Expr.Constant
                || (value instanceof Expr.ArrayOf array && array.elements().isEmpty());
    }

    /** A variable declared as {@code :=Null} or {@code :=[]} can hold nothing else, so it stands for that value. */
    static boolean isUntyped(Expr value) {
        return value.type() == Types.NULL || value.type() == Types.EMPTY_ARRAY;
    }

    static Expr inferable(Context context, Expr value, Name name, Span span) {
        if (Types.isOpen(value.type())) {
            return context.report(Diagnostic.error(span, TypeMessage.CANNOT_INFER, name.text(), span.text())
                    .withHint(TypeMessage.DECLARE_TYPE, name.text()));
        }
        return value;
    }

    private static boolean dividesByZero(Expr value) {
        if (value instanceof Expr.Binary binary) {
            boolean divides = binary.op() == BinaryOp.DIVIDE || binary.op() == BinaryOp.REMAINDER;
            return (divides && binary.left() instanceof Expr.Constant && binary.right() instanceof Expr.Constant)
                    || dividesByZero(binary.left())
                    || dividesByZero(binary.right());
        }
        return value instanceof Expr.Convert converted && dividesByZero(converted.operand());
    }
}
