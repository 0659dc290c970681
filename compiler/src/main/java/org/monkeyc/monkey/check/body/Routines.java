package org.monkeyc.monkey.check.body;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.monkeyc.diag.catalogue.TypeMessage;
import org.monkeyc.ir.Expr;
import org.monkeyc.ir.Flow;
import org.monkeyc.ir.FunctionDef;
import org.monkeyc.ir.Local;
import org.monkeyc.ir.Stmt;
import org.monkeyc.monkey.check.expression.Arguments;
import org.monkeyc.monkey.check.expression.Calls;
import org.monkeyc.monkey.check.expression.Expressions;
import org.monkeyc.monkey.check.expression.RoutineChoice;
import org.monkeyc.monkey.check.symbols.ClassSymbol;
import org.monkeyc.monkey.check.symbols.Routine;
import org.monkeyc.monkey.check.symbols.Signature;
import org.monkeyc.monkey.check.symbols.Types;
import org.monkeyc.monkey.tree.DeclTree;
import org.monkeyc.monkey.tree.ExprTree;
import org.monkeyc.monkey.tree.StmtTree;
import org.monkeyc.source.Span;

/** Lowers a function, method or constructor as a whole. */
final class Routines {
    private Routines() {}

    static void define(RoutineContext context) {
        Routine routine = context.routine();
        List<Local> parameters = declareParameters(context);
        List<StmtTree> written = routine.tree().body();
        Stmt.Block body = written == null ? null : body(context, written);
        if (!routine.isConstructor() || !context.lowering().construction().isEmpty(routine)) {
            context.code()
                    .define(routine.scope(), new FunctionDef(context.code().functionOf(routine), parameters, body));
        }
    }

    private static List<Local> declareParameters(RoutineContext context) {
        List<DeclTree.Variable> written = context.routine().tree().parameters();
        List<Signature.Parameter> resolved =
                context.signatureOf(context.routine()).parameters();
        List<Local> parameters = new ArrayList<>(written.size() + 1);
        if (context.self() != null) {
            parameters.add(context.self());
        }
        for (int i = 0; i < written.size(); i++) {
            parameters.add(context.declareVariable(
                    written.get(i).name(), resolved.get(i).type()));
        }
        return parameters;
    }

    private static Stmt.Block body(RoutineContext context, List<StmtTree> written) {
        Routine routine = context.routine();
        List<Stmt> statements = new ArrayList<>(written.size() + 1);
        List<StmtTree> rest = written;
        if (routine.isConstructor()) {
            List<ExprTree> arguments = written.isEmpty() ? null : superArguments(written.get(0));
            Span span = arguments == null ? routine.span() : written.get(0).span();
            callBaseConstructor(context, arguments == null ? List.of() : arguments, span, statements);
            rest = arguments == null ? written : written.subList(1, written.size());
        }
        Statements.checkAll(context, rest, statements);
        Stmt.Block body = new Stmt.Block(statements);
        if (Jumps.needsValue(context) && context.isStrict() && !context.isFlowInDoubt()) {
            if (!Flow.completesIfEveryTryDoes(body)) {
                return body;
            }
            context.error(
                    routine.span(), TypeMessage.MISSING_RETURN, routine.name(), Types.describe(context.resultType()));
        }
        if (Flow.completes(body)) {
            statements.add(
                    new Stmt.Return(Jumps.impliedResult(context), routine.tree().endLine()));
        }
        return body;
    }

    /** The arguments of {@code Super.New}, if the statement is that call. */
    private static @Nullable List<ExprTree> superArguments(StmtTree statement) {
        if (!(statement instanceof StmtTree.Evaluate evaluate)) {
            return null;
        }
        ExprTree callee = evaluate.expr() instanceof ExprTree.Call call ? call.callee() : evaluate.expr();
        if (!(callee instanceof ExprTree.SuperMember member
                && member.name().text().equals(Routine.NEW))) {
            return null;
        }
        return evaluate.expr() instanceof ExprTree.Call call ? call.arguments() : List.of();
    }

    /** A constructor starts with this call, whether or not the source says so. */
    private static void callBaseConstructor(
            RoutineContext context, List<ExprTree> written, Span span, List<Stmt> into) {
        ClassSymbol owner = context.routine().owner();
        ClassSymbol base = Objects.requireNonNull(owner.base());
        boolean isReal = context.code().hasRealConstructors(owner);
        context.setBeforeSuper(isReal);
        Arguments arguments = Expressions.arguments(context, written);
        context.setBeforeSuper(false);
        if (owner.header().isBroken()) {
            return;
        }
        Routine constructor = written.isEmpty()
                ? context.members().plainConstructor(base)
                : RoutineChoice.selectConstructor(context, base, arguments, span);
        if (constructor == null) {
            return;
        }
        context.mentionWithOverloads(constructor, span);
        List<Expr> values = new ArrayList<>();
        context.setBeforeSuper(isReal);
        Calls.addArguments(context, constructor, arguments, span, values);
        context.setBeforeSuper(false);
        int line = span.line();
        if (isReal) {
            into.add(new Stmt.Construct(context.code().functionOf(constructor), values, line));
        } else if (!base.isExtern() && !context.lowering().construction().isEmpty(constructor)) {
            values.add(0, new Expr.GetLocal(Objects.requireNonNull(context.self())));
            into.add(new Stmt.Evaluate(new Expr.Call(context.code().functionOf(constructor), values, line), line));
        }
    }
}
