package org.monkeyc.opt.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.monkeyc.ir.BinaryOp;
import org.monkeyc.ir.ClassType;
import org.monkeyc.ir.Expr;
import org.monkeyc.ir.Field;
import org.monkeyc.ir.Function;
import org.monkeyc.ir.FunctionDef;
import org.monkeyc.ir.Primitive;
import org.monkeyc.ir.Stmt;
import org.monkeyc.ir.walk.Symbols;
import org.monkeyc.ir.walk.Walker;

/** A node of the {@link CallGraph}: the code of one function, with what one walk over it shows. */
public final class Routine {
    /** A call or a {@code New}, and the number of its function's loops around it. */
    public record Site(Routine caller, Function callee, List<Expr> arguments, int loops) {}

    /** An assignment to a field or a global. */
    public record Store(Routine routine, Field field, Expr value, Stmt statement) {}

    final List<Site> sites = new ArrayList<>();
    final List<Store> stores = new ArrayList<>();
    final List<Field> reads = new ArrayList<>();
    private final FunctionDef definition;
    private int size;
    private int kinds;
    private boolean hasLoop;
    private boolean dividesByVariable;
    private boolean assignsNewToLocal;
    private boolean isPlain = true;

    Routine(FunctionDef definition, Stmt.Block body) {
        this.definition = definition;
        new Survey().visit(body);
    }

    public FunctionDef definition() {
        return definition;
    }

    public Function function() {
        return definition.function();
    }

    public Stmt.Block body() {
        return Objects.requireNonNull(definition.body());
    }

    public List<Site> sites() {
        return sites;
    }

    /** The globals that it reads, and the fields of a class type. One may occur several times. */
    public List<Field> reads() {
        return reads;
    }

    /** The number of its statements and expressions. */
    public int size() {
        return size;
    }

    public boolean has(Expr.Kind kind) {
        return (kinds & 1 << kind.ordinal()) != 0;
    }

    public boolean hasLoop() {
        return hasLoop;
    }

    public boolean dividesByVariable() {
        return dividesByVariable;
    }

    /** Whether it assigns the result of a call or a {@code New} to a local of a class type. */
    public boolean assignsNewToLocal() {
        return assignsNewToLocal;
    }

    /** Whether its code would mean the same in another function: it neither throws, catches nor calls a super. */
    public boolean isMovable() {
        return isPlain && !has(Expr.Kind.CALL_SUPER);
    }

    /** Whether this is an integer division or remainder whose divisor is not a constant. */
    public static boolean dividesByVariable(Expr.Binary binary) {
        return (binary.op() == BinaryOp.DIVIDE || binary.op() == BinaryOp.REMAINDER)
                && binary.type() == Primitive.INT32
                && !(binary.right() instanceof Expr.Constant);
    }

    private final class Survey extends Walker {
        private int loops;

        @Override
        public void visit(Stmt statement) {
            size++;
            if (statement instanceof Stmt.SetField set) {
                stores.add(new Store(Routine.this, set.field(), set.value(), set));
            } else if (statement instanceof Stmt.SetGlobal set) {
                stores.add(new Store(Routine.this, set.field(), set.value(), set));
            } else if (statement instanceof Stmt.SetLocal set) {
                assignsNewToLocal |= set.local().type() instanceof ClassType && Symbols.function(set.value()) != null;
            } else if (statement instanceof Stmt.Construct base) {
                sites.add(new Site(Routine.this, base.constructor(), base.arguments(), loops));
            } else if (statement instanceof Stmt.Throw || statement instanceof Stmt.Try) {
                isPlain = false;
            }
            int nesting = statement instanceof Stmt.Loop ? 1 : 0;
            hasLoop |= nesting > 0;
            loops += nesting;
            visitChildren(statement);
            loops -= nesting;
        }

        @Override
        public void visit(Expr expr) {
            size++;
            if (expr instanceof Expr.GetLocal || expr instanceof Expr.Constant) {
                return;
            }
            kinds |= 1 << expr.kind().ordinal();
            if (expr instanceof Expr.Binary binary) {
                dividesByVariable |= dividesByVariable(binary);
            } else if (expr instanceof Expr.Call call) {
                sites.add(new Site(Routine.this, call.function(), call.arguments(), loops));
            } else if (expr instanceof Expr.GetField get && get.type() instanceof ClassType) {
                reads.add(get.field());
            } else if (expr instanceof Expr.GetGlobal get) {
                reads.add(get.field());
            } else if (expr instanceof Expr.New creation) {
                sites.add(new Site(Routine.this, creation.constructor(), creation.arguments(), loops));
            } else if (expr instanceof Expr.CallSuper call) {
                sites.add(new Site(Routine.this, call.function(), call.arguments(), loops));
            }
            visitChildren(expr);
        }
    }
}
