package org.monkeyc.monkey.check;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.monkeyc.diag.Diagnostic;
import org.monkeyc.diag.catalogue.ClassMessage;
import org.monkeyc.diag.catalogue.NameMessage;
import org.monkeyc.diag.catalogue.TypeMessage;
import org.monkeyc.ir.Expr;
import org.monkeyc.ir.Flow;
import org.monkeyc.ir.FunctionDef;
import org.monkeyc.ir.Local;
import org.monkeyc.ir.Primitive;
import org.monkeyc.ir.Stmt;
import org.monkeyc.ir.Type;
import org.monkeyc.monkey.tree.DeclTree;
import org.monkeyc.monkey.tree.ExprTree;
import org.monkeyc.monkey.tree.StmtTree;
import org.monkeyc.source.Span;

/** Checks a reached function, method or constructor as a whole, and its Return statements. */
final class Routines {
    private Routines() {}

    static void check(Routine routine) {
        Context context = new Context(routine.scope, routine);
        if (routine.signature().isBroken()) {
            return;
        }
        checkHead(context, routine);
        if (routine.isExtern()) {
            context.checker.foreigns.add(routine.function());
        } else if (!routine.isGenerated()) {
            List<Local> parameters = declareParameters(context, routine);
            List<StmtTree> written = routine.tree.body();
            Stmt.Block body = written == null ? null : body(context, routine, written);
            if (!routine.isConstructor() || !Constructors.isEmpty(routine)) {
                routine.scope.code.add(new FunctionDef(routine.function(), parameters, body));
            }
        }
    }

    private static void checkHead(Context context, Routine routine) {
        for (Routine earlier : routine.scope.routinesNamed(routine.name())) {
            if (earlier == routine || routine.isImplied) {
                break;
            }
            if (earlier.signature().hasParametersOf(routine.signature())
                    && !earlier.signature().mentionsError()) {
                context.report(Diagnostic.error(routine.span(), NameMessage.DUPLICATE_OVERLOAD, routine.name())
                        .withNote(earlier.span(), NameMessage.FIRST_DECLARED_HERE));
                break;
            }
        }
        List<DeclTree.Variable> parameters = routine.tree.parameters();
        if (routine.tree.modifiers().isProperty() && parameters.size() > 1 && context.isPedantic()) {
            context.error(routine.span(), ClassMessage.PEDANTIC_PROPERTY);
        }
        for (int i = 0; i < parameters.size(); i++) {
            if (parameters.get(i).value() != null) {
                context.mention(routine.defaultArgument(i), routine.span());
            }
        }
        if (routine.isMethod()) {
            Overrides.checkMethod(context, routine);
        }
    }

    private static List<Local> declareParameters(Context context, Routine routine) {
        List<Local> parameters = new ArrayList<>(routine.tree.parameters().size() + 1);
        if (routine.isMethod() || routine.isConstructor()) {
            context.self = new Local("Self", routine.scope.holder());
            parameters.add(context.self);
        }
        for (int i = 0; i < routine.tree.parameters().size(); i++) {
            Type type = routine.signature().parameters().get(i).type();
            parameters.add(
                    context.declareVariable(routine.tree.parameters().get(i).name(), type));
        }
        return parameters;
    }

    private static Stmt.Block body(Context context, Routine routine, List<StmtTree> written) {
        List<Stmt> statements = new ArrayList<>(written.size() + 1);
        List<StmtTree> rest = written;
        if (routine.isConstructor()) {
            List<ExprTree> arguments = written.isEmpty() ? null : Constructors.superArguments(written.get(0));
            Span span = arguments == null ? routine.span() : written.get(0).span();
            Constructors.callBase(
                    context, routine.owner(), arguments == null ? List.of() : arguments, span, statements);
            rest = arguments == null ? written : written.subList(1, written.size());
        }
        Statements.checkAll(context, rest, statements);
        Stmt.Block body = new Stmt.Block(statements);
        if (needsValue(routine)
                && context.isStrict()
                && !context.hasBrokenStatement
                && Flow.completesIfEveryTryDoes(body)) {
            Type result = routine.signature().result();
            context.error(routine.span(), TypeMessage.MISSING_RETURN, routine.name(), Types.describe(result));
        }
        if (Flow.completes(body)) {
            statements.add(new Stmt.Return(impliedResult(context, routine), routine.tree.endLine()));
        }
        return body;
    }

    private static boolean needsValue(Routine routine) {
        Type result = routine.signature().result();
        return !routine.isConstructor() && result != Primitive.VOID && result != Types.ERROR;
    }

    private static @Nullable Expr impliedResult(Context context, Routine routine) {
        if (routine.isConstructor()) {
            return Constructors.areReal(routine.owner())
                    ? null
                    : new Expr.GetLocal(Objects.requireNonNull(context.self));
        }
        return needsValue(routine) ? Expr.zero(routine.signature().result()) : null;
    }

    static Stmt checkReturn(Context context, StmtTree.Return tree) {
        Routine routine = (Routine) Objects.requireNonNull(context.declaration);
        Type result = routine.signature().result();
        int line = tree.span().line();
        if (tree.value() == null) {
            if (needsValue(routine) && context.isStrict()) {
                context.error(tree.span(), TypeMessage.RETURN_NEEDS_VALUE, Types.describe(result));
            }
            return new Stmt.Return(impliedResult(context, routine), line);
        }
        if (routine.isConstructor() || result == Primitive.VOID) {
            context.error(tree.value().span(), TypeMessage.RETURNS_VALUE, routine.name());
            return new Stmt.Return(null, line);
        }
        Expr value = Expressions.value(context, tree.value());
        Span span = tree.value().span();
        return new Stmt.Return(
                Initialisers.isImpliedInt(context, routine.tree.result())
                        ? Initialisers.asImpliedInt(
                                context, value, span, TypeMessage.IMPLIED_INT_RESULT, routine.tree.name())
                        : Conversions.coerce(context, value, result, span),
                line);
    }
}
