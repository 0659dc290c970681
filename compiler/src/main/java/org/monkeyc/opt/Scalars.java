package org.monkeyc.opt;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.monkeyc.ir.ClassDef;
import org.monkeyc.ir.ClassType;
import org.monkeyc.ir.Expr;
import org.monkeyc.ir.Field;
import org.monkeyc.ir.FunctionDef;
import org.monkeyc.ir.Local;
import org.monkeyc.ir.Program;
import org.monkeyc.ir.Stmt;
import org.monkeyc.ir.Type;
import org.monkeyc.ir.walk.Rewriter;

/**
 * Turns {@code sum=sum.Plus( v )} into a copy of the new object's fields into the old one, when the local is the only
 * holder of either. HotSpot replaces a small object by its fields, but not when one variable may hold either of two
 * allocations, as in a loop. After this pass the variable keeps one object, and both can be replaced.
 */
final class Scalars extends Rewriter {
    /** If the JIT compiler does not inline the call after all, this many copies are the cost. */
    private static final int MAX_FIELDS = 8;

    private final Program program;
    private final Map<Type, List<Field>> fields = new HashMap<>();
    private @Nullable FreshObjects fresh;
    private @Nullable FunctionDef enclosing;

    private Scalars(Program program) {
        this.program = program;
        for (ClassDef definition : program.classes()) {
            List<Field> own = new ArrayList<>();
            for (Field field : definition.fields()) {
                if (!field.isStatic()) {
                    own.add(field);
                }
            }
            if (definition.type().base() == ClassType.OBJECT && own.size() <= MAX_FIELDS) {
                fields.put(definition.type(), own);
            }
        }
    }

    static Program run(Program program) {
        return new Scalars(program).rewriteProgram(program);
    }

    @Override
    public FunctionDef rewrite(FunctionDef function) {
        enclosing = function;
        return super.rewrite(function);
    }

    @Override
    public Expr rewrite(Expr expr) {
        return expr;
    }

    @Override
    public Stmt rewrite(Stmt statement) {
        if (!(statement instanceof Stmt.SetLocal set)) {
            return rewriteChildren(statement);
        }
        List<Field> copied = fields.get(set.local().type());
        boolean mayBeFresh = set.value() instanceof Expr.Call || set.value() instanceof Expr.New;
        if (copied == null || !mayBeFresh || !isSoleOwner(set.local())) {
            return set;
        }
        Local made = Local.temporary(set.local().type());
        List<Stmt> steps = new ArrayList<>(List.of(new Stmt.Declare(made, set.value(), set.line())));
        for (Field field : copied) {
            Expr value = new Expr.GetField(new Expr.GetLocal(made), field, 0);
            steps.add(new Stmt.SetField(new Expr.GetLocal(set.local()), field, value, set.line()));
        }
        return new Stmt.Block(steps);
    }

    private boolean isSoleOwner(Local local) {
        if (fresh == null) {
            fresh = new FreshObjects(new Escapes(program));
        }
        return enclosing != null && fresh.isSoleOwner(local, enclosing);
    }
}
