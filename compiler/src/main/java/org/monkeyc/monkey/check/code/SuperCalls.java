package org.monkeyc.monkey.check.code;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.monkeyc.ir.ClassType;
import org.monkeyc.ir.Expr;
import org.monkeyc.ir.Function;
import org.monkeyc.ir.FunctionDef;
import org.monkeyc.ir.Local;
import org.monkeyc.ir.Primitive;
import org.monkeyc.ir.Stmt;
import org.monkeyc.ir.Type;
import org.monkeyc.monkey.check.resolve.Site;
import org.monkeyc.monkey.check.symbols.ClassSymbol;
import org.monkeyc.monkey.check.symbols.Routine;

/**
 * {@code Super.Method}. The IR has that call only in methods, so a constructor or a default, which is a static
 * function, goes through a bridge: a method that makes the call for it.
 */
public final class SuperCalls {
    private final Code code;

    /** By the calling class and the inherited method. */
    private final Map<List<Object>, Function> bridges = new HashMap<>();

    public SuperCalls(Code code) {
        this.code = code;
    }

    /** The first of the values is Self. */
    public Expr call(Site site, Routine inherited, List<Expr> values, int line) {
        ClassSymbol caller = Objects.requireNonNull(site.enclosingClass());
        if (site.declaration() instanceof Routine routine && (routine.isMethod() || code.hasRealConstructors(caller))) {
            return new Expr.CallSuper(code.functionOf(inherited), values, line);
        }
        List<Object> key = List.of(caller, inherited);
        Function bridge = bridges.get(key);
        if (bridge == null) {
            bridge = bridge(caller, code.functionOf(inherited), line);
            bridges.put(key, bridge);
        }
        return new Expr.Call(bridge, values, line);
    }

    private Function bridge(ClassSymbol caller, Function target, int line) {
        // With the depth in its name, it cannot override the bridge of a base class.
        String name = "Super." + target.name() + "#" + caller.header().depth();
        ClassType type = caller.type();
        Function bridge =
                new Function(Function.Kind.METHOD, type, name, target.parameters(), target.result(), type.span(), null);
        List<Local> parameters = new ArrayList<>(List.of(new Local("Self", type)));
        for (Type parameter : target.parameters()) {
            parameters.add(Local.temporary(parameter));
        }
        List<Expr> values = new ArrayList<>();
        for (Local parameter : parameters) {
            values.add(new Expr.GetLocal(parameter));
        }
        Expr call = new Expr.CallSuper(target, values, line);
        Stmt.Block body = target.result() == Primitive.VOID
                ? Stmt.Block.of(new Stmt.Evaluate(call, line), new Stmt.Return(null, line))
                : Stmt.Block.of(new Stmt.Return(call, line));
        code.define(caller, new FunctionDef(bridge, parameters, body));
        return bridge;
    }
}
