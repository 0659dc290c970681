package org.monkeyc.opt;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.monkeyc.ir.ClassType;
import org.monkeyc.ir.Expr;
import org.monkeyc.ir.Function;
import org.monkeyc.ir.FunctionDef;
import org.monkeyc.ir.Program;
import org.monkeyc.ir.Stmt;
import org.monkeyc.ir.walk.Rewriter;
import org.monkeyc.ir.walk.Walker;

/**
 * Evaluates the arguments for a new object before allocating it, where nothing can tell. With no call between an
 * allocation and the stores that fill it, the JIT compiler leaves out both the zeroing and the collector's barriers.
 */
final class LateAllocation extends Rewriter {
    private final Map<Function, FunctionDef> definitions;
    private final Map<Function, Boolean> unobservable = new HashMap<>();

    private LateAllocation(Program program) {
        definitions = Definitions.of(program);
    }

    static Program run(Program program) {
        return new LateAllocation(program).rewriteProgram(program);
    }

    @Override
    public Expr rewrite(Expr original) {
        Expr expr = rewriteChildren(original);
        if (!(expr instanceof Expr.Call call)
                || call.arguments().size() < 2
                || !(call.arguments().get(0) instanceof Expr.New fresh)
                || !fresh.arguments().isEmpty()
                || !isUnobservable(fresh.constructor())) {
            return expr;
        }
        List<Expr> rest = call.arguments().subList(1, call.arguments().size());
        if (!CallsAndObjects.occurIn(rest)) {
            return expr;
        }
        Temporaries temporaries = new Temporaries();
        List<Expr> arguments = new ArrayList<>(List.of(fresh));
        arguments.addAll(temporaries.saveAll(rest));
        return temporaries.before(new Expr.Call(call.function(), arguments, call.line()));
    }

    /** Whether the constructor only sets fields to constants. */
    private boolean isUnobservable(Function constructor) {
        Boolean known = unobservable.get(constructor);
        if (known == null) {
            FunctionDef definition = definitions.get(constructor);
            known = (definition == null || definition.body() == null)
                    ? constructor.owner() == ClassType.OBJECT
                    : onlySetsConstants(definition.body());
            unobservable.put(constructor, known);
        }
        return known;
    }

    private boolean onlySetsConstants(Stmt.Block body) {
        for (Stmt statement : body.statements()) {
            boolean isHarmless = statement instanceof Stmt.Construct base
                    ? base.arguments().isEmpty() && isUnobservable(base.constructor())
                    : statement instanceof Stmt.SetField set
                            && set.object() instanceof Expr.GetLocal
                            && set.value() instanceof Expr.Constant;
            if (!isHarmless) {
                return false;
            }
        }
        return true;
    }

    /** Looks for a call, among arguments of which at least one is a reference: only storing those needs a barrier. */
    private static final class CallsAndObjects extends Walker {
        private boolean hasCall;

        static boolean occurIn(List<Expr> arguments) {
            CallsAndObjects search = new CallsAndObjects();
            boolean hasObject = false;
            for (Expr argument : arguments) {
                hasObject |= argument.type() instanceof ClassType && !(argument instanceof Expr.Constant);
                search.visit(argument);
            }
            return hasObject && search.hasCall;
        }

        @Override
        public void visit(Expr expr) {
            hasCall |= expr instanceof Expr.Call || expr instanceof Expr.New;
            if (!hasCall) {
                visitChildren(expr);
            }
        }
    }
}
