package org.monkeyc.monkey.check;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.monkeyc.ir.Expr;
import org.monkeyc.ir.Function;
import org.monkeyc.ir.FunctionDef;
import org.monkeyc.ir.Local;
import org.monkeyc.ir.Primitive;
import org.monkeyc.ir.Stmt;
import org.monkeyc.ir.Type;

/**
 * {@code Super.Method}. The IR has that call only in methods, so a constructor or a default, which is a static
 * function, goes through a method that makes it.
 */
final class SuperCalls {
    private SuperCalls() {}

    /** The first of the values is Self. */
    static Expr call(Context context, Routine inherited, List<Expr> values, int line) {
        ClassSymbol caller = Objects.requireNonNull(context.enclosingClass());
        if (context.declaration instanceof Routine routine && (routine.isMethod() || Constructors.areReal(caller))) {
            return new Expr.CallSuper(inherited.function(), values, line);
        }
        Function bridge = caller.superBridges.get(inherited);
        if (bridge == null) {
            bridge = bridge(caller, inherited.function(), line);
            caller.superBridges.put(inherited, bridge);
        }
        return new Expr.Call(bridge, values, line);
    }

    private static Function bridge(ClassSymbol caller, Function target, int line) {
        // With the depth in its name, it cannot override the bridge of a base class.
        String name = "Super." + target.name() + "#" + caller.depth;
        Function bridge = new Function(
                Function.Kind.METHOD,
                caller.type,
                name,
                target.parameters(),
                target.result(),
                caller.type.span(),
                null);
        List<Local> parameters = new ArrayList<>(List.of(new Local("Self", caller.type)));
        for (Type type : target.parameters()) {
            parameters.add(Local.temporary(type));
        }
        List<Expr> values = new ArrayList<>();
        for (Local parameter : parameters) {
            values.add(new Expr.GetLocal(parameter));
        }
        Expr call = new Expr.CallSuper(target, values, line);
        Stmt.Block body = target.result() == Primitive.VOID
                ? Stmt.Block.of(new Stmt.Evaluate(call, line), new Stmt.Return(null, line))
                : Stmt.Block.of(new Stmt.Return(call, line));
        caller.code.add(new FunctionDef(bridge, parameters, body));
        return bridge;
    }
}
