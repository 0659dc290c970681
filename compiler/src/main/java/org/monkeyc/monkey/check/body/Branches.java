package org.monkeyc.monkey.check.body;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.monkeyc.ir.BinaryOp;
import org.monkeyc.ir.Expr;
import org.monkeyc.ir.Local;
import org.monkeyc.ir.Primitive;
import org.monkeyc.ir.Stmt;
import org.monkeyc.ir.Type;
import org.monkeyc.monkey.check.expression.Conversions;
import org.monkeyc.monkey.check.expression.Expressions;
import org.monkeyc.monkey.check.expression.Operators;
import org.monkeyc.monkey.check.expression.Values;
import org.monkeyc.monkey.tree.ExprTree;
import org.monkeyc.monkey.tree.Operator;
import org.monkeyc.monkey.tree.StmtTree;

/** If and Select. A Select whose values are all constant Ints, or all constant Strings, becomes a switch. */
final class Branches {
    private record Branch(Expr condition, Stmt.Block body, int line) {}

    private Branches() {}

    static Stmt checkIf(RoutineContext context, StmtTree.If tree) {
        List<Branch> branches = new ArrayList<>(tree.branches().size());
        for (StmtTree.Branch branch : tree.branches()) {
            Expr condition = Expressions.condition(context, branch.condition());
            int line = branch.condition().span().line();
            branches.add(new Branch(condition, Statements.block(context, branch.body()), line));
        }
        return chain(branches, Statements.block(context, tree.otherwise()));
    }

    private static Stmt chain(List<Branch> branches, Stmt.Block otherwise) {
        Stmt result = otherwise;
        for (int i = branches.size() - 1; i >= 0; i--) {
            Branch branch = branches.get(i);
            Stmt.Block rest = result instanceof Stmt.Block block ? block : Stmt.Block.of(result);
            // A constant condition leaves one way, which Strict must know to find a dead end.
            if (branch.condition() instanceof Expr.Constant known && known.value() instanceof Boolean isTrue) {
                result = isTrue ? branch.body() : rest;
            } else {
                result = new Stmt.If(branch.condition(), branch.body(), rest, branch.line());
            }
        }
        return result;
    }

    static Stmt checkSelect(RoutineContext context, StmtTree.Select tree) {
        Expr subject = Conversions.settled(context, Expressions.value(context, tree.subject()));
        Local saved = Local.temporary(subject.type());
        boolean isSwitch = subject.type() == Primitive.INT32 || subject.type() == Primitive.STRING;
        List<Branch> branches = new ArrayList<>();
        List<Stmt.Case> cases = new ArrayList<>();
        Set<Object> taken = new HashSet<>();
        // A subject of the wrong type fails against every value, and is one mistake.
        Set<Type> misfits = new HashSet<>();
        for (StmtTree.Case written : tree.cases()) {
            List<Expr.Constant> keys = new ArrayList<>();
            Expr condition = null;
            for (ExprTree valueTree : written.values()) {
                Expr value = Expressions.value(context, valueTree);
                if (!(value instanceof Expr.Constant key && key.type() == subject.type())) {
                    isSwitch = false;
                } else if (taken.add(key.value())) {
                    keys.add(key);
                }
                Expr test = misfits.contains(value.type())
                        ? Values.BROKEN
                        : Operators.binary(context, Operator.EQUAL, new Expr.GetLocal(saved), value, valueTree.span());
                if (Values.isBroken(test)) {
                    misfits.add(value.type());
                }
                condition = condition == null ? test : Values.apply(BinaryOp.OR, condition, test, 0);
            }
            Stmt.Block body = Statements.block(context, written.body());
            if (condition != null) {
                branches.add(new Branch(
                        condition, body, written.values().get(0).span().line()));
            }
            if (!keys.isEmpty()) {
                cases.add(new Stmt.Case(keys, body));
            }
        }
        Stmt.Block otherwise = Statements.block(context, tree.otherwise());
        int line = tree.span().line();
        return isSwitch
                ? new Stmt.Switch(subject, cases, otherwise, line)
                : Stmt.Block.of(new Stmt.Declare(saved, subject, line), chain(branches, otherwise));
    }
}
