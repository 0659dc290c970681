package org.monkeyc.monkey.check;

import org.jspecify.annotations.Nullable;
import org.monkeyc.diag.Diagnostic;
import org.monkeyc.diag.catalogue.TypeMessage;
import org.monkeyc.ir.BinaryOp;
import org.monkeyc.ir.Expr;
import org.monkeyc.ir.Type;
import org.monkeyc.monkey.tree.DeclTree;
import org.monkeyc.monkey.tree.ExprTree;
import org.monkeyc.monkey.tree.Name;
import org.monkeyc.source.Span;

/** The type and the first value of a variable, a constant or a parameter. */
final class Initialisers {
    private Initialisers() {}

    /** The type of a variable that is not declared with {@code :=}. */
    static Type declaredType(Context context, DeclTree.Variable variable) {
        return variable.type() == null || variable.modifiers().isBroken()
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
        value = declared == null
                ? inferable(context, value, name, written.span())
                : Conversions.coerce(context, value, declared, written.span());
        context.needsConstant = false;
        if (isConst && !isConstant(value)) {
            TypeMessage why = dividesByZero(value) ? TypeMessage.CONST_DIVIDES_BY_ZERO : TypeMessage.NOT_CONSTANT;
            return context.error(written.span(), why, name.text());
        }
        return value;
    }

    /** An empty array counts, because nothing can change it or tell it from another. */
    static boolean isConstant(Expr value) {
        return value instanceof Expr.Constant
                || (value instanceof Expr.ArrayOf array && array.elements().isEmpty());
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
