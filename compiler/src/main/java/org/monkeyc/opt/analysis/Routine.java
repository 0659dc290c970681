package org.monkeyc.opt.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.monkeyc.ir.BinaryOp;
import org.monkeyc.ir.ClassType;
import org.monkeyc.ir.Expr;
import org.monkeyc.ir.Field;
import org.monkeyc.ir.Function;
import org.monkeyc.ir.FunctionDef;
import org.monkeyc.ir.Local;
import org.monkeyc.ir.Primitive;
import org.monkeyc.ir.Stmt;
import org.monkeyc.ir.Type;
import org.monkeyc.ir.walk.Symbols;
import org.monkeyc.ir.walk.Walker;

/** The code of one function, with what one walk over it shows. */
public final class Routine {
    /** A call or a {@code New}, and the number of its function's loops around it. Its result may be dropped. */
    public record Site(Routine caller, Function callee, List<Expr> arguments, int loops, boolean isDropped) {}

    /** An assignment to a field or a global. */
    public record Store(Routine routine, Field field, Expr value, Stmt statement, int loops) {}

    /** Something that code may contain, by which a pass can tell whether to look at it. */
    public enum Trait {
        LOOP,
        NESTED_LOOP,
        /** A throw, a try or a call of a super, which would mean something else in another function. */
        FIXED_IN_PLACE,
        /** An operator or an {@code If} whose operands, or the one that decides it, are constants. */
        FOLDABLE,
        /** An array literal that starts with a constant or another literal. */
        TABLE,
        VARIABLE_DIVISOR,
        /** An assignment of the result of a call or a {@code New} to a local of a class type. */
        RENEWED_LOCAL,
        /** A slice, or the string of a code. */
        SLICE,
        /** An assignment of joined strings. */
        APPEND,
        INTERFACE_TEST
    }

    final List<Site> sites = new ArrayList<>();
    final List<Store> stores = new ArrayList<>();
    final List<Field> reads = new ArrayList<>();
    final CallGraph.Node node;
    boolean isReplaced;
    private final List<Type> types = new ArrayList<>();
    private final FunctionDef definition;
    private int size;
    private int traits;
    private @Nullable Boolean callsHost;

    Routine(CallGraph.Node node, FunctionDef definition, Stmt.Block body) {
        this.node = node;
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

    public List<Store> stores() {
        return stores;
    }

    /** The fields and globals that it reads. One may occur several times. */
    public List<Field> reads() {
        return reads;
    }

    /** The class and array types that it names, other than through a function or a field. */
    public List<Type> types() {
        return types;
    }

    /** The number of its statements and expressions. */
    public int size() {
        return size;
    }

    public boolean has(Trait trait) {
        return (traits & 1 << trait.ordinal()) != 0;
    }

    /** Whether this is an integer division or remainder whose divisor is not a constant. */
    public static boolean hasVariableDivisor(Expr.Binary binary) {
        return (binary.op() == BinaryOp.DIVIDE || binary.op() == BinaryOp.REMAINDER)
                && binary.type() == Primitive.INT32
                && !(binary.right() instanceof Expr.Constant);
    }

    /** Whether it calls foreign code that may call the program in turn. */
    boolean callsHost() {
        if (callsHost == null) {
            callsHost = false;
            for (Site site : sites) {
                callsHost |= Effects.mayCallBack(site.callee());
            }
        }
        return callsHost;
    }

    private void note(Trait trait, boolean isPresent) {
        traits |= isPresent ? 1 << trait.ordinal() : 0;
    }

    private void mention(Type type) {
        if (!(type instanceof Primitive)) {
            types.add(type);
        }
    }

    @SuppressWarnings("ReferenceEquality") // A dropped call is that very node.
    private final class Survey extends Walker {
        private int loops;
        private @Nullable Expr dropped;

        @Override
        public void visit(Stmt statement) {
            size++;
            if (statement instanceof Stmt.SetField set) {
                note(Trait.APPEND, set.value() instanceof Expr.Concat);
                stores.add(new Store(Routine.this, set.field(), set.value(), set, loops));
            } else if (statement instanceof Stmt.SetGlobal set) {
                note(Trait.APPEND, set.value() instanceof Expr.Concat);
                stores.add(new Store(Routine.this, set.field(), set.value(), set, loops));
            } else if (statement instanceof Stmt.SetLocal set) {
                note(Trait.APPEND, set.value() instanceof Expr.Concat);
                note(
                        Trait.RENEWED_LOCAL,
                        set.local().type() instanceof ClassType && Symbols.function(set.value()) != null);
            } else if (statement instanceof Stmt.Evaluate evaluate) {
                dropped = evaluate.expr();
            } else if (statement instanceof Stmt.If branch) {
                note(Trait.FOLDABLE, branch.condition() instanceof Expr.Constant);
            } else if (statement instanceof Stmt.Construct base) {
                sites.add(new Site(Routine.this, base.constructor(), base.arguments(), loops, false));
            } else if (statement instanceof Stmt.Declare || statement instanceof Stmt.Try) {
                for (Local local : Symbols.declared(statement)) {
                    mention(local.type());
                }
            }
            note(Trait.FIXED_IN_PLACE, statement instanceof Stmt.Throw || statement instanceof Stmt.Try);
            int nesting = statement instanceof Stmt.Loop ? 1 : 0;
            note(Trait.LOOP, nesting > 0);
            note(Trait.NESTED_LOOP, nesting > 0 && loops > 0);
            loops += nesting;
            visitChildren(statement);
            loops -= nesting;
        }

        @Override
        public void visit(Expr expr) {
            size++;
            if (expr instanceof Expr.GetLocal) {
                return;
            }
            if (expr instanceof Expr.Binary binary) {
                boolean isLogic = binary.op() == BinaryOp.AND || binary.op() == BinaryOp.OR;
                note(Trait.VARIABLE_DIVISOR, hasVariableDivisor(binary));
                note(
                        Trait.FOLDABLE,
                        binary.left() instanceof Expr.Constant && (isLogic || binary.right() instanceof Expr.Constant));
            } else if (expr instanceof Expr.GetField get) {
                reads.add(get.field());
            } else if (expr instanceof Expr.Call call) {
                sites.add(new Site(Routine.this, call.function(), call.arguments(), loops, call == dropped));
            } else if (expr instanceof Expr.GetGlobal get) {
                reads.add(get.field());
            } else {
                visitRarer(expr);
            }
            visitChildren(expr);
        }

        private void visitRarer(Expr expr) {
            Type type = Symbols.type(expr);
            mention(type);
            if (expr instanceof Expr.New creation) {
                sites.add(new Site(Routine.this, creation.constructor(), creation.arguments(), loops, false));
            } else if (expr instanceof Expr.CallSuper call) {
                sites.add(new Site(Routine.this, call.function(), call.arguments(), loops, false));
                note(Trait.FIXED_IN_PLACE, true);
            } else if (expr instanceof Expr.Unary unary) {
                note(Trait.FOLDABLE, unary.operand() instanceof Expr.Constant);
            } else if (expr instanceof Expr.ArrayOf literal
                    && !literal.elements().isEmpty()) {
                Expr first = literal.elements().get(0);
                note(Trait.TABLE, first instanceof Expr.Constant || first instanceof Expr.ArrayOf);
            } else if (expr instanceof Expr.InstanceOf || expr instanceof Expr.TryCast) {
                note(Trait.INTERFACE_TEST, type instanceof ClassType tested && tested.isInterface());
            }
            note(Trait.SLICE, expr instanceof Expr.Slice || expr instanceof Expr.CodeToString);
        }
    }
}
