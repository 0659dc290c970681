package org.monkeyc.monkey.check.code;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.monkeyc.ir.Expr;
import org.monkeyc.ir.Function;
import org.monkeyc.ir.FunctionDef;
import org.monkeyc.ir.Primitive;
import org.monkeyc.ir.Stmt;
import org.monkeyc.monkey.check.resolve.Environment;
import org.monkeyc.monkey.check.resolve.Site;
import org.monkeyc.monkey.check.symbols.ClassSymbol;
import org.monkeyc.monkey.check.symbols.Table;
import org.monkeyc.monkey.tree.ExprTree;

/**
 * {@code IsOverridden( Method )}, which lets a standard class take a faster way when no subclass of the program's own
 * replaces one of its hooks. The answer is known only at the end, so it is a call of a function that returns a
 * constant.
 */
public final class OverrideQueries {
    private final Environment environment;
    private final Code code;

    /** For each class, the functions that stand for its queries, by the name of the method. */
    private final Table<ClassSymbol, Map<String, Function>> queries = new Table<>();

    public OverrideQueries(Environment environment, Code code) {
        this.environment = environment;
        this.code = code;
    }

    public static boolean isQuery(Site site, ExprTree.Call tree) {
        return tree.callee() instanceof ExprTree.Identifier callee
                && callee.name().equals("IsOverridden")
                && site.module().isStandard()
                && site.enclosingClass() != null
                && tree.arguments().size() == 1
                && tree.arguments().get(0) instanceof ExprTree.Identifier;
    }

    public Expr ask(Site site, ExprTree.Call tree) {
        ClassSymbol owner = Objects.requireNonNull(site.enclosingClass());
        String method = ((ExprTree.Identifier) tree.arguments().get(0)).name();
        Map<String, Function> asked = queries.get(owner);
        if (asked == null) {
            asked = new LinkedHashMap<>();
            queries.put(owner, asked);
        }
        Function query = asked.get(method);
        if (query == null) {
            String name = "IsOverridden#" + method;
            query = new Function(
                    Function.Kind.STATIC, owner.type(), name, List.of(), Primitive.BOOL, tree.span(), null);
            asked.put(method, query);
        }
        return new Expr.Call(query, List.of(), 0);
    }

    /** Defines the class's queries, once everything has been reached. */
    public void answer(ClassSymbol owner) {
        for (Map.Entry<String, Function> query :
                queries.getOrDefault(owner, Map.of()).entrySet()) {
            // Java code may extend the classes of a library, and an edit those of a running game.
            boolean isOverridden = environment.options().library() || environment.isReloadable();
            for (ClassSymbol subclass : environment.workList().subtypes().allBelow(owner)) {
                isOverridden |= !subclass.module().isStandard()
                        && !environment
                                .members()
                                .routinesNamed(subclass, query.getKey())
                                .isEmpty();
            }
            Stmt answer = new Stmt.Return(Expr.Constant.of(isOverridden), 0);
            code.define(owner, new FunctionDef(query.getValue(), List.of(), Stmt.Block.of(answer)));
        }
    }
}
