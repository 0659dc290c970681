package org.monkeyc.monkey.check.body;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.monkeyc.diag.Diagnostic;
import org.monkeyc.diag.catalogue.TypeMessage;
import org.monkeyc.ir.ClassType;
import org.monkeyc.ir.Expr;
import org.monkeyc.ir.Local;
import org.monkeyc.ir.Stmt;
import org.monkeyc.ir.Type;
import org.monkeyc.monkey.check.expression.Arguments;
import org.monkeyc.monkey.check.expression.CallForm;
import org.monkeyc.monkey.check.expression.Calls;
import org.monkeyc.monkey.check.expression.Context;
import org.monkeyc.monkey.check.expression.Expressions;
import org.monkeyc.monkey.check.expression.InitialValues;
import org.monkeyc.monkey.check.expression.Meaning;
import org.monkeyc.monkey.check.expression.Names;
import org.monkeyc.monkey.check.expression.Values;
import org.monkeyc.monkey.check.resolve.TypeResolver;
import org.monkeyc.monkey.check.symbols.Types;
import org.monkeyc.monkey.tree.DeclTree;
import org.monkeyc.monkey.tree.ExprTree;
import org.monkeyc.monkey.tree.Name;
import org.monkeyc.monkey.tree.StmtTree;

/** Checks blocks and the simpler statements, and hands on the rest. */
final class Statements {
    private Statements() {}

    /** Statements in a scope of their own. */
    static Stmt.Block block(RoutineContext context, List<StmtTree> trees) {
        if (trees.isEmpty()) {
            return Stmt.Block.EMPTY;
        }
        List<Stmt> statements = new ArrayList<>(trees.size());
        context.locals().enterBlock();
        checkAll(context, trees, statements);
        context.locals().leaveBlock();
        return new Stmt.Block(statements);
    }

    /** Statements in the current scope. */
    static void checkAll(RoutineContext context, List<StmtTree> trees, List<Stmt> into) {
        StmtTree faulty = null;
        for (int i = 0; i < trees.size(); i++) {
            StmtTree tree = trees.get(i);
            int faults = context.faults();
            if (faulty != null && StatementSlips.isLeftOver(faulty, tree)) {
                context.countFault();
            } else {
                Stmt checked = check(context, tree, i + 1 < trees.size() ? trees.get(i + 1) : null);
                if (checked != null) {
                    into.add(checked);
                }
            }
            faulty = context.faults() > faults ? tree : null;
        }
        if (faulty instanceof StmtTree.Evaluate) {
            // It may be a misspelt Return or Throw.
            context.doubtFlow();
        }
    }

    /** Null for a statement that leaves no code. */
    private static @Nullable Stmt check(RoutineContext context, StmtTree tree, @Nullable StmtTree next) {
        return switch (tree.kind()) {
            case DECLARE -> declare(context, (StmtTree.Declare) tree, next);
            case ASSIGN -> Assignments.check(context, (StmtTree.Assign) tree);
            case EVALUATE -> evaluate(context, (StmtTree.Evaluate) tree);
            case IF -> Branches.checkIf(context, (StmtTree.If) tree);
            case SELECT -> Branches.checkSelect(context, (StmtTree.Select) tree);
            case WHILE -> Loops.checkWhile(context, (StmtTree.While) tree);
            case REPEAT -> Loops.checkRepeat(context, (StmtTree.Repeat) tree);
            case FOR -> Loops.checkFor(context, (StmtTree.For) tree);
            case FOR_EACH -> Loops.checkEachIn(context, (StmtTree.ForEach) tree);
            case EXIT, CONTINUE -> Jumps.checkLoopJump(context, tree);
            case RETURN -> Jumps.checkReturn(context, (StmtTree.Return) tree);
            case THROW -> Jumps.checkThrow(context, (StmtTree.Throw) tree);
            case TRY -> checkTry(context, (StmtTree.Try) tree);
            case BROKEN -> {
                context.doubtFlow();
                yield null;
            }
        };
    }

    private static @Nullable Stmt declare(Context context, StmtTree.Declare tree, @Nullable StmtTree next) {
        DeclTree.Variable variable = tree.variable();
        Name name = variable.name();
        if (next != null && StatementSlips.lacksColon(context, tree, next)) {
            context.declare(name, context.fail(name.span(), TypeMessage.TYPE_WITHOUT_COLON, name.text()));
            return null;
        }
        Type declared = variable.type() == null ? null : TypeResolver.declaredType(context, variable);
        Expr value = InitialValues.check(context, variable, declared);
        if (variable.storage() == DeclTree.Storage.CONST || Values.isUntyped(value)) {
            context.declare(name, value);
            return null;
        }
        Type type = declared == null || TypeResolver.isImpliedInt(context, variable.type()) ? value.type() : declared;
        return new Stmt.Declare(
                context.declareVariable(name, type), value, name.span().line());
    }

    private static Stmt evaluate(Context context, StmtTree.Evaluate tree) {
        Expr effect = effectOf(context, tree.expr());
        context.listener().hasType(tree.expr().span(), effect.type());
        return new Stmt.Evaluate(effect, tree.span().line());
    }

    private static Expr effectOf(Context context, ExprTree tree) {
        if (tree instanceof ExprTree.NewObject || tree instanceof ExprTree.NewArray) {
            return Expressions.value(context, tree);
        }
        Expr unused;
        if (tree instanceof ExprTree.Call call) {
            Meaning callee = Names.meaning(context, call.callee());
            if (callee.isBroken() && StatementSlips.wasNotMeantAsCall(context, call)) {
                return Values.BROKEN;
            }
            unused = Calls.call(context, callee, call);
            if (callee.isCallable() || unused.type() instanceof ClassType) {
                return unused;
            }
        } else {
            Meaning meaning = Names.meaning(context, tree);
            if (meaning.isCallable()) {
                return Calls.invoke(context, meaning, Arguments.NONE, CallForm.BARE);
            }
            unused = Names.read(context, meaning, tree.span());
        }
        return Values.isBroken(unused) ? unused : context.fail(tree.span(), TypeMessage.NOT_A_STATEMENT);
    }

    private static Stmt checkTry(RoutineContext context, StmtTree.Try tree) {
        Stmt.Block body = block(context, tree.body());
        List<Stmt.Catch> handlers = new ArrayList<>();
        for (StmtTree.Catch handler : tree.handlers()) {
            Type type = TypeResolver.resolveDeclared(context, handler.type(), handler.name());
            if (!Jumps.requireThrowable(context, type, handler.type().span(), "caught")) {
                type = Types.ERROR;
            }
            for (int i = 0; i < handlers.size() && !Types.hasUnknownPart(type); i++) {
                Type earlier = handlers.get(i).local().type();
                if (type.isSubtypeOf(earlier)) {
                    context.report(Diagnostic.error(handler.type().span(), TypeMessage.CATCH_HIDDEN, earlier, type)
                            .withNote(tree.handlers().get(i).type().span(), TypeMessage.EARLIER_CATCH));
                    break;
                }
            }
            List<Stmt> statements = new ArrayList<>();
            context.locals().enterBlock();
            Local caught = context.declareVariable(handler.name(), type);
            checkAll(context, handler.body(), statements);
            context.locals().leaveBlock();
            handlers.add(new Stmt.Catch(
                    caught, new Stmt.Block(statements), handler.name().span().line()));
        }
        return new Stmt.Try(body, handlers);
    }
}
