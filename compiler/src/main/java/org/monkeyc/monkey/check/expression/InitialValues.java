package org.monkeyc.monkey.check.expression;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.monkeyc.diag.Diagnostic;
import org.monkeyc.diag.catalogue.TypeMessage;
import org.monkeyc.ir.ArrayType;
import org.monkeyc.ir.BinaryOp;
import org.monkeyc.ir.Expr;
import org.monkeyc.ir.Primitive;
import org.monkeyc.ir.Type;
import org.monkeyc.monkey.check.resolve.Memo;
import org.monkeyc.monkey.check.resolve.TypeResolver;
import org.monkeyc.monkey.check.symbols.Declaration;
import org.monkeyc.monkey.check.symbols.DefaultArgument;
import org.monkeyc.monkey.check.symbols.Types;
import org.monkeyc.monkey.check.symbols.Variable;
import org.monkeyc.monkey.tree.DeclTree;
import org.monkeyc.monkey.tree.ExprTree;
import org.monkeyc.monkey.tree.Name;
import org.monkeyc.source.Span;

/** The first value of a variable, the value of a Const, and the default of a parameter. */
public final class InitialValues {
    private InitialValues() {}

    /** Checks it when it is first asked for, which may be in the midst of other code. */
    public static Expr of(Lowering lowering, Declaration declaration) {
        return checked(lowering, declaration).value();
    }

    /** Of a proper type even if it was declared as {@code :=Null} or {@code :=[]}. */
    public static Expr settled(Lowering lowering, Variable variable) {
        return Conversions.settled(new Context(lowering, variable), of(lowering, variable));
    }

    /** What any code may pass for a parameter, or null if its default needs Self or another parameter. */
    public static @Nullable Expr defaultForAnyCaller(Lowering lowering, DefaultArgument parameter) {
        Lowering.InitialValue checked = checked(lowering, parameter);
        return checked.self() == null && checked.namedParameter() == null
                ? Defaults.value(lowering, parameter, checked, List.of(), 0)
                : null;
    }

    static Lowering.InitialValue checked(Lowering lowering, Declaration declaration) {
        Memo<Declaration, Lowering.InitialValue> values = lowering.initialValues();
        Lowering.InitialValue known = values.get(declaration);
        if (known != null) {
            return known;
        }
        if (!values.begin(declaration)) {
            lowering.environment().reporter().reportCycle(declaration.scope(), declaration);
            return new Lowering.InitialValue(Values.BROKEN, null, null);
        }
        Context context = new Context(lowering, declaration);
        return values.finish(declaration, context.asInitialValue(check(context, declaration)));
    }

    private static Expr check(Context context, Declaration declaration) {
        DeclTree.Variable tree = (DeclTree.Variable) declaration.tree();
        if (tree.type() == null) {
            return check(context, tree, null);
        }
        if (!(declaration instanceof DefaultArgument parameter)) {
            return check(context, tree, context.lowering().signatures().typeOf((Variable) declaration));
        }
        Type declared = context.signatureOf(parameter.routine())
                .parameters()
                .get(parameter.index())
                .type();
        return Defaults.isCallersSelf(parameter) ? Expr.zero(declared) : check(context, tree, declared);
    }

    /** The value, converted to the declared type. Without one, the value's type is the variable's. */
    public static Expr check(Context context, DeclTree.Variable variable, @Nullable Type declared) {
        Name name = variable.name();
        ExprTree written = variable.value();
        boolean isConst = variable.storage() == DeclTree.Storage.CONST;
        if (variable.modifiers().isBroken()) {
            return Values.BROKEN;
        }
        if (written == null) {
            return declared == null ? Values.BROKEN : Expr.zero(declared);
        }
        context.setNeedsConstant(isConst);
        Expr value = Expressions.value(context, written);
        if (declared != null) {
            value = TypeResolver.isImpliedInt(context, variable.type())
                    ? asImpliedInt(context, value, written.span(), TypeMessage.IMPLIED_INT, name)
                    : Conversions.coerce(context, value, declared, written.span());
        } else if (!isConst) {
            boolean mayBeOpen = variable.storage() != DeclTree.Storage.PARAMETER && !context.isPedantic();
            if (!mayBeOpen) {
                value = inferable(context, value, name, written.span());
            } else if (!Values.isUntyped(value)) {
                value = Conversions.settled(context, value);
            }
        }
        context.setNeedsConstant(false);
        if (isConst && !Values.isConstant(value)) {
            TypeMessage why = dividesByZero(value) ? TypeMessage.CONST_DIVIDES_BY_ZERO : TypeMessage.NOT_CONSTANT;
            Diagnostic error = Diagnostic.error(written.span(), why, name.text());
            return context.fail(value.type() instanceof ArrayType ? error.withHint(TypeMessage.CONST_ARRAY) : error);
        }
        return value;
    }

    /** Converts for a declaration that has no type. If that fails, the type was forgotten, and no cast is wanted. */
    public static Expr asImpliedInt(Context context, Expr value, Span span, TypeMessage hint, Name declared) {
        Type from = value.type();
        if (Conversions.converts(context, from, Primitive.INT32)
                || Conversions.isExcused(context, from, Primitive.INT32)) {
            return Conversions.coerce(context, value, Primitive.INT32, span);
        }
        return context.failOnce(
                declared,
                Diagnostic.error(span, TypeMessage.CANNOT_CONVERT, Types.describe(from), "Int")
                        .withHint(hint, declared.text(), Types.describe(Types.settle(from))));
    }

    public static Expr inferable(Context context, Expr value, Name name, Span span) {
        if (Types.isOpen(value.type())) {
            return context.fail(Diagnostic.error(span, TypeMessage.CANNOT_INFER, name.text(), span.text())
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
