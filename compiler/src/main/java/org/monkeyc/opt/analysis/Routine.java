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
        /** An outermost loop that comes after another. */
        SECOND_LOOP,
        /** A throw, a try or a call of a super, which would mean something else in another function. */
        FIXED_IN_PLACE,
        /** An operator or an {@code If} whose operands, or the one that decides it, are constants. */
        FOLDABLE,
        /** An array literal that starts with a constant or another literal. */
        TABLE,
        /** An assignment of the result of a call or a {@code New} to a local of a class type. */
        RENEWED_LOCAL,
        /** A slice, or the string of a code. */
        SLICE,
        /** An assignment of joined strings. */
        APPEND,
        /** A join of more than two strings. */
        LONG_JOIN,
        INTERFACE_TEST
    }

    final List<Site> sites = new ArrayList<>();
    final List<Store> stores = new ArrayList<>();
    final List<Field> reads = new ArrayList<>();
    final CallGraph.Node node;
    boolean isReplaced;
    private final List<Type> types = new ArrayList<>();
    private final FunctionDef definition;
    private final Function function;
    private int size;
    private int traits;
    private @Nullable Boolean callsHost;

    Routine(CallGraph.Node node, FunctionDef definition, Stmt.Block body) {
        this.node = node;
        this.definition = definition;
        this.function = definition.function();
        new Survey().visit(body);
    }

    public FunctionDef definition() {
        return definition;
    }

    public Function function() {
        return function;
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

    /** Whether it calls foreign code that may call the program in turn. */
    boolean callsHost(HostCalls host) {
        if (callsHost == null) {
            callsHost = false;
            for (Site site : sites) {
                callsHost |= host.mayCallBack(site.callee());
            }
        }
        return callsHost;
    }

    private void note(@Nullable Trait trait) {
        traits |= trait == null ? 0 : 1 << trait.ordinal();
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
            int nesting = statement.kind() == Stmt.Kind.LOOP ? 1 : 0;
            note(loops == 0 && Region.repeats(statement) && has(Trait.LOOP) ? Trait.SECOND_LOOP : null);
            note(survey(statement));
            note(nesting > 0 && loops > 0 ? Trait.NESTED_LOOP : null);
            loops += nesting;
            visitChildren(statement);
            loops -= nesting;
        }

        @Override
        public void visit(Expr expr) {
            size++;
            if (expr.kind() != Expr.Kind.GET_LOCAL) {
                note(survey(expr));
                visitChildren(expr);
            }
        }

        /** Records what the node calls, assigns and names, and gives its trait if it has one. */
        private @Nullable Trait survey(Stmt statement) {
            return switch (statement.kind()) {
                case SET_FIELD ->
                    store(statement, ((Stmt.SetField) statement).field(), ((Stmt.SetField) statement).value());
                case SET_GLOBAL ->
                    store(statement, ((Stmt.SetGlobal) statement).field(), ((Stmt.SetGlobal) statement).value());
                case SET_LOCAL -> traitOf((Stmt.SetLocal) statement);
                case EVALUATE -> {
                    dropped = ((Stmt.Evaluate) statement).expr();
                    yield null;
                }
                case CONSTRUCT -> {
                    call(((Stmt.Construct) statement).constructor(), ((Stmt.Construct) statement).arguments(), false);
                    yield null;
                }
                case DECLARE, TRY -> {
                    for (Local local : Symbols.declared(statement)) {
                        mention(local.type());
                    }
                    yield statement.kind() == Stmt.Kind.TRY ? Trait.FIXED_IN_PLACE : null;
                }
                case THROW -> Trait.FIXED_IN_PLACE;
                case IF -> foldableIfConstant(((Stmt.If) statement).condition());
                case LOOP -> Trait.LOOP;
                case BLOCK, SET_ELEMENT, BREAK, CONTINUE, SWITCH, RETURN -> null;
            };
        }

        private @Nullable Trait survey(Expr expr) {
            return switch (expr.kind()) {
                case GET_FIELD, GET_GLOBAL -> {
                    reads.add(Objects.requireNonNull(Symbols.field(expr)));
                    yield null;
                }
                case CALL -> {
                    call(((Expr.Call) expr).function(), ((Expr.Call) expr).arguments(), expr == dropped);
                    yield null;
                }
                case NEW -> {
                    mention(expr.type());
                    call(((Expr.New) expr).constructor(), ((Expr.New) expr).arguments(), false);
                    yield null;
                }
                case CALL_SUPER -> {
                    mention(expr.type());
                    call(((Expr.CallSuper) expr).function(), ((Expr.CallSuper) expr).arguments(), false);
                    yield Trait.FIXED_IN_PLACE;
                }
                case BINARY -> traitOf((Expr.Binary) expr);
                case UNARY -> foldableIfConstant(((Expr.Unary) expr).operand());
                case ARRAY_OF -> {
                    mention(expr.type());
                    yield isTable((Expr.ArrayOf) expr) ? Trait.TABLE : null;
                }
                case INSTANCE_OF, TRY_CAST -> {
                    mention(Symbols.type(expr));
                    yield Symbols.type(expr) instanceof ClassType tested && tested.isInterface()
                            ? Trait.INTERFACE_TEST
                            : null;
                }
                case SLICE, CODE_TO_STRING -> {
                    mention(expr.type());
                    yield Trait.SLICE;
                }
                case CONCAT -> ((Expr.Concat) expr).parts().size() > 2 ? Trait.LONG_JOIN : null;
                case CONSTANT,
                        GET_LOCAL,
                        GET_ELEMENT,
                        LENGTH,
                        CONVERT,
                        CAST,
                        NEW_ARRAY,
                        RESIZE,
                        CONDITIONAL,
                        SEQUENCE -> {
                    mention(Symbols.type(expr));
                    yield null;
                }
            };
        }

        private void call(Function callee, List<Expr> arguments, boolean isDropped) {
            sites.add(new Site(Routine.this, callee, arguments, loops, isDropped));
        }

        private @Nullable Trait store(Stmt statement, Field field, Expr value) {
            stores.add(new Store(Routine.this, field, value, statement, loops));
            return value instanceof Expr.Concat ? Trait.APPEND : null;
        }
    }

    private static @Nullable Trait traitOf(Stmt.SetLocal set) {
        if (set.value() instanceof Expr.Concat) {
            return Trait.APPEND;
        }
        return set.local().type() instanceof ClassType && Symbols.function(set.value()) != null
                ? Trait.RENEWED_LOCAL
                : null;
    }

    private static @Nullable Trait traitOf(Expr.Binary binary) {
        boolean isLogic = binary.op() == BinaryOp.AND || binary.op() == BinaryOp.OR;
        return isLogic || binary.right() instanceof Expr.Constant ? foldableIfConstant(binary.left()) : null;
    }

    private static @Nullable Trait foldableIfConstant(Expr decider) {
        return decider instanceof Expr.Constant ? Trait.FOLDABLE : null;
    }

    private static boolean isTable(Expr.ArrayOf literal) {
        return !literal.elements().isEmpty()
                && (literal.elements().get(0) instanceof Expr.Constant
                        || literal.elements().get(0) instanceof Expr.ArrayOf);
    }
}
