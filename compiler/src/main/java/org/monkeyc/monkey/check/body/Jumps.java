package org.monkeyc.monkey.check.body;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.monkeyc.diag.catalogue.TypeMessage;
import org.monkeyc.ir.ClassType;
import org.monkeyc.ir.Expr;
import org.monkeyc.ir.Label;
import org.monkeyc.ir.Primitive;
import org.monkeyc.ir.Stmt;
import org.monkeyc.ir.Type;
import org.monkeyc.monkey.check.expression.Context;
import org.monkeyc.monkey.check.expression.Conversions;
import org.monkeyc.monkey.check.expression.Expressions;
import org.monkeyc.monkey.check.expression.InitialValues;
import org.monkeyc.monkey.check.resolve.TypeResolver;
import org.monkeyc.monkey.check.symbols.Routine;
import org.monkeyc.monkey.check.symbols.Types;
import org.monkeyc.monkey.tree.StmtTree;
import org.monkeyc.source.Span;

/** The statements that leave a loop or a routine: Exit, Continue, Return and Throw. */
final class Jumps {
    private Jumps() {}

    static Stmt checkLoopJump(RoutineContext context, StmtTree tree) {
        boolean isExit = tree.kind() == StmtTree.Kind.EXIT;
        Label loop = context.innermostLoop();
        if (loop == null) {
            context.error(tree.span(), TypeMessage.OUTSIDE_LOOP, isExit ? "Exit" : "Continue");
            return Stmt.Block.EMPTY;
        }
        int line = tree.span().line();
        return isExit ? new Stmt.Break(loop, line) : new Stmt.Continue(loop, line);
    }

    static Stmt checkReturn(RoutineContext context, StmtTree.Return tree) {
        Routine routine = context.routine();
        Type result = context.resultType();
        int line = tree.span().line();
        if (tree.value() == null) {
            if (needsValue(context) && context.isStrict()) {
                context.error(tree.span(), TypeMessage.RETURN_NEEDS_VALUE, Types.describe(result));
            }
            return new Stmt.Return(impliedResult(context), line);
        }
        Span span = tree.value().span();
        if (routine.isConstructor() || result == Primitive.VOID) {
            context.error(span, TypeMessage.RETURNS_VALUE, routine.name());
            return new Stmt.Return(null, line);
        }
        Expr value = Expressions.value(context, tree.value());
        return new Stmt.Return(
                TypeResolver.isImpliedInt(context, routine.tree().result())
                        ? InitialValues.asImpliedInt(
                                context,
                                value,
                                span,
                                TypeMessage.IMPLIED_INT_RESULT,
                                routine.tree().name())
                        : Conversions.coerce(context, value, result, span),
                line);
    }

    static boolean needsValue(RoutineContext context) {
        Type result = context.resultType();
        return !context.routine().isConstructor() && result != Primitive.VOID && result != Types.ERROR;
    }

    /** What a bare Return gives, and so does the End. */
    static @Nullable Expr impliedResult(RoutineContext context) {
        if (context.routine().isConstructor()) {
            return context.code().hasRealConstructors(context.routine().owner())
                    ? null
                    : new Expr.GetLocal(Objects.requireNonNull(context.self()));
        }
        return needsValue(context) ? Expr.zero(context.resultType()) : null;
    }

    static Stmt checkThrow(Context context, StmtTree.Throw tree) {
        Expr thrown = Expressions.value(context, tree.thrown());
        requireThrowable(context, thrown.type(), tree.thrown().span(), "thrown");
        return new Stmt.Throw(
                thrown.type() == Types.NULL ? Expr.zero(ClassType.THROWABLE) : thrown,
                tree.span().line());
    }

    static boolean requireThrowable(Context context, Type type, Span span, String use) {
        if (type.isSubtypeOf(ClassType.THROWABLE) || type == Types.NULL) {
            return true;
        }
        if (!Conversions.isExcused(context, type)) {
            context.error(span, TypeMessage.NOT_THROWABLE, Types.describe(type), use);
        }
        return false;
    }
}
