package org.monkeyc.monkey.check.body;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.monkeyc.diag.Diagnostic;
import org.monkeyc.diag.catalogue.TypeMessage;
import org.monkeyc.ir.BinaryOp;
import org.monkeyc.ir.Expr;
import org.monkeyc.ir.Label;
import org.monkeyc.ir.Local;
import org.monkeyc.ir.Primitive;
import org.monkeyc.ir.Stmt;
import org.monkeyc.ir.Type;
import org.monkeyc.monkey.check.expression.Calls;
import org.monkeyc.monkey.check.expression.Conversions;
import org.monkeyc.monkey.check.expression.Expressions;
import org.monkeyc.monkey.check.expression.InitialValues;
import org.monkeyc.monkey.check.expression.Operators;
import org.monkeyc.monkey.check.expression.Values;
import org.monkeyc.monkey.check.resolve.MemberLookup;
import org.monkeyc.monkey.check.resolve.TypeResolver;
import org.monkeyc.monkey.check.symbols.ClassSymbol;
import org.monkeyc.monkey.check.symbols.Types;
import org.monkeyc.monkey.tree.ExprTree;
import org.monkeyc.monkey.tree.Name;
import org.monkeyc.monkey.tree.Operator;
import org.monkeyc.monkey.tree.StmtTree;
import org.monkeyc.source.Span;

/** While, Repeat, For and EachIn, which all become the IR's one loop. */
final class Loops {
    private static final Expr ONE = Expr.Constant.of(1);

    private Loops() {}

    static Stmt checkWhile(RoutineContext context, StmtTree.While tree) {
        Expr condition = Expressions.condition(context, tree.condition());
        Label label = context.enterLoop();
        Stmt.Block body = Statements.block(context, tree.body());
        context.leaveLoop();
        return new Stmt.Loop(
                label, condition, body, Stmt.Block.EMPTY, tree.span().line());
    }

    static Stmt checkRepeat(RoutineContext context, StmtTree.Repeat tree) {
        Label label = context.enterLoop();
        Stmt.Block body = Statements.block(context, tree.body());
        context.leaveLoop();
        Stmt.Block step = Stmt.Block.EMPTY;
        if (tree.until() != null) {
            int line = tree.until().span().line();
            Stmt.Block leave = Stmt.Block.of(new Stmt.Break(label, line));
            step = Stmt.Block.of(
                    new Stmt.If(Expressions.condition(context, tree.until()), leave, Stmt.Block.EMPTY, line));
        }
        return new Stmt.Loop(label, Expr.Constant.TRUE, body, step, tree.span().line());
    }

    static Stmt checkFor(RoutineContext context, StmtTree.For tree) {
        context.locals().enterBlock();
        int line = tree.span().line();
        Name name = tree.variable().name();
        Stmt start = assign(
                context,
                tree.variable(),
                Expressions.value(context, tree.first()),
                tree.first().span(),
                line);
        Assignments.Place index = placeOf(context, name);
        Expr current = Assignments.read(context, index);
        if (current.type() == Primitive.STRING && !context.isPedantic()) {
            context.report(Diagnostic.warning(name.span(), TypeMessage.STRING_INDEX, name.text()));
        } else if (!Types.isNumeric(current.type()) && !Values.isBroken(current)) {
            current = context.fail(
                    name.span(), TypeMessage.INDEX_NOT_NUMERIC, name.text(), Types.describe(current.type()));
        }
        Expr limit = Expressions.value(context, tree.limit());
        Expr step = step(context, tree.step(), current.type(), name);
        boolean isDownwards =
                step instanceof Expr.Constant constant && constant.value() instanceof Number by && by.doubleValue() < 0;
        Operator test = isDownwards
                ? (tree.inclusive() ? Operator.GREATER_OR_EQUAL : Operator.GREATER)
                : (tree.inclusive() ? Operator.LESS_OR_EQUAL : Operator.LESS);
        Expr condition =
                Operators.binary(context, test, current, limit, tree.limit().span());
        Expr next = Operators.binary(context, Operator.PLUS, current, step, name.span());
        Stmt advance = Assignments.write(context, index, next, name.span(), line);
        List<Stmt> body = new ArrayList<>(tree.body().size());
        Label label = checkBody(context, tree.body(), body);
        context.locals().leaveBlock();
        return Stmt.Block.of(
                start, new Stmt.Loop(label, condition, new Stmt.Block(body), Stmt.Block.of(advance), line));
    }

    /** The body shares its block with the loop's variable, so it cannot declare that name again. */
    private static Label checkBody(RoutineContext context, List<StmtTree> written, List<Stmt> into) {
        Label label = context.enterLoop();
        Statements.checkAll(context, written, into);
        context.leaveLoop();
        return label;
    }

    private static Expr step(RoutineContext context, @Nullable ExprTree tree, Type indexType, Name index) {
        if (tree == null) {
            return ONE;
        }
        Expr step = Expressions.value(context, tree);
        if (step.type() == Primitive.BOOL) {
            step = Conversions.coerce(context, step, Primitive.INT32, tree.span());
        }
        if (!(step instanceof Expr.Constant constant && constant.value() instanceof Number by)) {
            return Values.isBroken(step) ? step : context.fail(tree.span(), TypeMessage.STEP_NOT_CONSTANT);
        }
        if (indexType == Primitive.INT32 && by.doubleValue() != by.intValue()) {
            return context.fail(Diagnostic.error(tree.span(), TypeMessage.FRACTIONAL_STEP, index.text())
                    .withHint(TypeMessage.USE_FLOAT_INDEX, index.text()));
        }
        return step;
    }

    static Stmt checkEachIn(RoutineContext context, StmtTree.ForEach tree) {
        context.locals().enterBlock();
        int line = tree.span().line();
        Span span = tree.collection().span();
        Expr collection = Conversions.settled(context, Expressions.value(context, tree.collection()));
        List<Stmt> statements = new ArrayList<>(3);
        Expr condition;
        Expr element;
        Stmt.Block step = Stmt.Block.EMPTY;
        if (Types.isSequence(collection.type())) {
            Expr sequence = save(collection, line, statements);
            Expr.GetLocal position = save(Expr.Constant.of(0), line, statements);
            condition = Expr.Binary.of(BinaryOp.LESS, position, new Expr.Length(sequence), 0);
            element = new Expr.GetElement(sequence, position, line);
            step = Stmt.Block.of(
                    new Stmt.SetLocal(position.local(), Expr.Binary.of(BinaryOp.ADD, position, ONE, 0), line));
        } else {
            Expr enumerator = save(enumeratorOf(context, collection, span), line, statements);
            condition = Conversions.truth(context, Calls.implicitCall(context, enumerator, "HasNext", span), span);
            element = Calls.implicitCall(context, enumerator, "NextObject", span);
        }
        List<Stmt> body = new ArrayList<>(tree.body().size() + 1);
        body.add(
                assign(context, tree.variable(), element, tree.variable().name().span(), line));
        Label label = checkBody(context, tree.body(), body);
        context.locals().leaveBlock();
        statements.add(new Stmt.Loop(label, condition, new Stmt.Block(body), step, line));
        return new Stmt.Block(statements);
    }

    private static Expr enumeratorOf(RoutineContext context, Expr collection, Span span) {
        ClassSymbol owner = context.classOf(collection.type());
        String method = "ObjectEnumerator";
        if (Values.isBroken(collection)
                || (owner != null
                        && (MemberLookup.inClass(context, owner, method) != null || owner.mayLackMembers()))) {
            return Calls.implicitCall(context, collection, method, span);
        }
        return context.fail(span, TypeMessage.NOT_ITERABLE, Types.describe(collection.type()));
    }

    private static Expr.GetLocal save(Expr value, int line, List<Stmt> into) {
        Local temporary = Local.temporary(value.type());
        into.add(new Stmt.Declare(temporary, value, line));
        return new Expr.GetLocal(temporary);
    }

    /** Gives the loop variable a value, declaring it in the current block if it is new. */
    private static Stmt assign(
            RoutineContext context, StmtTree.LoopVariable variable, Expr value, Span span, int line) {
        Name name = variable.name();
        if (!variable.isLocal()) {
            return Assignments.write(context, placeOf(context, name), value, span, line);
        }
        if (variable.type() == null) {
            Expr inferred = InitialValues.inferable(context, value, name, span);
            return new Stmt.Declare(context.declareVariable(name, inferred.type()), inferred, line);
        }
        Type type = TypeResolver.resolveDeclared(context, variable.type(), name);
        Expr converted = Conversions.coerce(context, value, type, span);
        return new Stmt.Declare(context.declareVariable(name, type), converted, line);
    }

    private static Assignments.Place placeOf(RoutineContext context, Name name) {
        return Assignments.place(context, new ExprTree.Identifier(name.text(), name.span()), false);
    }
}
