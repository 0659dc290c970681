package org.monkeyc.monkey.check;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.monkeyc.ir.Expr;
import org.monkeyc.ir.Function;
import org.monkeyc.ir.FunctionDef;
import org.monkeyc.ir.Primitive;
import org.monkeyc.ir.Stmt;
import org.monkeyc.monkey.tree.ExprTree;

/**
 * {@code IsOverridden( Method )}, which lets a standard class take a faster way when no subclass of the program's own
 * replaces one of its hooks. The answer is known only at the end, so it is a call of a function that returns a
 * constant.
 */
final class OverrideQueries {
    private OverrideQueries() {}

    static boolean isQuery(Context context, ExprTree.Call tree) {
        return tree.callee() instanceof ExprTree.Identifier callee
                && callee.name().equals("IsOverridden")
                && context.module().isStandard()
                && context.enclosingClass() != null
                && tree.arguments().size() == 1
                && tree.arguments().get(0) instanceof ExprTree.Identifier;
    }

    static Expr ask(Context context, ExprTree.Call tree) {
        ClassSymbol owner = Objects.requireNonNull(context.enclosingClass());
        String method = ((ExprTree.Identifier) tree.arguments().get(0)).name();
        Function query = owner.overrideQueries.get(method);
        if (query == null) {
            String name = "IsOverridden#" + method;
            query = new Function(Function.Kind.STATIC, owner.type, name, List.of(), Primitive.BOOL, tree.span(), null);
            owner.overrideQueries.put(method, query);
        }
        return new Expr.Call(query, List.of(), 0);
    }

    static void answer(ClassSymbol owner) {
        for (Map.Entry<String, Function> query : owner.overrideQueries.entrySet()) {
            // Java code may extend the classes of a library.
            boolean isOverridden = owner.checker.options.library();
            for (ClassSymbol subclass : owner.descendants()) {
                isOverridden |= !subclass.module().isStandard()
                        && !subclass.routinesNamed(query.getKey()).isEmpty();
            }
            Stmt answer = new Stmt.Return(Expr.Constant.of(isOverridden), 0);
            owner.code.add(new FunctionDef(query.getValue(), List.of(), Stmt.Block.of(answer)));
        }
    }
}
