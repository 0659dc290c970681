package org.monkeyc.monkey.check;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.monkeyc.diag.Diagnostic;
import org.monkeyc.diag.Synonyms;
import org.monkeyc.diag.catalogue.TypeMessage;
import org.monkeyc.ir.ClassType;
import org.monkeyc.ir.Expr;
import org.monkeyc.ir.Local;
import org.monkeyc.ir.Stmt;
import org.monkeyc.ir.Type;
import org.monkeyc.monkey.tree.DeclTree;
import org.monkeyc.monkey.tree.ExprTree;
import org.monkeyc.monkey.tree.Name;
import org.monkeyc.monkey.tree.StmtTree;
import org.monkeyc.monkey.tree.TypeTree;
import org.monkeyc.source.Span;

/** Checks blocks and the simpler statements, and hands on the rest. */
final class Statements {
    private Statements() {}

    /** Statements in a scope of their own. */
    static Stmt.Block block(Context context, List<StmtTree> trees) {
        if (trees.isEmpty()) {
            return Stmt.Block.EMPTY;
        }
        List<Stmt> statements = new ArrayList<>(trees.size());
        context.enterBlock();
        checkAll(context, trees, statements);
        context.leaveBlock();
        return new Stmt.Block(statements);
    }

    /** Statements in the current scope. */
    static void checkAll(Context context, List<StmtTree> trees, List<Stmt> into) {
        StmtTree faulty = null;
        for (int i = 0; i < trees.size(); i++) {
            StmtTree tree = trees.get(i);
            int faults = context.faults;
            if (tree instanceof StmtTree.Declare declare) {
                if (i + 1 < trees.size() && lacksColon(context, declare, trees.get(i + 1))) {
                    Name name = declare.variable().name();
                    context.error(name.span(), TypeMessage.TYPE_WITHOUT_COLON, name.text());
                    context.declare(name, Types.BROKEN);
                } else {
                    declare(context, declare.variable(), into);
                }
            } else if (faulty == null || !isLeftOver(faulty, tree)) {
                into.add(check(context, tree));
            } else {
                context.faults++;
            }
            faulty = context.faults > faults ? tree : null;
        }
        // It may be a misspelt Return or Throw.
        context.hasBrokenStatement |= faulty instanceof StmtTree.Evaluate;
    }

    /** {@code Local ship Ship=other} reads as a declaration and then an assignment to a class. */
    private static boolean lacksColon(Context context, StmtTree.Declare declare, StmtTree next) {
        DeclTree.Variable variable = declare.variable();
        if (!(variable.type() instanceof TypeTree.Omitted) || variable.value() != null || !isLeftOver(declare, next)) {
            return false;
        }
        ExprTree first = next instanceof StmtTree.Assign assign ? assign.target() : ((StmtTree.Evaluate) next).expr();
        return first instanceof ExprTree.Identifier name
                && !name.name().equals(variable.name().text())
                && Lookup.unqualified(context, name.name(), name.span()) instanceof ClassTemplate;
    }

    /** Whether only spaces part it from a faulty statement, of which it was probably meant to be the rest. */
    private static boolean isLeftOver(StmtTree faulty, StmtTree next) {
        int gapStart = faulty.span().end();
        Span after = next.span();
        int gapEnd = after.start();
        if (!(next instanceof StmtTree.Evaluate || next instanceof StmtTree.Assign) || gapStart > gapEnd) {
            return false;
        }
        Span gap = new Span(after.file(), gapStart, gapEnd);
        return gap.line() == after.line() && gap.text().isBlank();
    }

    private static Stmt check(Context context, StmtTree tree) {
        if (tree instanceof StmtTree.Assign assign) {
            return Assignments.check(context, assign);
        }
        if (tree instanceof StmtTree.Evaluate evaluate) {
            return new Stmt.Evaluate(
                    evaluate(context, evaluate.expr()), tree.span().line());
        }
        if (tree instanceof StmtTree.If branches) {
            return Choices.checkIf(context, branches);
        }
        if (tree instanceof StmtTree.Return exit) {
            return Routines.checkReturn(context, exit);
        }
        if (tree instanceof StmtTree.Select select) {
            return Choices.checkSelect(context, select);
        }
        if (tree instanceof StmtTree.Throw raise) {
            Expr thrown = Expressions.value(context, raise.thrown());
            requireThrowable(context, thrown.type(), raise.thrown().span(), "thrown");
            Expr typed = thrown.type() == Types.NULL ? Expr.zero(ClassType.THROWABLE) : thrown;
            return new Stmt.Throw(typed, tree.span().line());
        }
        if (tree instanceof StmtTree.Try attempt) {
            return checkTry(context, attempt);
        }
        if (tree instanceof StmtTree.Broken) {
            context.hasBrokenStatement = true;
            return Stmt.Block.EMPTY;
        }
        return Loops.check(context, tree);
    }

    private static void declare(Context context, DeclTree.Variable variable, List<Stmt> into) {
        Type declared = variable.type() == null ? null : Initialisers.declaredType(context, variable);
        Expr value = Initialisers.valueOf(context, variable, declared);
        if (variable.storage() == DeclTree.Storage.CONST || Initialisers.isUntyped(value)) {
            context.declare(variable.name(), value);
        } else {
            Type type =
                    declared == null || Initialisers.isImpliedInt(context, variable.type()) ? value.type() : declared;
            Local local = context.declareVariable(variable.name(), type);
            into.add(new Stmt.Declare(local, value, variable.name().span().line()));
        }
    }

    private static Expr evaluate(Context context, ExprTree tree) {
        if (tree instanceof ExprTree.NewObject || tree instanceof ExprTree.NewArray) {
            return Expressions.value(context, tree);
        }
        Expr unused;
        if (tree instanceof ExprTree.Call call) {
            Meaning callee = Names.meaning(context, call.callee());
            boolean isUnknown = callee instanceof Meaning.Value value && Types.isBroken(value.expr());
            Name meant = isUnknown ? meantAsLocal(call) : null;
            if (meant != null) {
                context.declare(meant, Types.BROKEN);
                return Types.BROKEN;
            }
            // In "a+b", the sign was not meant to start an argument.
            if (isUnknown
                    && !call.bracketed()
                    && call.arguments().get(0).span().start()
                            == call.callee().span().end()) {
                return Types.BROKEN;
            }
            unused = Calls.call(context, callee, call);
            if (Calls.isCallable(callee) || unused.type() instanceof ClassType) {
                return unused;
            }
        } else {
            Meaning meaning = Names.meaning(context, tree);
            if (Calls.isCallable(meaning)) {
                return Calls.invoke(context, meaning, Arguments.NONE, Calls.Form.BARE);
            }
            unused = Expressions.read(context, meaning, tree);
        }
        return Types.isBroken(unused) ? unused : context.error(tree.span(), TypeMessage.NOT_A_STATEMENT);
    }

    /** The variable of {@code Var x=1} or {@code Locl x}, which read as calls of an unknown function. */
    private static @Nullable Name meantAsLocal(ExprTree.Call call) {
        if (call.bracketed()
                || !(call.callee() instanceof ExprTree.Identifier word)
                || Synonyms.closest(word.name(), List.of("Local")) == null) {
            return null;
        }
        ExprTree first = call.arguments().get(0);
        while (first instanceof ExprTree.Binary binary) {
            first = binary.left();
        }
        first = first instanceof ExprTree.Call sized ? sized.callee() : first;
        first = first instanceof ExprTree.Index sized ? sized.target() : first;
        return first instanceof ExprTree.Identifier name ? new Name(name.name(), name.span()) : null;
    }

    private static Stmt checkTry(Context context, StmtTree.Try tree) {
        Stmt.Block body = block(context, tree.body());
        List<Stmt.Catch> handlers = new ArrayList<>();
        for (StmtTree.Catch handler : tree.handlers()) {
            Type type = TypeResolver.resolveDeclared(context, handler.type(), handler.name());
            if (!requireThrowable(context, type, handler.type().span(), "caught")) {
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
            context.enterBlock();
            Local caught = context.declareVariable(handler.name(), type);
            checkAll(context, handler.body(), statements);
            context.leaveBlock();
            handlers.add(new Stmt.Catch(
                    caught, new Stmt.Block(statements), handler.name().span().line()));
        }
        return new Stmt.Try(body, handlers);
    }

    private static boolean requireThrowable(Context context, Type type, Span span, String use) {
        if (type.isSubtypeOf(ClassType.THROWABLE) || type == Types.NULL) {
            return true;
        }
        if (type != Types.ERROR && !Conversions.isExcused(context, type)) {
            context.error(span, TypeMessage.NOT_THROWABLE, Types.describe(type), use);
        }
        return false;
    }
}
